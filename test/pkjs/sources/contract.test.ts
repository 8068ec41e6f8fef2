// What every kind of source promises, against a real server of that kind.
import { describe, expect, test } from 'vitest';
import { SOURCE_KINDS } from '../../../src/pkjs/sources/kinds';
import type { Observation, Result } from '../../../src/pkjs/values/result';
import { startBroker } from '../../support/broker';
import { startServer } from '../../support/http';
import { PHONES, startRemote, tile } from '../../support/remote';

/** A lamp that keeps what it was sent, by the key of the kind that reaches it. */
const LAMPS = {
  async url() {
    let state = {};
    const server = await startServer(() => ({ body: state }));
    return {
      scope: { base_url: `${server.url}/` },
      command: { url: 'set' },
      reading: { url: 'state', refresh: 0.2 },
      report: async (next: object) => void (state = next),
      received: () => server.requests.filter(({ path }) => path === '/set').map(({ body }) => body),
      stop: server.stop,
    };
  },
  async topic() {
    const broker = await startBroker();
    return {
      scope: { mqtt: { url: broker.url } },
      command: { topic: 'set' },
      reading: { topic: 'state' },
      report: (next: object) => broker.publish('state', next, { retain: true }),
      received: () => broker.payloads('set'),
      stop: broker.stop,
    };
  },
};

test('every kind is held to the contract', () => {
  expect(Object.keys(LAMPS).sort()).toEqual(SOURCE_KINDS.map(({ key }) => key).sort());
});

describe.each(Object.entries(LAMPS))('the source for a %s', (_, startLamp) => {
  async function start(phone: (typeof PHONES)[number] = 'android') {
    const lamp = await startLamp();
    await lamp.report({ hall: 'ON' });
    const data = [{ say: '<<value>>' }, '<<room>>'];
    const status = { ...lamp.reading, variable: '<<room>>', good: 'ON', labels: { ON: 'Lit' } };
    const button = {
      type: 1,
      ...lamp.command,
      data,
      timeout: 2,
      status: { ...status, timeout: 2 },
    };
    const config = { ...lamp.scope, variables: { room: 'hall' }, tiles: [tile([button])] };
    const remote = await startRemote(config, undefined, { phone, clock: 'real' });
    const command = remote.document.tiles[0].buttons.up;
    const devices = remote.devices();
    return {
      lamp,
      phone: remote.phone,
      devices,
      reading: command.status,
      send: (args: object) => remote.phone.result((done) => devices.send(command, args, done)),
      read: () => remote.phone.result((done) => devices.read(command.status, done)),
    };
  }

  test.each(PHONES)('sends the item asked for, once, with its values, on %s', async (phone) => {
    const { lamp, send } = await start(phone);
    expect(await send({ value: 'a "b"' })).toEqual({ ok: true, value: null });
    expect(await send({ index: 3 })).toEqual({ ok: true, value: null });
    expect(lamp.received()).toEqual(['{"say":"a \\"b\\""}', 'hall']);
  });

  test('reads a value with its state and text, or says what is missing', async () => {
    const { lamp, read, phone } = await start();
    expect(await read()).toMatchObject({ value: { value: 'ON', state: 'good', text: 'Lit' } });
    phone.stop();
    const other = await start();
    await other.lamp.report({ attic: 'ON' });
    expect(await other.read()).toMatchObject({ kind: 'refused', cause: 'Variable not found' });
    expect(lamp.received()).toEqual([]);
  });

  test('follows a value until it is cancelled, and never calls back at once', async () => {
    const { lamp, devices, reading, phone } = await start();
    const heard: Result<Observation>[] = [];
    const last = () => heard.findLast((each) => each.ok)?.value.value;
    const stop = devices.follow(reading, (result) => heard.push(result));
    devices.read(reading, () => heard.push({ ok: false, kind: 'refused', cause: 'cancelled' }))();
    expect(heard).toEqual([]);
    await phone.waitFor(() => last() === 'ON');
    await lamp.report({ hall: 'OFF' });
    await phone.waitFor(() => last() === 'OFF');
    stop();
    await lamp.report({ hall: 'ON' });
    await phone.wait(500);
    expect(last()).toBe('OFF');
    expect(heard.filter(({ ok }) => !ok)).toEqual([]);
  });

  test('fails with a cause that may pass when the server is gone', async () => {
    const { lamp, send, read } = await start();
    await lamp.stop();
    for (const result of [await send({}), await read()]) {
      expect(result).toMatchObject({
        ok: false,
        kind: expect.stringMatching(/unreachable|timeout/),
      });
    }
    expect(lamp.received()).toEqual([]);
  });
});

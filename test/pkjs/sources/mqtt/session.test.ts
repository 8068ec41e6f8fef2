// `Devices` against an embedded broker, on the virtual clock.
import { generate } from 'mqtt-packet';
import { describe, expect, test } from 'vitest';
import type { MqttReading } from '../../../../src/pkjs/document/model';
import { startBroker, startScriptedBroker } from '../../../support/broker';
import { closedUrl } from '../../../support/http';
import { PHONES, startRemote, tileOf } from '../../../support/remote';

const CONNACK = generate({ cmd: 'connack', returnCode: 0, sessionPresent: false });
const on = (topic: string, more = {}) =>
  ({ topic, qos: 0, retain: false, variable: '', ...more }) as MqttReading;

async function connected(
  mqtt: object | undefined,
  phone: (typeof PHONES)[number] = 'android',
  rest = {},
) {
  const config = { ...tileOf({ type: 0, topic: 'a' }), mqtt, debug_logging: true, ...rest };
  const remote = await startRemote(config, undefined, { phone });
  const devices = remote.devices();
  return {
    ...remote,
    until: remote.phone.waitFor,
    send: (topic: string, more = {}, value?: string) =>
      remote.phone.result((done) => devices.send(on(topic, more), { value }, done)),
    read: (topic: string, more = {}) =>
      remote.phone.result((done) => devices.read(on(topic, more), done)),
    /** `heard` fills with values' texts and failures' causes. */
    follow(topic: string, more = {}) {
      const heard: string[] = [];
      const stop = devices.follow(on(topic, more), (each) =>
        heard.push(each.ok ? each.value.text : each.cause),
      );
      return { heard, stop };
    },
  };
}

describe.each(PHONES)('on %s', (runtime) => {
  test('publishes with each QoS and with retain, over one connection', async () => {
    const broker = await startBroker();
    const phone = await connected({ url: broker.url }, runtime);
    const sent = [0, 1, 2].map((qos) => ({
      topic: 'lamp',
      payload: `é${qos}`,
      qos,
      retain: qos === 1,
    }));
    for (const { payload, qos, retain } of sent) {
      expect(await phone.send('lamp', { data: payload, qos, retain })).toMatchObject({ ok: true });
    }
    expect(broker.published).toEqual(sent);
    expect(broker.logins).toHaveLength(1);
  });

  test('publishes made in one go arrive in order', async () => {
    const broker = await startBroker();
    const phone = await connected({ url: broker.url }, runtime);
    const numbers = Array.from({ length: 20 }, (_, i) => String(i));
    await phone.send('first');
    for (const data of numbers) phone.devices().send(on('n', { data }), {}, () => undefined);
    await phone.until(() => broker.payloads('n').length === 20);
    expect(broker.payloads('n')).toEqual(numbers);
  });

  test('a press on a half-dead socket goes out once, on a new one', async () => {
    const broker = await startBroker();
    const phone = await connected({ url: broker.url }, runtime);
    await phone.send('first');
    await phone.wait(4000);
    const thaw = broker.freeze();
    expect(await phone.send('door')).toMatchObject({ ok: true });
    thaw();
    await phone.wait(1000);
    expect([broker.payloads('door').length, broker.logins.length]).toEqual([1, 2]);
  });

  test.each([0, 1, 2])('QoS %i that gets no answer fails, and is not sent again', async (qos) => {
    const broker = await startBroker();
    const phone = await connected({ url: broker.url }, runtime);
    phone.follow('state');
    await phone.send('first');
    broker.freeze();
    expect(await phone.send('door', { qos })).toMatchObject({
      ok: false,
      cause: 'Timed out: broker is silent',
    });
    await phone.until(() => broker.logins.length === 2);
    await phone.send('later');
    expect(broker.payloads('door')).toEqual([]);
  });

  test('a press while the broker is down fails, and stays unsent when it is back', async () => {
    const broker = await startBroker();
    const phone = await connected({ url: broker.url }, runtime);
    const { heard } = phone.follow('state', { request: on('get') });
    broker.on('get', () => broker.publish('state', `report ${broker.payloads('get').length}`));
    await phone.until(() => heard.includes('report 1'));
    await broker.stop();
    await phone.until(() => heard.includes('Broker connection lost'));
    expect(await phone.send('door')).toMatchObject({ cause: 'Broker unreachable: check URL' });
    await broker.start();
    await phone.until(() => heard.includes('report 2'));
    expect(broker.payloads('door')).toEqual([]);
  });
});

describe('the connection', () => {
  test('is made by its first use, kept alive while followed, and closed when idle', async () => {
    const broker = await startBroker();
    const phone = await connected({ url: broker.url, client_id: 'wrist' });
    await phone.wait(5000);
    expect(broker.logins).toEqual([]);
    const { stop } = phone.follow('state');
    await phone.wait(95_000);
    expect(broker.logins).toMatchObject([{ clientId: 'wrist', keepalive: 30 }]);
    expect(broker.packets.filter(({ cmd }) => cmd === 'pingreq')).toHaveLength(9);
    stop();
    await phone.wait(6000);
    expect([broker.filters(), broker.connections()]).toEqual([[], 1]);
    await phone.until(() => !broker.connections(), 61_000);
    expect(broker.packets.at(-1)?.cmd).toBe('disconnect');
    expect(await phone.send('again')).toMatchObject({ ok: true });
  });

  test('tries again after longer and longer pauses', async () => {
    const times: number[] = [];
    const broker = await startScriptedBroker((_, socket) => {
      times.push(phone.phone.clock.now());
      socket.close();
    });
    const phone = await connected({ url: broker.url });
    const { heard, stop } = phone.follow('state');
    await phone.until(() => times.length === 8);
    const pauses = times.slice(1).map((time, i) => Math.round((time - times[i]) / 500) / 2);
    expect(pauses).toEqual([0.5, 1, 2, 4, 8, 10, 10]);
    expect(heard[0]).toBe('Broker hung up: check login');
    stop();
    await phone.wait(60_000);
    expect(times).toHaveLength(8);
  });

  test('logs in with filled credentials, which stay out of the log', async () => {
    const broker = await startBroker({ username: 'me', password: 'sé$&cret' });
    const mqtt = { url: '<<address>>', username: 'me', password: '<<pw>>' };
    const phone = await connected(mqtt, 'android', {
      variables: { address: broker.url, pw: 'sé$&cret' },
    });
    expect(await phone.send('a')).toMatchObject({ ok: true });
    const log = phone.phone.exports.readLog().join('\n');
    expect(log).toContain('MQTT <<address>>: connected');
    expect(log).not.toContain('cret');
  });

  test('does not pester a broker that refused the login', async () => {
    const broker = await startBroker({ username: 'me', password: 'right' });
    const phone = await connected({ url: broker.url, username: 'me', password: 'wrong' });
    const { heard } = phone.follow('state');
    await phone.wait(50_000);
    expect(heard).toEqual(['Login refused: check password']);
    expect(broker.logins).toHaveLength(1);
  });
});

describe('causes', () => {
  const refusing = (returnCode: number) =>
    generate({ cmd: 'connack', returnCode, sessionPresent: false });
  const answering = (reply?: Buffer | string) => async () =>
    (await startScriptedBroker((_, socket) => reply && socket.send(reply))).url;

  test.each([
    ['Add an MQTT broker in settings', 'mqtt.url', async () => undefined],
    ['Use a ws:// WebSocket address', 'no raw TCP', async () => 'mqtt://127.0.0.1:9'],
    ['Use a ws:// WebSocket address', 'no raw TCP', async () => '127.0.0.1:9'],
    [
      'Broker unreachable: check URL',
      'WebSocket listener',
      async () => (await closedUrl()).replace('http', 'ws'),
    ],
    ['No MQTT reply: check the URL', '/mqtt', answering()],
    ['No MQTT reply: check the URL', '/mqtt', answering('{"type":"auth_required"}')],
    ['Broker must speak MQTT 3.1.1', 'code 1', answering(refusing(1))],
    ['Refused: change the client_id', 'code 2', answering(refusing(2))],
    ['Broker unavailable: try later', 'code 3', answering(refusing(3))],
    ['Login refused: check password', 'mqtt.username', answering(refusing(4))],
  ])('%s', async (cause, advice, address) => {
    const url = await address();
    const phone = await connected(url ? { url } : undefined);
    expect(await phone.send('a')).toMatchObject({ ok: false, cause });
    expect(cause.length).toBeLessThanOrEqual(30);
    expect(phone.phone.exports.readLog().join('\n')).toContain(advice);
  });

  test('a bad or denied topic fails alone', async () => {
    const broker = await startBroker({ denied: 'vault' });
    const phone = await connected({ url: broker.url }, 'android', { variables: { any: '#' } });
    expect(await phone.send('a/<<any>>')).toMatchObject({ cause: 'Bad topic' });
    expect(await phone.read('<<any>>/a')).toMatchObject({ cause: 'Bad topic' });
    expect(await phone.read('vault')).toMatchObject({ cause: 'Topic denied: check the ACL' });
    await phone.send('a/<<value>>', { data: { v: '<<value>>' } }, '#"');
    expect(broker.published).toMatchObject([{ topic: 'a/_"', payload: '{"v":"#\\""}' }]);
    expect(broker.logins).toHaveLength(1);
  });
});

describe('readings', () => {
  async function start() {
    const broker = await startBroker();
    const phone = await connected({ url: broker.url });
    async function say(topic: string, ...payloads: unknown[]) {
      await phone.wait(100);
      for (const payload of payloads) await broker.publish(topic, payload);
      await phone.wait(100);
    }
    return { broker, phone, say };
  }

  test('follow wildcards, and take the value and the time by their paths', async () => {
    const { broker, phone } = await start();
    await broker.publish(
      'home/hall/heat',
      { now: { c: 21.5 }, at: 1700000000000 },
      { retain: true },
    );
    expect(await phone.read('home/+/heat', { variable: '$.now.c', timestamp: 'at' })).toMatchObject(
      {
        value: { value: 21.5, time: 1700000000000 },
      },
    );
  });

  test('pass over messages about other things, and take a plain payload whole', async () => {
    const { phone, say } = await start();
    const { heard } = phone.follow('result', { variable: 'POWER' });
    await say('result', { Dimmer: 5 }, { POWER: 'ON' }, { Dimmer: 6 }, '', 'OFF', 7);
    await phone.wait(5000);
    expect(heard).toEqual(['ON', 'OFF', '7']);
  });

  test('say so when no message has the variable', async () => {
    const { phone, say } = await start();
    const { heard } = phone.follow('result', { variable: 'PWOER' });
    await say('result', { POWER: 'ON' }, { POWER: 'OFF' });
    await phone.wait(5000);
    expect(heard).toEqual(['Variable not found']);
    expect(await phone.read('result', { variable: 'PWOER' })).toMatchObject({
      cause: 'Variable not found',
    });
  });

  test('give a second listener the last value, also just after the first has left', async () => {
    const { broker, phone, say } = await start();
    const reading = { variable: 'POWER', request: on('get') };
    const first = phone.follow('result', reading);
    await say('result', { POWER: 'OFF' }, { POWER: 'ON' }, { Dimmer: 6 });
    first.stop();
    const second = phone.follow('result', reading);
    await phone.wait(100);
    expect([first.heard, second.heard]).toEqual([['OFF', 'ON'], ['ON']]);
    expect(broker.packets.filter(({ cmd }) => cmd === 'subscribe')).toHaveLength(1);
    expect(broker.payloads('get')).toHaveLength(1);
  });

  test('are not set back by a retained message that another filter brings', async () => {
    const { broker, phone, say } = await start();
    await broker.publish('a/b', 'old', { retain: true });
    const exact = phone.follow('a/b');
    await say('a/b', 'new');
    phone.follow('a/#');
    await phone.wait(100);
    expect(exact.heard).toEqual(['old', 'new']);
  });

  test('forget their value with the connection', async () => {
    const { broker, phone, say } = await start();
    const { heard } = phone.follow('door');
    await say('door', 'shut');
    broker.freeze();
    await phone.wait(25_000);
    expect(heard).toEqual(['shut', 'Broker connection lost', 'No state reported']);
    expect(await phone.read('door')).toMatchObject({ cause: 'No state reported' });
  });

  test("a read prefers the device's answer to a retained value, but makes do with that", async () => {
    const { broker, phone } = await start();
    await broker.publish('lamp', 'old', { retain: true });
    expect(await phone.read('lamp', { request: on('unheard') })).toMatchObject({
      value: { value: 'old' },
    });
    broker.on('get', () => broker.publish('lamp', 'new'));
    expect(await phone.read('lamp', { request: on('get') })).toMatchObject({
      value: { value: 'new' },
    });
  });

  test('survive a message over the limit', async () => {
    const { phone, say } = await start();
    const { heard } = phone.follow('big');
    await say('big', 'x'.repeat(1_100_000), 'small');
    await phone.until(() => heard.length === 2);
    expect(heard).toEqual(['Message too large', 'small']);
  });

  test('acknowledge QoS 1 and 2, and hear a repeated QoS 2 message once, byte by byte', async () => {
    const publish = (qos: 1 | 2, payload: string, dup = false) =>
      generate({ cmd: 'publish', topic: 't', payload, qos, messageId: qos, dup, retain: false });
    const broker = await startScriptedBroker((packet, socket) => {
      if (packet.cmd === 'connect') socket.send(CONNACK);
      if (packet.cmd !== 'subscribe') return;
      const stream = Buffer.concat([
        generate({ cmd: 'suback', messageId: packet.messageId, granted: [2] }),
        publish(1, 'one'),
        publish(2, 'two'),
        publish(2, 'two', true),
        generate({ cmd: 'pubrel', messageId: 2 }),
        publish(2, 'three'),
      ]);
      for (const byte of stream) socket.send(Buffer.of(byte));
    });
    const phone = await connected({ url: broker.url }, 'ios');
    const { heard } = phone.follow('t', { qos: 2 });
    await phone.until(() => broker.packets.length === 7);
    expect(heard).toEqual(['one', 'two', 'three']);
    expect(broker.packets.slice(2).map(({ cmd }) => cmd)).toEqual([
      'puback',
      'pubrec',
      'pubrec',
      'pubcomp',
      'pubrec',
    ]);
  });
});

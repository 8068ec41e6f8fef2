import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../src/pkjs/text/charset';
import { startBroker } from '../../support/broker';
import { PHONES } from '../../support/remote';
import { startSim } from '../../support/sim';
import { BASE, remote, VIBRATIONS } from '../../support/tiles';
import { mqttRemote } from '../sources/mqtt/fixtures';

const MB = 2 ** 20;
const TEXT = '21 °C – warm';
const WINDOWS_1252 = Buffer.from('21 \xb0C \x96 warm', 'latin1');
const READING = remote(['Up'], { up: { type: 2, status: { url: 'x', format: '<<value>>' } } });
const open = (tile: object) => ({ ...READING, tiles: [tile] });

test('any valid UTF-8 is read as that', () => {
  const survives = fc.property(fc.string({ unit: 'binary' }), (text) => {
    expect(decodeText(Buffer.from(`a${text}`))).toBe(`a${text}`);
  });
  fc.assert(survives, { seed: 1, numRuns: 200 });
});

test.each([
  ['\x80\x9f\xff', '', '€Ÿÿ'],
  ['\xc2\xb0\xb0', 'UTF-8', '°\ufffd'],
  ['\xb1', 'iso-8859-2', 'ą'],
  ['\xb0', 'made-up', '°'],
  ['\x00\xb0', 'utf-16be', '°'],
])('%j declared as "%s"', (bytes, charset, text) => {
  expect(decodeText(Buffer.from(bytes, 'latin1'), charset)).toBe(text);
});

describe.each(PHONES)('on %s', (phone) => {
  test.each([
    ['Windows-1252', 'text/plain', WINDOWS_1252],
    ['Windows-1252 as Latin-1', 'text/plain; charset=ISO-8859-1', WINDOWS_1252],
    ['UTF-8', 'text/plain', Buffer.from(TEXT)],
    ['UTF-16 with its mark', 'text/plain', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ])('a reply in %s', async (_, type, body) => {
    const http = () => ({ body, headers: { 'Content-Type': type } });
    const sim = await startSim({ config: READING, phone, http });
    await sim.steps('up settle');
    expect(sim.texts()).toContain(TEXT);
  });

  test('an MQTT payload in Windows-1252', async () => {
    const broker = await startBroker();
    await broker.publish('room', WINDOWS_1252, { retain: true });
    const status = { topic: 'room', format: '<<value>>' };
    const sim = await startSim({ config: mqttRemote(broker, { type: 2, status }), phone });
    await sim.steps('up settle');
    expect(sim.texts()).toContain(TEXT);
  });

  test("a panel's file in Windows-1252", async () => {
    const body = Buffer.from(
      '{"page":1,"id":1,"obj":"btn","w":200,"h":80,"text":"21 °C"}',
      'latin1',
    );
    const panel = { dialect: 'openhasp', pages: `${BASE}pages.jsonl` };
    const sim = await startSim({ config: open({ panel }), phone, http: () => ({ body }) });
    await sim.steps('settle');
    expect(sim.texts()).toContain('21 °C');
  });

  test.each([
    ['reading', READING, 'up'],
    ['picture', open({ widget: { kind: 'image', url: 'x' } }), 'wait:0'],
  ])('a %s of 20 MB is refused at once', async (_, config, step) => {
    const body = Buffer.alloc(20 * MB, 'a');
    const sim = await startSim({ config, phone, http: () => ({ body }) });
    await sim.steps(`${step} wait:500`);
    expect(sim.texts().join(' ')).toContain('Reply too large');
  });

  test('a command that is answered with 20 MB succeeds at once', async () => {
    const body = Buffer.alloc(20 * MB, 'a');
    const sim = await startSim({ config: remote(['Up']), phone, http: () => ({ body }) });
    await sim.steps('up wait:500');
    expect(sim.watch.vibrations).toEqual([VIBRATIONS.ok]);
  });

  test.each([
    [MB, 'on'],
    [MB + 1, 'Reply too large'],
  ])('a reading of %i bytes shows "%s"', async (size, shown) => {
    const sim = await startSim({
      config: READING,
      phone,
      http: () => ({ body: 'on'.padEnd(size) }),
    });
    await sim.steps('up settle');
    expect(sim.texts()).toContain(shown);
  });
});

test('iOS takes its time over a large reply that is let through', async () => {
  const http = () => ({ body: 'on'.padEnd(MB) });
  const sim = await startSim({ config: READING, phone: 'ios', http });
  await sim.steps('up wait:200');
  expect(sim.texts()).not.toContain('on');
  await sim.wait(300);
  expect(sim.texts()).toContain('on');
});

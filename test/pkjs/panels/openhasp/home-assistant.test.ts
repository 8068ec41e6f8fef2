// What release 0.7.10 of Home Assistant's openHASP integration sends, and what its checks ask for.
import { expect, it } from 'vitest';
import { startServer } from '../../../support/http';
import { jsonl } from './bench';
import { onlinePlate } from './online';

const BYTE = expect.toSatisfy((value) => Number.isInteger(value) && value >= 0 && value <= 255);

it('the integration discovers the watch, and accepts its status', async () => {
  const { sim, broker, command, states } = await onlinePlate('');
  const found = () => broker.published.filter(({ topic }) => topic.startsWith('hasp/discovery/'));
  await broker.publish('hasp/broadcast/command/discovery', 'discovery');
  await command('', 'statusupdate');
  await sim.waitFor(() => found().length === 2 && states('statusupdate').length === 2);

  const version = expect.stringMatching(/^0\.7\.\d+$/);
  const hwid = found()[0].topic.split('/')[2];
  expect(hwid).toMatch(/^[\da-f]{12}$/);
  expect(JSON.parse(found()[1].payload)).toMatchObject({
    node: 'plate',
    hwid,
    sw: version,
    pages: 12,
    power: [],
    light: [],
    dim: [],
    input: {},
  });
  expect(states('statusupdate')[1]).toMatchObject({
    node: 'plate',
    version,
    uptime: expect.toSatisfy(Number.isInteger),
    canUpdate: 'false',
    page: 1,
    numPages: 12,
  });
});

it('it sends the pages in parts, sets properties, hears events and turns pages', async () => {
  const { sim, broker, command, states } = await onlinePlate('');
  expect(sim.texts()).toContain('Waiting for pages');
  const box = { x: 0, w: 240, h: 80, text_font: 32 };
  await command('', 'clearpage all');
  await command('', 'page 1');
  await command('jsonl', jsonl([{ page: 2, id: 1, obj: 'label', ...box }]) + '\n');
  await command('jsonl', jsonl([{ id: 2, obj: 'btn', toggle: true, y: 100, ...box }]) + '\n');
  await command('p2b1.text', '21.5');
  await command('p2b2.val', 'True');
  await command('page', 'page next');
  await sim.waitFor('21.5');
  await sim.steps('select settle');
  expect(states('p2b2')).toEqual([
    { event: 'down', val: 1 },
    { event: 'up', val: 0 },
  ]);
  await broker.publish('hasp/plates/command/page', '1');
  await sim.waitFor(() => states('page').join() === '1,1,2,1');
});

it('its lights, switch and button get the states that they expect', async () => {
  const { sim, broker, command, states } = await onlinePlate([{ id: 1, obj: 'btn', text: 'Lamp' }]);
  await command('', 'moodlight {"state": true, "r": 255, "g": 10, "b": 0, "brightness": 128}');
  await command('antiburn', '1');
  await command('', 'backlight {"state": "off", "brightness": 25}');
  await sim.waitFor('Screen off');
  await sim.steps('select settle');
  await sim.waitFor(() => states('antiburn').length === 3, 40_000);
  expect(states('moodlight')).toEqual([
    { state: 'on', r: 255, g: 10, b: 0, brightness: BYTE, color: '#ff0a00' },
  ]);
  expect(states('backlight')).toEqual([
    { state: 'off', brightness: 25 },
    { state: 'on', brightness: 25 },
  ]);
  expect(states('antiburn').map(({ state }) => state)).toEqual(['off', 'on', 'off']);
  expect(states('p1b1')).toEqual([]);
  await command('restart', '');
  await sim.waitFor(() => broker.payloads('hasp/plate/LWT').join() === 'online,offline,online');
});

it('it pushes one picture after another at the same address', async () => {
  let rgb565 = 0xf800;
  const header = Buffer.from(new Uint32Array([(240 << 21) | (240 << 10) | 4]).buffer);
  const server = await startServer(() => ({
    body: Buffer.concat([header, Buffer.from(new Uint16Array(240 * 240).fill(rgb565).buffer)]),
  }));
  const { sim, command } = await onlinePlate([{ id: 1, obj: 'img' }]);
  for (const [pixel, color] of [
    [0xf800, '#ff0000'],
    [0x001f, '#0000ff'],
  ] as const) {
    rgb565 = pixel;
    await command('p1b1.src', `${server.url}/api/openhasp/serve/1`);
    await sim.waitFor(() => sim.screen().background === color);
  }
  // It lets them be cached for 31 days, so only a new address is sure to be fetched.
  expect(new Set(server.requests.map(({ path }) => path)).size).toBe(2);
});

it('it sends the results of templates as Python prints them, after the pages', async () => {
  const { sim, command, states } = await onlinePlate('', { panel: { layout: 'list' } });
  const row = (y: number, x = 0) => ({ x, y, w: 110, h: 30 });
  const pages = [
    { page: 1, id: 1, obj: 'label', text: 'Hall', ...row(30) },
    { id: 2, obj: 'label', text_font: 24, ...row(0) },
    { id: 3, obj: 'slider', ...row(200) },
    { id: 4, obj: 'btnmatrix', options: ['-'], ...row(260) },
  ];
  await command('jsonl', jsonl(pages) + '\n');
  await sim.waitFor('Hall');
  await command('p1b2.text', '21.5 °C');
  await command('p1b3.val', '77.0');
  await command('p1b3.hidden', 'False');
  await command('p1b4.options', '["Eco","Kid\'s"]');
  await sim.waitFor("Kid's");
  expect(sim.texts()).toEqual(['Hall', '21.5 °C', '77', 'Eco', "Kid's"]);

  // An empty result is an empty payload, which asks for the text, as it does on a plate.
  await command('p1b2.text', '');
  await sim.waitFor(() => states('p1b2').length);
  expect(states('p1b2')).toEqual([{ text: '21.5 °C' }]);
  await command('p1b2.text', ' ');
  await sim.waitFor(() => !sim.texts().includes('21.5 °C'));
});

import { describe, expect, test } from 'vitest';
import { asked } from '../../support/tiles';
import { channel, openKind, openWidget, reading, widgetDocument } from './support';

describe('button', () => {
  test('sends once a press, also one made before the phone is up, and exits', async () => {
    const options = { phoneStartMs: 2000 };
    const { sim, device } = await openKind('button', { value: 7 }, options);
    await sim.steps('settle select select settle');
    expect(device.writes).toEqual(['gate=7', 'gate=7']);
    const leaving = await openKind('button', { value: 1, exit: true }, options);
    await leaving.sim.steps('settle relaunch select');
    await leaving.sim.waitFor(() => !leaving.sim.isRunning);
    expect(leaving.device.writes).toEqual(['gate=1']);
  });

  test('sends its value where the write gives it no place, and a list in turn', async () => {
    const { sim } = await openKind(
      'button',
      { value: 'go', write: { url: 'a' } },
      { http: () => ({}) },
    );
    await sim.steps('settle select settle');
    await sim.paste(widgetDocument({ kind: 'button', write: { url: 'a', data: ['x', 'y'] } }));
    await sim.steps('relaunch settle select settle '.repeat(3));
    expect(sim.exchanges.map(({ request }) => String(request.body))).toEqual(['go', 'x', 'y', 'x']);
  });

  test('asks first, and stays open after a failure', async () => {
    const { sim, device } = await openKind('button', { value: 1, confirm: true, exit: true });
    await sim.steps('settle select settle');
    expect(sim.texts()).toContain('Open?');
    await sim.steps('back settle');
    expect(sim.texts()).toContain('Open');
    expect(device.writes).toEqual([]);
    device.onWrite = { status: 403 };
    await sim.steps('select wait:150 select settle');
    expect([device.writes, sim.texts().includes('Open?')]).toEqual([[], true]);
    await sim.steps('wait:500 select settle wait:6000');
    expect(device.writes).toEqual(['gate=1']);
    expect(sim.texts()).toContain('403 Forbidden');
  });
});

describe('toggle', () => {
  test('says the new state only once a lagging device has it', async () => {
    const { sim, device } = await openKind('toggle');
    device.isStuck = true;
    await sim.steps('settle select wait:3500');
    expect(sim.texts()).toEqual(expect.arrayContaining(['On', 'Waiting…']));
    device.values.on = false;
    await sim.steps('settle');
    expect(sim.texts()).toEqual(['Off', 'Porch light']);
    expect(device.writes).toEqual(['on=false']);
  });

  test('says so when the device never follows', async () => {
    const { sim, device } = await openKind('toggle');
    device.isStuck = true;
    await sim.steps('settle select settle');
    expect(sim.texts()).toEqual(expect.arrayContaining(['On', 'Not confirmed']));
  });

  test('takes on and off from a list of URLs', async () => {
    const keys = { read: undefined, write: { url: ['turn_on', 'turn_off'] } };
    const { sim } = await openKind('toggle', keys, { http: () => ({}) });
    await sim.steps('settle down settle select settle select settle');
    expect(asked(sim)).toEqual(['turn_off', 'turn_on', 'turn_off']);
  });

  test('with update_locally shows what was sent, and does not ask', async () => {
    const { sim, device } = await openKind('toggle', { update_locally: true });
    device.isStuck = true;
    await sim.steps('settle select wait:300');
    expect(sim.texts()).toEqual(['Off', 'Porch light']);
    await sim.wait(9000);
    expect(sim.texts()).toEqual(['Off', 'Porch light']);
    expect(device.reads).toBe(1);
  });

  test('exits only once the device has followed', async () => {
    const { sim, device } = await openKind('toggle', { exit: true });
    device.isStuck = true;
    await sim.steps('settle select settle wait:1000');
    expect(sim.isRunning).toBe(true);
    device.isStuck = false;
    await sim.steps('select settle wait:1000');
    expect(sim.isRunning).toBe(false);
  });

  test('sends each of three quick presses', async () => {
    const { sim, device } = await openKind('toggle');
    await sim.steps('settle select select select settle');
    expect(device.writes).toEqual(['on=false', 'on=true', 'on=false']);
    expect(sim.texts()).toContain('Off');
  });

  test('reads before it acts on an early press', async () => {
    const { sim, device } = await openKind('toggle', {}, { phoneStartMs: 1500 });
    device.onRead.delay = 700;
    await sim.steps('settle relaunch select settle');
    expect(device.writes).toEqual(['on=false']);
  });

  test('does not guess an unreadable state, but offers on and off', async () => {
    const prepare = (device: { onRead: object }) => (device.onRead = { status: 404 });
    const { sim, device } = await openKind('toggle', {}, { prepare });
    await sim.steps('settle select settle');
    expect(device.writes).toEqual([]);
    await sim.steps('down settle');
    expect(device.writes).toEqual(['on=false']);
  });

  test('sends what was agreed to, whatever the device did meanwhile', async () => {
    const keys = { confirm: true, ...channel('on', { refresh: 1 }) };
    const { sim, device } = await openKind('toggle', keys);
    await sim.steps('settle select settle');
    expect(sim.texts()).toContain('Turn off?');
    device.values.on = false;
    await sim.steps('wait:2000 select settle');
    expect(device.writes).toEqual(['on=false']);
  });
});

describe('select', () => {
  test("starts on the device's option, and sends only on Select", async () => {
    const options = [1, 2, 3].map((value) => ({ label: `Input ${value}`, value }));
    const { sim, device } = await openWidget(
      { kind: 'select', options, ...channel('a') },
      { a: '2' },
    );
    await sim.steps('settle down settle');
    expect(device.writes).toEqual([]);
    await sim.steps('select settle');
    expect(device.writes).toEqual(['a=3']);
  });

  test('keeps a Down made before the phone is up, but no Select on a row not yet seen', async () => {
    const widget = { kind: 'select', options: ['a', 'b', 'c'], write: channel('pick').write };
    const { sim, device } = await openWidget(widget, {}, { phoneStartMs: 1500 });
    await sim.steps('settle relaunch down down select settle');
    expect(sim.texts()).toContain('Not ready yet');
    expect(device.writes).toEqual([]);
    await sim.steps('select settle');
    expect(device.writes).toEqual(['pick="c"']);
  });

  test('asks first if told to', async () => {
    const { sim, device } = await openKind('select', { confirm: true });
    await sim.steps('settle down select settle');
    expect(sim.texts()).toContain('Dinner?');
    expect(device.writes).toEqual([]);
    await sim.steps('wait:500 select settle');
    expect(device.writes).toEqual(['scene="Dinner"']);
  });

  test.each([6, 9, 40, 600])('holds %i long options on aplite', async (count) => {
    const options = Array.from({ length: count }, (_, i) => `Station ${i} ${'é'.repeat(i % 50)}`);
    const widget = { kind: 'select', options, ...channel('a') };
    const { sim, device } = await openWidget(
      widget,
      { a: options[count - 5] },
      { platform: 'aplite' },
    );
    await sim.steps('settle down down down up select settle');
    expect(device.values.a).toBe(options[count - 3]);
    expect(sim.screen().heap_free_min).toBeGreaterThanOrEqual(2048);
  });
});

describe('text', () => {
  test('sends a phrase, or what was dictated', async () => {
    const { sim, device } = await openKind('text');
    await sim.steps('settle select settle down select settle select settle up select');
    await sim.dictate('Say "hi" ✓');
    await sim.waitFor(() => device.writes.length === 2);
    expect(device.writes).toEqual(['note="Later"', 'note="Say \\"hi\\" ✓"']);
    await sim.waitFor(() => sim.texts().includes('Say "hi" ✓'));
  });

  test('dictates at once without phrases, or says that it cannot', async () => {
    const { sim, device } = await openKind('text', { phrases: [] });
    await sim.steps('settle select');
    await sim.dictate('Hello');
    await sim.steps('settle');
    expect(device.writes).toEqual(['note="Hello"']);
    const old = await openKind('text', { phrases: [] }, { platform: 'aplite' });
    await old.sim.steps('settle select');
    await old.sim.waitFor('No microphone');
  });

  test.each(['aplite', 'chalk'])('scrolls a long text on %s', async (platform) => {
    const note = Array.from({ length: 900 }, (_, i) => `wörd${i}😀`).join(' ');
    const { sim } = await openWidget({ kind: 'text', ...reading('note') }, { note }, { platform });
    await sim.steps('settle');
    expect(sim.texts()[0]).toMatch(/^wörd0😀 wörd1😀/);
    const top = sim.picture().png();
    await sim.steps('down '.repeat(90));
    expect(sim.texts().join(' ')).toMatch(/wörd\d\d+.*…$/);
    expect(sim.picture().png().equals(top)).toBe(false);
  });
});

describe('date and time', () => {
  test('Select moves through the fields and then sends', async () => {
    const { sim, device } = await openKind('time', { step: 15 });
    await sim.steps('settle up select down down down settle');
    expect(device.writes).toEqual([]);
    await sim.steps('select select settle');
    expect(device.writes).toEqual(['time="08:45"']);
    expect(sim.texts()).toContain('Set to 08:45');
  });

  test('a shorter month shortens the day', async () => {
    const widget = { kind: 'date', pattern: 'dd.MM.yyyy', ...channel('a') };
    const { sim, device } = await openWidget(widget, { a: '31.01.2031' });
    await sim.steps('settle up select up select select select settle');
    expect(device.writes).toEqual(['a="29.02.2032"']);
  });

  test('an epoch keeps the part that is not shown', async () => {
    const widget = { kind: 'time', pattern: 'epoch', ...channel('a') };
    const { sim, device } = await openWidget(widget, { a: new Date(2031, 5, 9, 7, 30).getTime() });
    await sim.steps('settle down select select select settle');
    expect(device.values.a).toBe(new Date(2031, 5, 9, 6, 30).getTime());
  });
});

test.each([
  ['hex', '#ff8000', '"#ffff00"'],
  ['rgb', '255,128,0', '"255,255,0"'],
  ['hsv', '30,100,100', '"60,100,100"'],
  ['json', { r: 255, g: 128, b: 0 }, '{"r":255,"g":255,"b":0}'],
  ['int', 0xff8000, String(0xffff00)],
])('a colour is read and sent as %s', async (color_format, a, sent) => {
  const { sim, device } = await openWidget({ kind: 'color', color_format, ...channel('a') }, { a });
  await sim.steps('settle');
  expect(sim.texts()).toContain('Orange');
  await sim.steps('up');
  expect(sim.texts()).toContain('Yellow');
  await sim.steps('select settle');
  expect(device.writes).toEqual([`a=${sent}`]);
});

test('a held Select changes the shade of a colour', async () => {
  const { sim, device } = await openKind('color');
  await sim.steps('settle down hold-select select settle');
  expect(device.writes).toEqual(['color="#ff8080"']);
});

describe('chart', () => {
  test('draws a series between round labels', async () => {
    const a = [3, 47, 'unavailable', 12].map((state, i) => ({ at: { s: 2e9 + i * 600 }, state }));
    const { sim } = await openWidget(
      { kind: 'chart', x: 'at.s', unit: 'W', ...reading('a') },
      { a },
    );
    await sim.steps('settle');
    expect(sim.texts().slice(0, 5)).toEqual(['12 W', '0', '20', '40', '60']);
    expect(sim.texts()[5]).toMatch(/^\d\d:(00|15|30|45)$/);
  });

  test('keeps the peak of a long series on aplite', async () => {
    const a = Array.from({ length: 5000 }, (_, i) => (i === 3333 ? 950 : i % 7));
    const { sim } = await openWidget(
      { kind: 'chart', ...reading('a') },
      { a },
      { platform: 'aplite' },
    );
    await sim.steps('settle');
    expect(sim.texts()).toContain('1k');
  });

  test('collects readings, keeps the newest, and has them at the next launch', async () => {
    const widget = { kind: 'chart', points: 4, ...reading('a', { refresh: 5 }) };
    const { sim, device } = await openWidget(widget, { a: 95 });
    await sim.steps('settle');
    device.values.a = 5;
    await sim.steps('wait:8000 relaunch settle');
    expect(sim.texts()).toEqual(expect.arrayContaining(['5', '0', '100']));
    await sim.wait(20_000);
    expect(sim.texts()).not.toContain('100');
  });
});

describe('compound widgets', () => {
  test('a thermostat steps at once and has its modes behind Select', async () => {
    const { sim, device } = await openKind('thermostat', {}, { platform: 'aplite' });
    await sim.steps('settle up');
    expect(sim.texts()).toEqual(expect.arrayContaining(['22.0 °C', '19.8 °C', '48%']));
    await sim.steps('select settle down select settle');
    expect(device.writes).toEqual(['setpoint=22', 'mode="cool"']);
    expect(sim.texts()).toContain('Mode: cool');
  });

  test('every parameter of a light is reached by buttons', async () => {
    const { sim, device } = await openKind('light');
    await sim.steps('settle down select settle');
    expect(sim.texts()).toContain('Off');
    await sim.steps('hold-select settle select settle up select settle back settle');
    await sim.steps('down select settle up settle back settle back settle');
    expect(device.writes).toEqual(['level=35', 'on=false', 'color="#ffff00"', 'warmth=3000']);
    expect(sim.texts()).toContain('35%');
  });

  test('a light without power goes to 0 and back', async () => {
    const widget = { kind: 'light', parameters: { brightness: channel('a') } };
    const { sim, device } = await openWidget(widget, { a: 60 });
    await sim.steps('settle select settle select settle');
    expect(device.writes).toEqual(['a=0', 'a=60']);
  });

  test('every parameter of a player is reached by buttons', async () => {
    const { sim, device } = await openKind('media');
    await sim.steps('settle up select settle hold-select settle');
    device.values.title = 'Arabesque';
    await sim.steps('down up settle wait:500');
    expect(device.writes).toEqual([
      'level=45',
      'playing="pause"',
      'skip="next"',
      'skip="previous"',
    ]);
    expect(sim.texts()).toEqual(expect.arrayContaining(['Arabesque', 'Debussy · Paused']));
  });
});

test.each([
  ['toggle', 'On'],
  ['select', 'Reading'],
  ['text', 'Washing is done'],
  ['progress', '72%'],
  ['date', '2031-03-14'],
  ['time', '07:30'],
  ['chart', '16.4 °C'],
  ['color', '#ff8000'],
  ['thermostat', '19.8 °C / 21.5 °C'],
  ['light', '40%'],
  ['media', 'Clair de lune'],
])('the menu shows the value of a %s', async (kind, text) => {
  const { sim, device } = await openKind(kind, { menu_value: true });
  await sim.steps('settle back settle wait:500');
  expect(sim.texts()).toContain(text);
  device.onRead = { status: 404 };
  await sim.steps('select settle back settle wait:500');
  expect(sim.texts()).toContain('404 Not Found');
});

test('a text without a read remembers what it sent for the next launch', async () => {
  const { sim } = await openKind('text', { read: undefined, menu_value: true });
  await sim.steps('settle select settle relaunch settle back settle');
  expect(sim.texts()).toEqual(['Laundry', 'Coming']);
});

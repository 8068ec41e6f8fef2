import { describe, expect, test } from 'vitest';
import { VIBRATIONS } from '../../support/tiles';
import { channel, openKind, openWidget, reading, type WidgetOptions } from './support';

const slider = (keys: object, level: unknown, options?: WidgetOptions) =>
  openWidget({ kind: 'slider', ...channel('level'), ...keys }, { level }, options);

describe('steps', () => {
  test('show before the phone has heard of them', async () => {
    const { sim, device } = await openKind('slider', {}, { latency: 400 });
    await sim.waitFor('40%');
    await sim.press('up');
    expect(sim.texts()).toContain('45%');
    expect(device.writes).toEqual([]);
    await sim.steps('settle');
    expect(device.writes).toEqual(['level=45']);
    expect(sim.watch.vibrations).toEqual([]);
  });

  test.each([
    [{ max: 1, step: 0.2, min: 0.1 }, 0.1, 'up', 0.3],
    [{ max: 1, step: 0.1 }, 0.8, 'down', 0.7],
    [{ max: 1, step: 0.1 }, 0.25, 'up', 0.3],
    [{ max: 1, step: 0.1 }, 0.25, 'down', 0.2],
    [{ step: 5 }, 42, 'up', 45],
    [{ step: 5 }, '42.4', 'down', 40],
    [{ max: 5000 }, '1,234.5 W', 'up', 1235],
    [{ max: 5000 }, '1.234,5', 'down', 1234],
    [{ max: 5000 }, '21,5', 'up', 22],
    [{ step: 5 }, 44.6, 'up', 45],
    [{ step: 16, max: 254 }, 240, 'up', 254],
    [{ min: -1, max: 1, step: 0.05 }, 0, 'down', -0.05],
    [{ max: 1e12, step: 1e9 }, 5e11, 'up', 5.01e11],
    [{ max: 100, step: 1e-9 }, 50, 'up', 50.000000001],
  ])('are exact: %j from %j, %s', async (keys, level, button, sent) => {
    const { sim, device } = await slider(keys, level);
    await sim.steps(`settle ${button} settle`);
    expect(device.writes).toEqual([`level=${sent}`]);
    expect(sim.texts()).toContain(String(sent));
  });

  test.each([0, 150])(
    'all count, at whichever moment of the launch they begin (a device of %i ms)',
    async (delay) => {
      const { sim, device } = await openKind('slider');
      device.onRead.delay = device.onWrite.delay = delay;
      const ends = new Set();
      for (let start = 0; start < 600; start += 20) {
        device.values.level = 40;
        await sim.steps(`relaunch wait:${start} up up wait:60 up wait:60 down up settle`);
        ends.add(device.values.level);
      }
      expect([...ends]).toEqual([55]);
    },
  );

  test('repeat when held since before the phone was up', async () => {
    const { sim, device } = await slider({}, 0);
    await sim.steps('settle relaunch');
    await sim.hold('up', 1500);
    await sim.steps('settle');
    expect(device.values.level).toBeGreaterThan(5);
  });

  test('stop at the end without a write', async () => {
    const { sim, device } = await slider({}, 100);
    await sim.steps('settle up settle');
    expect(device.writes).toEqual([]);
  });

  test('repeat when held, and are merged into rising writes that end on the last', async () => {
    const { sim, device } = await slider({}, 0, { prepare: (each) => (each.onWrite.delay = 350) });
    await sim.steps('settle');
    await sim.hold('up', 3000);
    const last = Number(sim.texts()[0]);
    await sim.steps('settle');
    const sent = device.writes.map((write) => Number(write.split('=')[1]));
    expect(last).toBeGreaterThan(20);
    expect(sent.length).toBeLessThan(last / 2);
    expect(sent).toEqual([...new Set(sent)].sort((a, b) => a - b));
    expect(sent.at(-1)).toBe(last);
  });

  test('end on the last value when the user leaves at once, and the menu then shows it', async () => {
    const { sim, device } = await openKind('slider', { menu_value: true });
    device.onWrite.delay = 900;
    await sim.steps('settle up up up up back settle wait:2000');
    expect(device.writes).toEqual(['level=45', 'level=60']);
    expect(sim.texts()).toEqual(['Dimmer', '60%']);
  });

  test('do not send again what was just sent', async () => {
    const { sim, device } = await slider({}, 10, { prepare: (each) => (each.onWrite.delay = 800) });
    await sim.steps('settle up wait:100 up wait:100 down settle');
    expect(device.writes).toEqual(['level=11']);
  });

  test('made before the screen or the value came count from the value', async () => {
    const { sim, device } = await slider({ step: 5 }, 40, {
      prepare: (each) => (each.onRead.delay = 1500),
    });
    await sim.steps('settle back select up up wait:500 up settle');
    expect(device.values.level).toBe(55);
  });

  test('survive a link that repeats and reorders', async () => {
    const { sim, device } = await slider({}, 0, { seed: 5 });
    await sim.steps('settle');
    Object.assign(sim.link.faults, { duplication: 0.5, jitter: 200 });
    await sim.steps('up '.repeat(12) + 'settle');
    expect(device.values.level).toBe(12);
    expect(new Set(device.writes).size).toBe(device.writes.length);
  });
});

describe('readings', () => {
  test('that lag do not pull the value back, until the device has had its time', async () => {
    const { sim, device } = await slider(channel('level', { refresh: 0.3 }), 40);
    device.isStuck = true;
    await sim.steps('wait:500 up up');
    for (let i = 0; i < 38; i++) {
      expect(sim.texts()).toContain('42');
      await sim.wait(100);
    }
    await sim.waitFor('40', 2000);
  });

  test('of something new wait for the thumb to lift', async () => {
    const { sim, device } = await slider(channel('level', { refresh: 0.3 }), 40);
    await sim.steps('wait:500 up wait:100');
    device.values.level = 7;
    await sim.wait(1000);
    expect(sim.texts()).toContain('41');
    await sim.waitFor('7', 1200);
  });

  test('of a fading lamp go on until it rests', async () => {
    const { sim, device } = await slider({ step: 50 }, 0);
    device.isStuck = true;
    await sim.steps('settle up');
    for (const level of [10, 20, 30, 40, 49]) {
      device.values.level = level;
      await sim.wait(400);
    }
    await sim.wait(5000);
    expect(sim.texts()).toContain('49');
  });

  test('that fail take the value away and name the cause', async () => {
    const { sim, device } = await openKind('slider', channel('level', { refresh: 1 }));
    await sim.waitFor('40%');
    device.onRead = { status: 404 };
    await sim.waitFor('404 Not Found');
    expect(sim.texts()).toContain('--');
    expect(sim.texts()).not.toContain('40%');
    device.onRead = {};
    await sim.waitFor('40%');
  });

  test('go through format and labels', async () => {
    const { sim } = await slider(channel('level', { format: '$& <<value>> rpm' }), 3);
    await sim.steps('settle up');
    expect(sim.texts()).toContain('$& 4 rpm');
    const fan = await slider(channel('level', { labels: { 0: 'Still', 1: 'Low' } }), 0);
    await fan.sim.steps('settle up settle');
    expect(fan.sim.texts()).toContain('Low');
  });

  test('stop when the tile is left', async () => {
    const { sim, device } = await slider(channel('level', { refresh: 1 }), 3);
    await sim.steps('settle back settle');
    const { reads } = device;
    await sim.wait(5000);
    expect(device.reads).toBe(reads);
  });
});

test.each([
  [{ status: 500 }, '500 Internal Server Error'],
  [{ fail: 'hang' as const }, 'Timed out'],
])('a write that fails with %j says so once, and the value returns', async (answer, cause) => {
  const { sim, device } = await openKind('slider');
  [device.onWrite, device.isStuck] = [answer, true];
  await sim.steps('settle up');
  await sim.waitFor(cause);
  expect(sim.texts()).toContain('40%');
  await sim.wait(20_000);
  expect(device.writes).toEqual(['level=45']);
  expect(sim.watch.vibrations).toEqual([VIBRATIONS.failed]);
});

test('an unknown value is stepped only once its start has been seen', async () => {
  const { sim, device } = await slider({ min: 10 }, 'unavailable');
  await sim.steps('settle up up up settle');
  expect(sim.texts()).toContain('Value unknown, not sent');
  expect(device.writes).toEqual([]);
  await sim.waitFor('Unavailable. Set anyway?');
  expect(sim.texts()).toContain('10');
  await sim.steps('up settle');
  expect(device.writes).toEqual(['level=11']);
});

test('without a read it starts at the minimum, and later where it was left', async () => {
  const { sim, device } = await slider({ read: undefined, max: 1, step: 0.1 }, 0);
  await sim.steps('settle up settle up settle up settle relaunch settle');
  expect(device.writes).toEqual(['level=0.1', 'level=0.2', 'level=0.3']);
  expect(sim.texts()).toEqual(expect.arrayContaining(['0.3', 'Last sent']));
});

test('a progress bar without a write only shows, and Select reads again', async () => {
  const { sim, device } = await openWidget({ kind: 'progress', ...reading('a') }, { a: 120.456 });
  await sim.steps('settle up down settle');
  expect(sim.texts()).toContain('120.46');
  device.values.a = 5;
  await sim.steps('select settle');
  expect(sim.texts()).toContain('5');
  expect(device.writes).toEqual([]);
});

describe('a finger', () => {
  test('drags the bar, and taps plus', async () => {
    const { sim, device } = await openKind('slider', {}, { platform: 'emery' });
    await sim.steps('settle');
    await sim.drag({ x: 60, y: 188 }, { x: 20, y: 188 });
    await sim.steps('settle');
    expect(device.writes.at(-1)).toBe('level=10');
    expect(new Set(device.writes).size).toBe(device.writes.length);
    await sim.steps('tap:180,30 settle');
    expect(device.writes.at(-1)).toBe('level=15');
  });

  test('sets the rim, but not from the middle', async () => {
    const { sim, device } = await openKind('slider', {}, { platform: 'gabbro' });
    await sim.steps('settle tap:130,110 settle tap:12,130 settle');
    expect(device.writes).toEqual(['level=50']);
  });
});

describe('a reading outside the range', () => {
  test.each(['down', 'up'])('is not stepped %s, and says why', async (button) => {
    const { sim, device } = await slider({ step: 10, unit: '%' }, 128);
    await sim.steps('settle');
    expect(sim.texts()).toEqual(['128', 'Tile', 'Value out of range 0 to 100']);
    await sim.steps(`${button} settle wait:2000 ${button} settle`);
    expect(sim.texts()).toContain('Value out of range, not sent');
    expect(device.writes).toEqual([]);
  });

  test('by no more than a step is stepped back into it, and no further out', async () => {
    const { sim, device } = await slider({ min: 1, step: 5 }, 0);
    await sim.steps('settle down settle up settle');
    expect(device.writes).toEqual(['level=1']);
  });
});

import { describe, expect, test } from 'vitest';
import { expectScreenshot } from '../support/screenshots';
import { startSim, type Sim } from '../support/sim';
import { asked, buttonTile, documentOf, folder, remote, rooms } from '../support/tiles';
import { scriptedPhone } from './scripted-phone';

const http = () => ({});
const pixels = (sim: Sim) => Buffer.from(sim.picture().pixels).toString('latin1');
const selected = (sim: Sim) => Number(/\d+/.exec(sim.app!.selection!.texts[0])![0]);

describe('motion', () => {
  test.each(['down', 'select', 'select back', 'select up'])(
    'after "%s" is short, and ends on the still picture',
    async (steps) => {
      const [moving, still] = await Promise.all(
        [true, false].map((motion) => startSim({ config: rooms(9), motion, http })),
      );
      await Promise.all([moving, still].map((sim) => sim.steps(steps)));
      const seen = new Set<string>();
      for (let ms = 0; ms < 300; ms += 20) {
        seen.add(pixels(moving));
        await moving.wait(20);
      }
      await still.steps('settle');
      expect(seen.size).toBeGreaterThan(2);
      expect(pixels(moving) === pixels(still)).toBe(true);
    },
  );

  test('never delays a press', async () => {
    const sim = await startSim({ config: rooms(9), motion: true, http });
    await sim.steps('down down select');
    const { messages } = sim.link;
    sim.app!.setButton('up', true);
    expect(sim.link.messages).toBe(messages + 1);
    await sim.steps('settle');
    expect(asked(sim)).toEqual(['Lamp 2.0']);
  });
});

test.each(['basalt', 'chalk', 'emery'])(
  'on %s a selected title that is cut scrolls',
  async (platform) => {
    const titles = ['window', 'door'].map(
      (end) => `The reading lamp in the living room by the ${end}`,
    );
    const looks = [];
    for (const title of titles) {
      const config = documentOf([buttonTile(title, ['on'])]);
      const sim = await startSim({ platform, config, motion: true });
      await sim.steps('relaunch');
      const cut = pixels(sim);
      await sim.steps('settle');
      looks.push([cut, pixels(sim)]);
      if (title === titles[0]) expectScreenshot(sim, 'long-title');
    }
    expect([0, 1].map((moment) => looks[0][moment] === looks[1][moment])).toEqual([true, false]);
  },
);

test.each(['aplite', 'emery'])('on %s a held button speeds up', async (platform) => {
  const sim = await startSim({ platform, config: rooms(255) });
  await sim.hold('down', 1000);
  expect(selected(sim)).toBe(8);
  await sim.hold('down', 6000);
  await sim.steps('settle');
  expect(selected(sim)).toBe(254);
});

describe('a finger', () => {
  const flick = (sim: Sim, ms: number) => sim.drag({ x: 100, y: 200 }, { x: 100, y: 80 }, ms);

  test('that flicks goes further than one that drags', async () => {
    const sim = await startSim({ platform: 'emery', config: rooms(40), motion: true });
    await flick(sim, 2000);
    await sim.steps('settle');
    expect(selected(sim)).toBe(2);
    await flick(sim, 90);
    await sim.steps('settle');
    expect(selected(sim)).toBeGreaterThan(7);
  });

  test('stops a glide, and opens nothing', async () => {
    const sim = await startSim({ platform: 'emery', config: rooms(40), motion: true });
    await flick(sim, 90);
    const aim = selected(sim);
    await sim.steps('tap:100,100 settle');
    expect(selected(sim)).toBeLessThan(aim);
  });

  test('that swipes right goes back, out of a folder and out of the app', async () => {
    const sim = await startSim({
      platform: 'gabbro',
      config: documentOf([folder('Hall', rooms(2).tiles)]),
    });
    await sim.steps('select settle');
    await sim.swipe('right');
    expect(sim.app!.selection!.texts).toEqual(['Hall']);
    await sim.swipe('right');
    expect(sim.isRunning).toBe(false);
  });
});

test.each(['aplite', 'emery'])(
  'on %s nothing looks ready while buttons are dropped',
  async (platform) => {
    const sim = await startSim({ platform, config: remote(['Lamp']), http });
    sim.launch({ by: 'launcher' });
    await sim.steps('up');
    expect(sim.texts()).toEqual([]);
    await sim.waitFor('Lamp');
    await sim.steps('up settle');
    expect(asked(sim)).toEqual(['Lamp']);
  },
);

test.each([
  ['flint', 0],
  ['flint', 2],
  ['emery', 1],
  ['emery', 3],
])('%s follows content size %i', async (platform, size) => {
  const live = { type: 2, status: { url: 'door', refresh: 0 } };
  const tiles = [buttonTile('Garage', ['Door', '', 'Light'], { up: live }), ...rooms(5).tiles];
  const sim = await startSim({
    platform,
    config: documentOf(tiles),
    http: () => ({ body: 'Shut' }),
  });
  await sim.steps('select settle');
  const usual = pixels(sim);
  sim.watch.contentSize = size;
  await sim.steps('relaunch select settle');
  expect(pixels(sim) === usual).toBe(false);
  expectScreenshot(sim, `content-size-${size}`);
});

test('a press may show progress for ten minutes, and leaving meanwhile asks first', async () => {
  const sim = await startSim({ platform: 'aplite', config: remote(['Scene']) });
  const phone = scriptedPhone(sim);
  await sim.steps('up');
  for (let step = 1; step <= 200; step++) {
    await phone.answer('PENDING', `Step ${step}`, 'UNSENT');
    await sim.wait(2900);
  }
  expect(sim.texts()).toEqual(['Scene', 'Step 200']);
  await sim.steps('back back');
  expect(sim.texts()).toContain('Not sent yet');
});

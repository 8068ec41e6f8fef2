import { expect, test } from 'vitest';
import { WIRE } from '../../src/pkjs/link/wire';
import { openWidget, channel } from '../pkjs/widgets/support';
import { expectScreenshot } from '../support/screenshots';
import { startSim, type SimOptions } from '../support/sim';
import { COLORS, remote, VIBRATIONS } from '../support/tiles';
import { scriptedPhone } from './scripted-phone';

const THREE_TAPS = [40, 160, 40, 160, 40];
const LIVE = { type: 2, status: { url: 'state', refresh: 0, good: 'on', bad: 'off' } };

/** A tile whose top button was pressed, and is waiting for its device. */
async function waiting(up: object = {}, options: SimOptions = {}) {
  const config = remote(['Gate', '', 'Lamp'], { up });
  const sim = await startSim({ config, http: () => ({ body: 'off' }), ...options });
  const phone = scriptedPhone(sim);
  await sim.steps('up');
  await phone.answer('SENT', 'Waiting…', 'PROVISIONAL');
  return { sim, phone };
}

test('a press waits 20 s in silence, in the colour of its tile, and is then confirmed', async () => {
  const { sim, phone } = await waiting();
  for (let i = 0; i < 7; i++) {
    await sim.wait(3000);
    await phone.answer('SENT', 'Waiting…', 'PROVISIONAL');
  }
  expect(sim.screen()).toMatchObject({
    texts: ['Gate', 'Waiting…', 'Lamp'],
    background: COLORS.own,
  });
  await phone.answer('GOOD');
  expect(sim.screen()).toMatchObject({ texts: ['Gate', 'Lamp'], background: COLORS.good });
  expect(sim.watch.vibrations).toEqual([VIBRATIONS.good]);
});

test('a new press on a waiting button is busy', async () => {
  const { sim } = await waiting();
  const spins = () => sim.app!.shapes.some(({ kind }) => kind === 'ring');
  expect(spins()).toBe(false);
  await sim.steps('up');
  expect(spins()).toBe(true);
});

test.each(['disconnect wait:13000', 'disconnect connect wait:1000'])(
  'after "%s" it ends as not confirmed',
  async (steps) => {
    const { sim } = await waiting();
    await sim.steps(steps);
    expect(sim.texts()).toContain('Not confirmed');
    expect(sim.screen().background).toBe(COLORS.own);
    expect(sim.watch.vibrations).toEqual([THREE_TAPS]);
  },
);

test('an unconfirmed tile is live until it closes, and a late change shows', async () => {
  const { sim, phone } = await waiting();
  await phone.answer('SENT', 'Not confirmed', 'FOLLOW');
  await phone.live('GOOD', 'on');
  expect(sim.screen()).toMatchObject({ texts: ['Gate', 'on', 'Lamp'], background: COLORS.good });
  await sim.steps('back wait:200 select wait:200');
  expect(phone.views().map(({ screen }) => screen)).toEqual([WIRE.VIEW.TILE, WIRE.VIEW.IDLE]);
});

test('a live value that repeats the old state confirms nothing', async () => {
  const { sim, phone } = await waiting(LIVE);
  await phone.answer('SENT', 'Not confirmed', 'FOLLOW');
  await phone.live('BAD', 'off');
  await phone.live('STALE', 'off');
  await phone.live('BAD', 'off');
  expect(sim.texts()).toContain('Not confirmed');
  await phone.live('GOOD', 'on');
  expect(sim.texts()).toEqual(['Gate', 'on', 'Lamp']);
});

test('a missed "Not confirmed" waits until its tile has been seen', async () => {
  const { sim, phone } = await waiting(LIVE);
  await sim.steps('back');
  await phone.answer('SENT', 'Not confirmed', 'FOLLOW');
  expect(sim.texts()).toEqual(['Remote', 'Not confirmed']);
  await sim.steps('select wait:100');
  await phone.live('BAD', 'off');
  expect(sim.texts()).toContain('Not confirmed');
  await sim.steps('back');
  expect(sim.texts()).toEqual(['Remote']);
});

test('a plain "Sent" waits for no one, and may close the app', async () => {
  const { sim, phone } = await waiting();
  await sim.steps('back');
  await phone.answer('SENT', 'Sent');
  expect(sim.texts()).toEqual(['Remote']);
  await sim.steps('select up');
  await phone.answer('SENT', 'Sent', 'EXIT');
  await sim.wait(500);
  expect(sim.isRunning).toBe(false);
});

const slider = (platform: string) =>
  openWidget({ kind: 'slider', ...channel('level') }, { level: 40 }, { platform });

test('in a scene, it shows nothing without a text', async () => {
  const { sim } = await slider('basalt');
  const [phone, before] = [scriptedPhone(sim), sim.picture().png()];
  await sim.steps('up');
  await phone.answer('SENT', '', 'QUIET');
  expect(sim.picture().png()).toEqual(before);
});

test.each(['aplite', 'chalk', 'emery', 'flint', 'gabbro'])('the looks on %s', async (platform) => {
  const { sim, phone } = await waiting({}, { platform });
  expectScreenshot(sim, 'sent');
  await sim.steps('back');
  await phone.answer('SENT', 'Not confirmed', 'FOLLOW');
  expectScreenshot(sim, 'missed-not-confirmed');
  await sim.steps('select up');
  await phone.answer('PENDING', '2 of 3', 'UNSENT');
  await sim.steps('back back');
  await phone.answer('PENDING', '2 of 3', 'UNSENT');
  expectScreenshot(sim, 'leaving');

  const scene = (await slider(platform)).sim;
  const scenePhone = scriptedPhone(scene);
  await scene.steps('up');
  await scenePhone.answer('SENT', 'Not confirmed');
  expectScreenshot(scene, 'scene-not-confirmed');
  await scene.steps('up');
  await scenePhone.answer('FAILED', 'Timed out');
  expectScreenshot(scene, 'scene-failed');
  await scene.wait(15_000);
  expectScreenshot(scene, 'scene-stale');
});

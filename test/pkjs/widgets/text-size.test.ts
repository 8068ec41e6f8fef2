import { expect, test } from 'vitest';
import { FONTS } from '../../../src/pkjs/scene/fonts';
import { layOut } from '../../../src/sim/graphics/text-layout';
import { expectScreenshot } from '../../support/screenshots';
import { startSim, type Sim } from '../../support/sim';
import { describeLong } from '../../support/suites';
import { documentOf } from '../../support/tiles';
import { openKind } from './support';

const [SMALL, MEDIUM, LARGE, EXTRA_LARGE] = [0, 1, 2, 3];
const STORY = 'The washing is done, and the dryer has ten minutes left to run. '.repeat(4).trim();

async function textsAt(sim: Sim, size: number) {
  sim.watch.contentSize = size;
  await sim.steps('relaunch settle');
  return sim.app!.shapes.filter((shape) => shape.kind === 'text');
}

test.each([
  ['basalt', 'select', 'Dinner', [18, 24, 28, 28]],
  ['basalt', 'toggle', 'Porch light', [18, 24, 28, 28]],
  ['flint', 'thermostat', 'Mode: heat', [14, 14, 18, 18]],
  ['diorite', 'media', 'Debussy', [14, 18, 24, 24]],
  ['chalk', 'slider', 'Dimmer', [14, 18, 24, 28]],
  ['chalk', 'button', 'Open', [18, 18, 24, 28]],
  ['emery', 'select', 'Dinner', [18, 24, 28, 28]],
  ['emery', 'thermostat', 'Mode: heat', [14, 14, 18, 24]],
  ['gabbro', 'slider', 'Dimmer', [14, 18, 24, 28]],
  ['emery', 'text', STORY, [14, 18, 24, 28]],
  ['aplite', 'select', 'Dinner', [24, 24, 24, 24]],
])('%s sizes a %s for the user: %.12s', async (platform, kind, words, heights) => {
  const { sim } = await openKind(kind, {}, { platform, prepare: (d) => (d.values.note = STORY) });
  const seen = [];
  for (const size of [SMALL, MEDIUM, LARGE, EXTRA_LARGE]) {
    const shape = (await textsAt(sim, size)).find(({ text }) => text === words)!;
    seen.push(FONTS[shape.font].lineHeight);
  }
  expect(seen).toEqual(heights);
});

test.each([
  ['flint', 'select', LARGE],
  ['chalk', 'thermostat', LARGE],
  ['emery', 'light', EXTRA_LARGE],
])('%s shows a %s at size %i', async (platform, kind, size) => {
  const { sim } = await openKind(kind, {}, { platform });
  await textsAt(sim, size);
  expectScreenshot(sim, `widget-${kind}-size-${size}`);
});

test("a panel keeps its author's sizes", async () => {
  const panel = { dialect: 'upanel', definition: 'L1:;T:Hall;B1:Go;' };
  const config = documentOf([{ payload: { title: 'Plate' }, panel }], { open_default: true });
  const sim = await startSim({ config });
  const usual = await textsAt(sim, MEDIUM);
  expect(sim.texts()).toContain('Hall');
  for (const size of [SMALL, LARGE]) expect(await textsAt(sim, size)).toEqual(usual);
});

/** The texts that show in full at this size. */
async function wholeTextsAt(sim: Sim, size: number) {
  const squeezed = (text: string) => text.replace(/[ -]/g, '');
  return (await textsAt(sim, size))
    .filter((shape) => squeezed(layOut(shape).join('')) === squeezed(shape.text))
    .map(({ text }) => text);
}

describeLong('no size cuts what the usual one shows', () => {
  const cases = ['flint', 'chalk', 'emery'].flatMap((platform) =>
    ['button', 'select', 'text', 'thermostat', 'media'].map((kind) => [kind, platform]),
  );
  test.each(cases)('of a %s on %s', async (kind, platform) => {
    for (const words of ['Living room', 'Wohnzimmerlampe', 'Lamp by the garden door']) {
      const keys = { button: { label: words }, select: { options: [words, 'Off'] } }[kind];
      const { sim } = await openKind(kind, keys, {
        platform,
        payload: { title: words },
        prepare: ({ values }) =>
          ['note', 'title', 'artist', 'mode', 'scene'].forEach((name) => (values[name] = words)),
      });
      const usual = await wholeTextsAt(sim, sim.watch.contentSize);
      expect(usual, `${words} in ${sim.texts()}`).not.toEqual([]);
      for (const size of [SMALL, LARGE, EXTRA_LARGE]) {
        const whole = await wholeTextsAt(sim, size);
        const count = (texts: string[], text: string) =>
          texts.filter((each) => each === text).length;
        const lost = usual.filter((text) => count(whole, text) < count(usual, text));
        expect(lost, `size ${size}`).toEqual([]);
      }
    }
  });
});

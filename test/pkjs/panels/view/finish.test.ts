// Details of how a page is drawn.
import { builtInWidth } from '../../../../src/pkjs/scene/font-widths';
import { expect, test } from 'vitest';
import { glyphNumber } from '../../../../src/pkjs/icons/glyphs';
import { holdsMiddleOf } from '../../../../src/pkjs/scene/kit/box';
import { expectScreenshot } from '../../../support/screenshots';
import { startSim } from '../../../support/sim';
import { plateDocument } from '../openhasp/bench';
import { onlinePlate } from '../openhasp/online';
import { numbered, object, sceneOf, table, text } from '../structure/plates';
import { BLUE, element, focusOf, isList, pageOf, shapesOf, textOf, textsOf, viewOn } from './pages';

const SMALL = { width: 240, height: 240, layout: 'auto' };

test.each(['scale', 'list'])('the value being set lies over a dial’s cap (%s)', async (layout) => {
  const dial = numbered([
    object('arc', [10, 10, 220, 220], { min: 5, max: 30, val: 19, adjustable: true }),
    object('obj', [45, 45, 150, 150], { radius: 75, bg_color: '#550000', click: false }),
    object('label', [70, 108, 100, 24], { text: 'Boiler', align: 'center' }),
  ]);
  const { sim, states } = await onlinePlate(dial, { panel: { ...SMALL, layout } });
  await sim.steps('select up up settle');
  const last = sim.app!.shapes.filter((shape) => shape.kind === 'text').at(-1)!;
  expect(last.text).toBe('21');
  expect(sim.picture().colorAt(last.box.x + 6, last.box.y + last.box.h - 12)).toBe('#ffffff');
  await sim.steps('select settle');
  expect(sim.texts()).toEqual(['Boiler']);
  expect(states('p1b1').at(-1)).toEqual({ event: 'up', val: 21 });
});

test('on gabbro it is wider than the label that it covers', async () => {
  const dial = numbered([
    object('arc', [20, 20, 200, 200], { val: 21, adjustable: true }),
    object('label', [70, 105, 100, 30], { text: 'Heating', align: 'center' }),
  ]);
  const { sim } = await onlinePlate(dial, { platform: 'gabbro', panel: SMALL });
  await sim.steps('select settle');
  const [label, value] = sim.app!.shapes.filter((shape) => shape.kind === 'text').slice(-2);
  expect([label.text, value.text]).toEqual(['Heating', '21']);
  expect(value.box.w).toBeGreaterThan(builtInWidth('Heating', label.font));
});

test.each(['basalt', 'emery', 'gabbro'])('labels of one size keep one size on %s', (watch) => {
  const labels = ['Sun', 'Heat pump and boiler', 'Car'].map((words, i) =>
    object('label', [10, 60 + 45 * i, 220, 40], { text: words, text_font: 24 }),
  );
  const scene = sceneOf(watch, labels, SMALL);
  expect(isList(scene)).toBe(false);
  expect(new Set(textsOf(scene).map(({ font }) => font)).size).toBe(1);
});

test('a glyph beyond the private-use area is an icon', () => {
  const shapes = shapesOf(sceneOf('gabbro', [text('\uFA74 Solar', 10, 10)]));
  expect(shapes).toMatchObject([{ icon: glyphNumber(0xfa74) }, { text: 'Solar' }]);
});

test.each([61, 64, 70, 77])('a round button %i wide has a round focus ring', (side) => {
  const round = object('btn', [40, 40, side, side], { radius: side >> 1, text: 'Go' });
  for (const watch of ['basalt', 'emery', 'gabbro']) {
    const [{ focus, box, shapes }] = focusOf(sceneOf(watch, [round], SMALL));
    const [ring] = shapes.filter(({ when }) => when === 'focused');
    expect(focus).toBe('own');
    expect(ring).toMatchObject({ border: 2, radius: 255, box: { w: box.w + 6, h: box.h + 6 } });
  }
});

test.each(['basalt', 'emery'])('a text on a small slider is moved off its track on %s', (watch) => {
  const slider = object('slider', [80, 100, 80, 20], { val: 100, value_str: '100%' });
  const scene = sceneOf(watch, [slider], SMALL);
  const track = shapesOf(scene).find(({ shape }) => shape === 'bar')!;
  expect(holdsMiddleOf(track.box, textOf(scene, '100%').box)).toBe(false);
});

test('a text that would stick out of the button under it makes the page a list', () => {
  const page = (words: string) => [
    object('btn', [0, 0, 150, 400]),
    text(words, 5, 20, 16, { w: 140, h: 60 }),
  ];
  const scenes = ['Tue', 'Tuesday 5 March'].map((words) =>
    sceneOf('gabbro', page(words), { layout: 'auto' }),
  );
  expect(scenes.map(isList)).toEqual([false, true]);
});

test('the value on a bar takes no more of it than its digits need', () => {
  const range = { value: 100, min: 0, max: 100 };
  const bar = element('bar', 'b', [0, 0, 100, 30], { range, indicator: BLUE, showsValue: true });
  const scene = viewOn('basalt')(pageOf([bar]));
  const filled = shapesOf(scene).find(({ shape }) => shape === 'bar')!;
  expect(textsOf(scene)[0].box.w).toBeLessThan(filled.box.w / 2);
});

test.each(['flint', 'gabbro'])('a table on %s', async (platform) => {
  const rows = [
    ['Zone', 'Actual', 'Wanted', 'Flow'],
    ['Pantry', '17.5 °C', '18.0 °C', '15 %'],
    ['Workshop', '14.0 °C', '16.5 °C', '90 %'],
  ];
  const panel = { width: 800, height: 480, layout: 'list' };
  const sim = await startSim({ config: plateDocument(numbered(table(rows)), { panel }), platform });
  await sim.steps('settle');
  expectScreenshot(sim, 'panel-table');
});

import fc from 'fast-check';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Element } from '../../../../src/pkjs/panels/model/elements';
import { displayNamed } from '../../../../src/pkjs/scene/display';
import { textWidth } from '../../../../src/pkjs/scene/font-widths';
import { FONTS } from '../../../../src/pkjs/scene/fonts';
import { lineCount } from '../../../../src/pkjs/scene/kit/text-fit';
import { packedSize } from '../../../../src/pkjs/scene/pack';
import { benchPlate } from '../openhasp/bench';
import {
  BLUE,
  element,
  focusOf,
  isList,
  nameOf,
  pageOf,
  press,
  textsOf,
  viewOn,
  WATCHES,
} from './pages';

const length = fc.oneof(
  fc.integer({ min: 0, max: 240 }),
  fc.integer({ min: -40_000, max: 40_000 }),
);
const runs = fc.array(
  fc.oneof(fc.record({ text: fc.string({ unit: 'binary' }) }), fc.record({ icon: fc.nat(50) })),
  { maxLength: 3 },
);
const KINDS =
  'box label button toggle switch checkbox led spinner line picture colorPicker roller dropdown bar slider arc meter gauge plot entry';

/** With the fields of every kind at once, less those by which the compiler tells kinds apart. */
const anyElement = fc
  .tuple(
    fc.constantFrom(...KINDS.split(' ')),
    fc.tuple(length, length, length, length),
    runs,
    fc.tuple(length, length, length),
    fc.boolean(),
  )
  .map(([kind, place, words, [value, min, max], isControl]) => {
    const stroke = { paint: BLUE, width: value };
    const is = (kinds: string, fields: object) => (kinds.split(' ').includes(kind) ? fields : {});
    const axis = { label: '', min, max, divisions: value };
    return element(kind, '', place, {
      look: { fill: BLUE, fontSize: Math.abs(value), radius: max },
      onEvent: isControl ? () => undefined : undefined,
      ...is('label button toggle checkbox', { runs: words }),
      ...is('toggle switch checkbox', { on: value > 0 }),
      ...is('bar slider arc meter gauge', { range: { value, min, max } }),
      ...is('arc meter gauge', {
        span: { start: min, sweep: max },
        ticks: value,
        labels: ['1', '2'],
      }),
      ...is('arc spinner', { indicator: stroke, track: stroke, sweep: 60, period: value }),
      ...is('roller dropdown', {
        options: words.map((run) => JSON.stringify(run)),
        selected: value,
        selectedLook: {},
      }),
      ...is('line plot', { points: [[min, max]], stroke, title: '', x: axis, y: axis }),
      ...is('led', { brightness: 1 }),
      ...is('picture', { bitmap: () => undefined, name: 'photo' }),
      ...is('colorPicker', { hsv: [9, 9, 9], channel: 0 }),
      ...is('entry', { text: '', phrases: [] }),
    });
  });

test('any page compiles within the capacity, with every control in reach', () => {
  const property = fc.property(
    fc.array(anyElement, { maxLength: 25 }),
    fc.constantFrom(...WATCHES),
    fc.constantFrom('auto', 'scale', 'list'),
    fc.constantFrom(6000, 30_000),
    (nameless, watch, layout, capacity) => {
      const elements = nameless.map((each, i): Element => ({ ...each, key: `e${i}` }));
      const [view, page] = [viewOn(watch, capacity), pageOf(elements, { layout })];
      const reached: string[] = [];
      for (let part = 1; ; part++) {
        const scene = view(page);
        expect(packedSize(scene.items)).toBeLessThanOrEqual(capacity);
        const names = focusOf(scene).map(nameOf);
        reached.push(...names.filter((name) => name.startsWith('e')));
        if (!names.includes(`part ${part}`)) break;
        press(scene, `part ${part}`);
      }
      const controls = elements.filter(({ onEvent }) => onEvent).map(({ key }) => key);
      expect(reached.sort()).toEqual(controls.sort());
    },
  );
  fc.assert(property, { seed: 7, numRuns: 400 });
});

const SAMPLES = '../shared/samples/openhasp';

if (existsSync(SAMPLES)) {
  test.each([
    ['upstream-lanbon', 240, 320, 6],
    ['printminion-hue', 320, 480, 5],
    ['babybuddy', 480, 320, 4],
  ])('every page of %s shows its labels whole, on the screen', (name, width, height, pages) => {
    const plate = benchPlate(readFileSync(`${SAMPLES}/${name}.jsonl`, 'utf8'), {
      panel: { width, height },
    });
    for (let number = 1; number <= pages; number++) {
      plate.run(`page ${number}`);
      const labels = plate
        .elements()
        .flatMap((each) => (each.kind === 'label' && each.runs.length === 1 ? each.runs : []))
        .flatMap((run) => ('text' in run && run.text ? [run.text] : []));
      for (const watch of WATCHES) {
        const scene = viewOn(watch)(plate.page());
        for (const label of labels) {
          const where = `${label} on page ${number}, ${watch}, ${isList(scene) ? 'list' : 'scaled'}`;
          const shape = textsOf(scene).find(({ text }) => text === label);
          expect(shape, where).toBeDefined();
          const { box, font } = shape!;
          const lines = Math.max(1, Math.floor(box.h / FONTS[font].lineHeight));
          expect(lineCount(label, font, box.w), where).toBeLessThanOrEqual(lines);
          expect(box.x + Math.min(box.w, textWidth(label, font)), where).toBeLessThanOrEqual(
            displayNamed(watch)!.width,
          );
        }
      }
    }
  });
}

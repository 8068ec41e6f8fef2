import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textWidth } from '../../../../src/pkjs/scene/font-widths';
import { right } from '../../../../src/pkjs/scene/kit/box';
import { focusOf, textOf, textsOf, viewOn, WATCHES } from '../view/pages';
import { linesOf, object, plateOf, sceneOf, table, text } from './plates';

const HEADINGS = ['Zone', 'Actual', 'Wanted', 'Flow'];
const ROOMS = [
  ['Pantry', '17.5 °C', '18.0 °C', '15 %'],
  ['Workshop', '14.0 °C', '16.5 °C', '90 %'],
  ['Nursery', '21.5 °C', '21.0 °C', '0 %'],
  ['Landing', '19.0 °C', '19.5 °C', '40 %'],
];
const asLine = (row: string[]) => row.filter(Boolean).join(' | ');

describe('a table', () => {
  test.each(['basalt', 'chalk', 'flint'])(
    'too wide for %s gives each cell its heading',
    (watch) => {
      const records = ROOMS.flatMap((row) => row.map((cell, i) => `${HEADINGS[i]} | ${cell}`));
      const scene = sceneOf(watch, table([HEADINGS, ...ROOMS]), { layout: 'auto' });
      expect(linesOf(scene)).toEqual(records);
    },
  );

  test.each(['emery', 'gabbro'])('keeps its columns on %s, and repeats their headings', (watch) => {
    const scene = sceneOf(watch, table([HEADINGS, ...ROOMS]), { layout: 'auto' });
    expect(linesOf(scene)).toEqual(
      [HEADINGS, ...ROOMS.slice(0, 3), HEADINGS, ROOMS[3]].map(asLine),
    );
    HEADINGS.forEach((heading, i) => {
      const edges = [heading, ...ROOMS.map((row) => row[i])].map((cell) =>
        right(textOf(scene, cell).box),
      );
      expect(new Set(edges).size, heading).toBe(1);
    });
  });

  test('may lack its corner and a cell, and have a title', () => {
    const rows = [
      ['', ...HEADINGS.slice(1)],
      ROOMS[0],
      ['Workshop', '14.0 °C', '', '90 %'],
      ROOMS[2],
    ];
    const lines = linesOf(sceneOf('basalt', [text('Heating', 10, 10, 32), ...table(rows, 80)]));
    expect(lines.slice(0, 8)).toEqual([
      'Heating',
      ...['Pantry', 'Actual | 17.5 °C', 'Wanted | 18.0 °C', 'Flow | 15 %'],
      ...['Workshop', 'Actual | 14.0 °C', 'Flow | 90 %'],
    ]);
  });

  test('without headings is read by its rows, even where a stray label spans them', () => {
    const rows = ROOMS.map((row) => row.slice(0, 3));
    const scene = sceneOf('emery', [...table(rows), text('•', 700, 20, 200)]);
    expect(linesOf(scene).slice(0, 4)).toEqual(rows.map(asLine));
  });

  test('of switches has them in the focus row by row', () => {
    const switches = [0, 1, 2, 3].map((i) =>
      object('switch', [205 + 195 * (i % 2), 76 + 60 * (i >> 1), 70, 36]),
    );
    const labels = table([['', 'Light', 'Heat'], ['Den'], ['Loft']]);
    const scene = sceneOf('emery', [...switches, ...labels]);
    expect(linesOf(scene)).toEqual(['Light | Heat', 'Den', 'Loft']);
    expect(focusOf(scene).map(({ key }) => key.slice(0, 4))).toEqual([
      'p1b1',
      'p1b2',
      'p1b3',
      'p1b4',
    ]);
  });

  test('is not seen in rows of captions and rows of their values', () => {
    const rows = [
      ['Volts', 'Amps', 'Watts'],
      ['230', '2', '460'],
      ['Today', 'Week', 'Month'],
      ['3', '20', '81'],
    ];
    expect(linesOf(sceneOf('basalt', table(rows)))).toEqual(
      [0, 2].flatMap((row) => rows[row].map((caption, i) => `${caption} | ${rows[row + 1][i]}`)),
    );
  });
});

test('whatever stands in rows and columns, no text or control is lost', () => {
  const cell = fc.constantFrom('', '', 'words', 'value', 'value', 'switch', 'btn');
  const grid = fc.array(fc.array(cell, { minLength: 6, maxLength: 6 }), { maxLength: 6 });
  const property = fc.property(grid, fc.constantFrom(...WATCHES), (rows, watch) => {
    const cells = rows.flatMap((row, down) =>
      row.map((kind, across) => ({ kind, x: 130 * across, y: 60 * down, id: `${down}${across}` })),
    );
    const words = ({ kind, id }: (typeof cells)[0]) => (kind === 'words' ? `Room${id}` : `${id}%`);
    const labels = cells.filter(({ kind }) => kind === 'words' || kind === 'value');
    const controls = cells.filter(({ kind }) => kind === 'switch' || kind === 'btn');
    const scene = sceneOf(watch, [
      ...labels.map((each) => text(words(each), each.x, each.y, 24, { w: 120 })),
      ...controls.map(({ kind, x, y }) => object(kind, [x, y, 70, 36])),
    ]);
    expect(textsOf(scene).map((shape) => shape.text)).toEqual(
      expect.arrayContaining(labels.map(words)),
    );
    expect(focusOf(scene)).toHaveLength(controls.length);
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});

describe.each(WATCHES)('on %s the keys of a matrix', (watch) => {
  const matrix = (options: string[]) => object('btnmatrix', [10, 60, 780, 400], { options });
  const expectAlike = (scene: ReturnType<typeof sceneOf>, keys: string[]) => {
    const sizes = focusOf(scene).map(({ box }) => [box.w, box.h]);
    expect(sizes).toHaveLength(keys.length);
    for (const [w, h] of sizes) {
      expect(Math.abs(w - sizes[0][0]) + Math.abs(h - sizes[0][1])).toBeLessThanOrEqual(2);
    }
    expect(textsOf(scene).map((shape) => shape.text)).toEqual(keys);
    expect(new Set(textsOf(scene).map(({ font }) => font)).size).toBe(1);
    for (const { text, font, box } of textsOf(scene)) {
      expect(textWidth(text, font), text).toBeLessThanOrEqual(box.w);
    }
  };

  test.each(['auto', 'list'])('have one size and font, and whole texts (%s)', (layout) => {
    const rows = [
      ['Silent', 'Low', 'Moderate', 'High', 'Max'],
      ['Sleep 1 h', 'Sleep 2 h', 'Sleep 4 h', 'Sleep 8 h', 'Stop'],
    ];
    expectAlike(sceneOf(watch, [matrix([...rows[0], '\n', ...rows[1]])], { layout }), rows.flat());
  });

  test('keep the columns of a number pad, and are sized again for new texts', () => {
    const plate = plateOf([matrix([...'123\n456\n789'])]);
    const view = viewOn(watch);
    expect(linesOf(view(plate.page()))).toEqual(['1 | 2 | 3', '4 | 5 | 6', '7 | 8 | 9']);
    const options = [...'12', 'Ventilation', ...'\n456\n789'];
    plate.run(`p1b1.options=${JSON.stringify(options)}`);
    expectAlike(
      view(plate.page()),
      options.filter((key) => key !== '\n'),
    );
  });
});

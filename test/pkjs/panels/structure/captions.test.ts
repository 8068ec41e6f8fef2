import { describe, expect, test } from 'vitest';
import { holdsMiddleOf, middleX, middleY } from '../../../../src/pkjs/scene/kit/box';
import type { Scene } from '../../../../src/pkjs/scene/model';
import { focusOf, shapesOf, textOf, viewOn } from '../view/pages';
import { linesOf, object, plateOf, sceneOf, text } from './plates';

const READINGS = [
  ['Solar', '412 W'],
  ['Grid', '96 W'],
  ['Battery', '71 %'],
  ['Car', '2 kW'],
];
const PAIRED = READINGS.map((pair) => pair.join(' | '));
const controlNumber = (scene: Scene, id: number) =>
  focusOf(scene).find(({ key }) => key.startsWith(`p1b${id}:`))!;
const names = (scene: Scene, words: string, id: number) =>
  holdsMiddleOf(controlNumber(scene, id).box, textOf(scene, words).box);

describe.each(['basalt', 'emery', 'gabbro'])('on %s', (watch) => {
  test.each([
    ['below', 0, 90],
    ['above', 0, -30],
    ['left of', -170, 15],
    ['right of', 150, 15],
  ])('a caption %s its value comes before it, on its line', (_side, dx, dy) => {
    const objects = READINGS.flatMap(([caption, value], i) => {
      const [x, y] = [180 + 380 * (i % 2), 60 + 220 * (i >> 1)];
      return [text(value, x, y, 48), text(caption, x + dx, y + dy, 16)];
    });
    expect(linesOf(sceneOf(watch, objects))).toEqual(PAIRED);
  });

  test.each([
    ['above', 0],
    ['below', 1],
  ])('evenly spaced captions are all taken to be %s', (_side, first) => {
    const column = READINGS.flatMap((pair) => [pair[first], pair[1 - first]]);
    const objects = column.map((words, i) => text(words, 20, 10 + 50 * i));
    expect(linesOf(sceneOf(watch, objects))).toEqual(PAIRED);
  });

  test('a value that outgrows its line stays under its caption', () => {
    const plate = plateOf([text('Now', 20, 20), text('-', 220, 20), text('Next', 20, 200)]);
    const view = viewOn(watch);
    expect(linesOf(view(plate.page()))).toEqual(['Now | -', 'Next']);
    const title = 'The longest title that any song has ever had';
    plate.run(`p1b2.text=${title}`);
    expect(linesOf(view(plate.page()))).toEqual(['Now', title, 'Next']);
  });

  test('the value between a minus and a plus stays there, clear of both', () => {
    const scene = sceneOf(watch, [
      text('Heating', 120, 10),
      object('btn', [20, 50, 80, 60], { text: '\uE374' }),
      text('21.5 °C', 110, 60, 32),
      object('btn', [300, 50, 80, 60], { text: '\uE415' }),
    ]);
    const [minus, plus] = focusOf(scene).map(({ box }) => box);
    const value = textOf(scene, '21.5 °C').box;
    expect(value.h).toBeLessThan(30);
    expect(holdsMiddleOf({ ...minus, w: plus.x - minus.x }, value)).toBe(true);
    expect(value.x).toBeGreaterThan(minus.x + minus.w + 3);
    expect(value.x + value.w).toBeLessThan(plus.x - 3);
  });
});

test('words are a value after a colon, or under a smaller caption', () => {
  const objects = [
    text('Host', 20, 20, 16),
    text('State', 400, 20, 16),
    text('attic', 20, 42),
    text('Idle', 400, 42),
    text('Title:', 20, 200),
    text('Help', 20, 240),
  ];
  expect(linesOf(sceneOf('emery', objects))).toEqual([
    'Host | attic',
    'State | Idle',
    'Title: | Help',
  ]);
});

test('a unit stays with its value', () => {
  const objects = [text('Hall', 20, 20), text('21', 20, 60, 48), text('°C', 100, 70)];
  expect(linesOf(sceneOf('basalt', objects)).join().replace(/ \|/g, '')).toBe('Hall 21 °C');
});

test('a bar has its caption and its value on one line above it', () => {
  const objects = [
    text('Charge', 20, 20),
    text('75 %', 700, 20),
    object('bar', [20, 56, 760, 20], { val: 75 }),
  ];
  const scene = sceneOf('basalt', objects);
  expect(linesOf(scene)).toEqual(['Charge | 75 %']);
  const bar = shapesOf(scene).find(({ shape }) => shape === 'bar')!;
  expect(bar.box.y).toBeGreaterThan(middleY(textOf(scene, '75 %').box));
});

test('switches whose captions stand at their right do not take the next one’s', () => {
  const captions = ['Porch', 'Stairs', 'Shed'];
  const objects = captions.flatMap((caption, i) => [
    object('switch', [20 + 250 * i, 20, 70, 36]),
    text(caption, 100 + 250 * i, 22),
  ]);
  const scene = sceneOf('basalt', objects);
  expect(captions.map((caption, i) => names(scene, caption, 1 + 2 * i))).toEqual([
    true,
    true,
    true,
  ]);
});

test('buttons that show an icon keep the captions under them, but not their common heading', () => {
  const keys = [0, 1, 2, 3].map((i) =>
    object('btn', [20 + 150 * i, 70, 100, 80], { text: '\uE335' }),
  );
  const captions = ['Ceiling', 'Reading', 'Window', 'Cupboard'];
  const under = captions.map((caption, i) => text(caption, -20 + 150 * i, 160, 20, { align: 1 }));
  const scene = sceneOf('basalt', [...keys, ...under]);
  captions.forEach((caption, i) => {
    const [words, { box }] = [textOf(scene, caption).box, controlNumber(scene, i + 1)];
    expect(Math.abs(middleX(words) - middleX(box)), caption).toBeLessThan(2);
    expect(box.y - middleY(words), caption).toSatisfy((gap) => gap > 0 && gap < 20);
  });
  const headed = sceneOf('basalt', [...keys, text('Lamps', 130, 30, 20, { align: 1 })]);
  expect(new Set(focusOf(headed).map(({ box }) => `${box.y} ${box.h}`)).size).toBe(1);
  expect(textOf(headed, 'Lamps').box.w).toBeGreaterThan(100);
});

describe('a picture', () => {
  const picture = (x: number, y: number) => object('img', [x, y, 64, 64], { src: 'L:/a.png' });
  const pictureIn = (scene: Scene) => shapesOf(scene).find(({ shape }) => shape === 'picture')!;
  const drawn = (objects: object[]) => {
    const page = plateOf(objects).page();
    const bitmap = (width: number, height: number) => {
      const rows = new Uint8Array(width * height);
      return { width, height, depth: 4, palette: [0xc0], rows };
    };
    for (const element of page.elements)
      if ('bitmap' in element) Object.assign(element, { bitmap });
    return viewOn('basalt')(page);
  };

  test.each([
    ['left of a switch', object('switch', [200, 35, 70, 36])],
    ['above a slider', object('slider', [20, 95, 300, 20])],
    ['on a blank button', object('btn', [10, 10, 100, 90])],
  ])('%s is its caption', (_where, control) => {
    const scene = drawn([control, picture(20, 20)]);
    expect(holdsMiddleOf(controlNumber(scene, 1).box, pictureIn(scene).box)).toBe(true);
    expect(linesOf(scene)).not.toContain('…');
  });

  test('left of a value is on its line', () => {
    const scene = drawn([picture(20, 20), text('21 °C', 120, 35)]);
    const offset = middleY(pictureIn(scene).box) - middleY(textOf(scene, '21 °C').box);
    expect(Math.abs(offset)).toBeLessThan(2);
  });

  test('is kept behind bare values, and left out behind a page that explains itself', () => {
    const backdrop = object('img', [0, 0, 800, 300], { src: 'L:/a.png' });
    const values = [100, 260, 420, 580].map((x) => text('1 kW', x, 100));
    expect(pictureIn(drawn([backdrop, ...values]))).toBeDefined();
    expect(pictureIn(drawn([backdrop, text('Solar', 100, 60), ...values]))).toBeUndefined();
  });
});

describe('a card', () => {
  const card = (x: number, more?: object) => object('obj', [x, 10, 380, 300], more);

  test.each([
    ['the next card', [card(10), card(400)]],
    ['a divider', [object('obj', [394, 10, 2, 300])]],
  ])('keeps its label from a control beyond %s', (_what, frames) => {
    const scene = sceneOf('basalt', [
      object('switch', [410, 100, 70, 36]),
      ...frames,
      text('Raining', 290, 104, 24, { w: 95 }),
      text('Pump', 410, 40),
    ]);
    expect([names(scene, 'Pump', 1), names(scene, 'Raining', 1)]).toEqual([true, false]);
  });

  test('is set off from the next by a line', () => {
    const room = (name: string, x: number) => [
      card(x),
      text(name, x + 10, 20),
      object('slider', [x + 10, 60, 300, 20]),
      object('btn', [x + 10, 200, 100, 60], { text: `Mute ${name}` }),
    ];
    const scene = sceneOf('basalt', [...room('Den', 10), ...room('Loft', 400)]);
    expect(linesOf(scene)).toEqual(['Den | #', 'Mute Den', 'Loft | #', 'Mute Loft']);
    const rules = shapesOf(scene).filter(({ box }) => box.h === 1);
    expect(rules).toHaveLength(1);
    expect(rules[0].box.y).toBeGreaterThan(textOf(scene, 'Mute Den').box.y);
    expect(rules[0].box.y).toBeLessThan(textOf(scene, 'Loft').box.y);
  });

  test('that can be pressed is named by its first label, and keeps its readings apart', () => {
    const scene = sceneOf('emery', [
      card(10, { click: true }),
      text('Router', 20, 20, 32),
      ...READINGS.flatMap(([caption, value], i) => [
        text(caption, 20, 90 + 50 * i),
        text(value, 200, 90 + 50 * i),
      ]),
    ]);
    expect(linesOf(scene)).toEqual(['Router', ...PAIRED]);
    expect(names(scene, 'Router', 1)).toBe(true);
  });
});

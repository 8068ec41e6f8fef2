import { describe, expect, test, vi } from 'vitest';
import { iconNumber } from '../../../../src/pkjs/icons/table';
import { holdsMiddleOf } from '../../../../src/pkjs/scene/kit/box';
import type { Scene } from '../../../../src/pkjs/scene/model';
import { packedSize } from '../../../../src/pkjs/scene/pack';
import {
  BLUE,
  button,
  controlOf,
  element,
  focusOf,
  isList,
  label,
  nameOf,
  pageOf,
  press,
  shapesOf,
  slider,
  textOf,
  textsOf,
  toggle,
  viewOn,
  WATCHES,
} from './pages';

const grid = (count: number, columns: number, w: number, h: number) =>
  Array.from({ length: count }, (_, i) =>
    button(`Lamp ${i}`, [(i % columns) * w, Math.floor(i / columns) * h, w - 2, h - 2]),
  );
const order = (scene: Scene) => focusOf(scene).map(nameOf);

describe('the layout', () => {
  test.each(WATCHES)('is scaled on %s while it can be read, and else a list', (watch) => {
    expect(isList(viewOn(watch)(pageOf(grid(6, 2, 120, 100))))).toBe(false);
    expect(isList(viewOn(watch)(pageOf(grid(96, 8, 30, 26))))).toBe(true);
  });

  test('is the one that the user forces', () => {
    expect(isList(viewOn('basalt')(pageOf(grid(6, 2, 120, 100), { layout: 'list' })))).toBe(true);
    expect(isList(viewOn('basalt')(pageOf(grid(96, 8, 30, 26), { layout: 'scale' })))).toBe(false);
  });

  test('is a list where one control hides another', () => {
    const page = pageOf([button('Start', [10, 10, 200, 80]), button('Stop', [10, 10, 200, 80])]);
    const scene = viewOn('emery')(page);
    expect(textOf(scene, 'Stop').box.y).toBeGreaterThan(textOf(scene, 'Start').box.y + 20);
  });

  test('takes in what lies beyond the size that the tile gives', () => {
    const { box } = controlOf(viewOn('emery')(pageOf([button('Far', [300, 380, 160, 90])])), 'Far');
    expect([box.x + box.w, box.y + box.h].map(Math.round)).toEqual([200, expect.any(Number)]);
    expect(box.y + box.h).toBeLessThanOrEqual(228);
  });

  test('keeps square pages inside a round screen, and lets round ones fill it', () => {
    const square = { width: 480, height: 480 };
    for (const { box } of focusOf(viewOn('gabbro')(pageOf(grid(4, 2, 240, 240), square)))) {
      const far = (from: number, length: number) => Math.max(130 - from, from + length - 130);
      expect(Math.hypot(far(box.x, box.w), far(box.y, box.h))).toBeLessThan(132);
    }
    const dial = element('arc', 'dial', [0, 0, 480, 480], {
      range: { value: 1, min: 0, max: 2 },
      span: { start: 0, sweep: 270 },
      indicator: { paint: BLUE, width: 20 },
    });
    expect(shapesOf(viewOn('gabbro')(pageOf([dial], square)))[0].box.w).toBe(260);
  });
});

describe('a list', () => {
  const listed = (...elements: Parameters<typeof pageOf>[0]) =>
    viewOn('basalt')(pageOf(elements, { layout: 'list' }));
  const names = (scene: Scene, text: string, key: string) =>
    holdsMiddleOf(controlOf(scene, key).box, textOf(scene, text).box);

  test('puts a label with the control beside or below it, whatever their order in the file', () => {
    const scene = listed(
      toggle('fan', [160, 60, 60, 30]),
      slider('level', [10, 130, 200, 20]),
      toggle('lamp', [160, 10, 60, 30]),
      label('Level', [10, 105, 200, 30]),
      label('Fan', [10, 65, 200, 30]),
      label('Lamp', [10, 15, 200, 30]),
    );
    expect(order(scene)).toEqual(['lamp', 'fan', 'level']);
    for (const text of ['Lamp', 'Fan', 'Level']) {
      expect(names(scene, text, text.toLowerCase()), text).toBe(true);
    }
  });

  test('makes the labels on a button its text, and keeps an icon with its label', () => {
    const scene = listed(
      button('key', [10, 10, 200, 60], { runs: [] }),
      label('Movie', [80, 30, 100, 20]),
      label('icon', [10, 100, 20, 20], { runs: [{ icon: iconNumber('bulb') }] }),
      label('Porch', [35, 100, 100, 20]),
      toggle('porch', [160, 95, 60, 30]),
    );
    const icon = shapesOf(scene).find(({ shape }) => shape === 'icon')!;
    expect(names(scene, 'Movie', 'key')).toBe(true);
    expect(holdsMiddleOf(controlOf(scene, 'porch').box, icon.box)).toBe(true);
  });

  test('reads one card after the other', () => {
    const card = (name: string, x: number) =>
      element('box', name, [x, 0, 115, 200], {
        children: [button(`${name} 1`, [5, 5, 100, 50]), button(`${name} 2`, [5, 100, 100, 50])],
      });
    expect(order(listed(card('A', 0), card('B', 120)))).toEqual(['A 1', 'A 2', 'B 1', 'B 2']);
  });

  test('comes in parts where the watch cannot hold it, and each part leads to the next', () => {
    const [view, page] = [viewOn('basalt', 4000), pageOf(grid(254, 16, 15, 20))];
    const seen: string[] = [];
    for (let part = 1; ; part++) {
      const scene = view(page);
      expect(packedSize(scene.items)).toBeLessThanOrEqual(4000);
      seen.push(...order(scene).filter((name) => name.startsWith('Lamp')));
      if (!controlOf(scene, `part ${part}`)) break;
      press(scene, `part ${part}`);
    }
    expect(seen).toEqual(page.elements.map(({ key }) => key));
  });

  test('moves nothing else for a new text, unless that needs more lines', () => {
    const view = viewOn('basalt');
    const say = (text: string) => {
      const news = label('news', [0, 0, 240, 30], { runs: [{ text }] });
      const scene = view(pageOf([news, button('Go', [0, 50, 240, 50])], { layout: 'list' }));
      return controlOf(scene, 'Go').box.y;
    };
    const first = say('-');
    expect(say('The washing is done now')).toBe(first);
    const grown = say('A text that runs on and on. '.repeat(4));
    expect(grown).toBeGreaterThan(first);
    expect(say('-')).toBe(grown);
  });
});

describe.each(['scale', 'list'] as const)('with the layout %s', (layout) => {
  test('the focus goes through the page, what all pages share, and the other pages', () => {
    const show = vi.fn();
    const scene = viewOn('basalt')(
      pageOf([button('Low', [0, 200, 240, 60]), button('High', [0, 100, 240, 60])], {
        layout,
        overlay: [button('Home', [0, 0, 240, 40])],
        pager: { numbers: [1, 4, 9], current: 1, show },
      }),
    );
    expect(order(scene)).toEqual(['High', 'Low', 'Home', 'page 4', 'page 9']);
    press(scene, 'page 9');
    scene.onSwipe!('left', undefined, () => undefined);
    expect(show.mock.calls.map(([page]) => page)).toEqual([9, 4]);
  });

  test('tabs without a bar can be turned by a button', () => {
    const onEvent = vi.fn();
    const tabs = ['A', 'B'].map((name) => ({ runs: [], children: [button(name, [0, 0, 99, 60])] }));
    const view = element('tabs', 't', [0, 0, 240, 320], {
      tabs,
      selected: 1,
      bar: 'none',
      itemLook: {},
      onEvent,
    });
    const scene = viewOn('basalt')(pageOf([view], { layout }));
    expect(order(scene)).toEqual(['B', 't.next']);
    press(scene, 't.next');
    expect(onEvent.mock.calls[0][0]).toEqual({ type: 'tap', value: 0 });
  });

  test('a message stands alone, and its buttons send their place', () => {
    const onEvent = vi.fn();
    const message = element('message', 'm', [0, 0, 0, 0], {
      runs: [{ text: 'Sure?' }],
      buttons: [[{ text: 'Yes' }], [{ text: 'No' }]],
      itemLook: {},
      onEvent,
    });
    const scene = viewOn('chalk')(pageOf([button('Under', [0, 0, 99, 60]), message], { layout }));
    expect(textsOf(scene).map(({ text }) => text)).toEqual(['Sure?', 'Yes', 'No']);
    press(scene, 'm.1');
    expect(onEvent.mock.calls[0][0]).toEqual({ type: 'tap', value: 1 });
  });
});

test.each([
  [10, 1],
  [100, 5],
  [255, 10],
  [65535, 2000],
])('a range up to %i steps by %i', (max, step) => {
  const scene = viewOn('basalt')(pageOf([slider('s', [0, 0, 200, 20], max)]));
  expect(controlOf(scene, 's')).toMatchObject({ control: 'range', step });
});

test.each(['basalt', 'gabbro'])('the focus on %s runs round a ring of buttons', (watch) => {
  const ring = [0, 1, 2, 3, 4, 5].map((i) => {
    const [x, y] = [Math.sin(i * 1.047), -Math.cos(i * 1.047)].map((each) => 190 + 170 * each);
    return button(`${i}`, [x, y, 100, 100]);
  });
  const scene = viewOn(watch)(pageOf(ring, { width: 480, height: 480 }));
  expect(order(scene).join('')).toBe('012345');
});

test('an empty page shows the way to the others', () => {
  const pager = { numbers: [2], current: 1, show: vi.fn() };
  expect(textOf(viewOn('emery')(pageOf([], { pager })), 'Page 2').when).toBeUndefined();
});

test('a caption keeps its offset at the edge of the screen', () => {
  const caption = { runs: [{ text: 'Hall' }], look: {}, dx: -95, dy: 0 };
  const scene = viewOn('emery')(pageOf([button('b', [0, 0, 240, 60], { runs: [], caption })]));
  const { box } = textOf(scene, 'Hall');
  expect(Math.abs(box.x + box.w / 2 - 21)).toBeLessThan(3);
});

test('dials that lie on one another do not outgrow the watch', () => {
  const gauge = (key: string) =>
    element('gauge', key, [0, 0, 200, 200], {
      range: { value: 1, min: 0, max: 2 },
      span: { start: 0, sweep: 270 },
      ticks: 31,
      labels: [],
    });
  const page = pageOf(Array.from({ length: 100 }, (_, i) => gauge(`g${i}`)));
  expect(packedSize(viewOn('basalt', 20_000)(page).items)).toBeLessThanOrEqual(20_000);
});

test('a picture that the watch cannot hold gives way, and the controls stay', () => {
  const bitmap = (width: number, height: number) => {
    const rows = new Uint8Array(Math.ceil(width / 2) * height);
    return { width, height, depth: 4, palette: [0xc0], rows };
  };
  const page = pageOf([
    element('picture', 'p', [0, 0, 240, 320], { bitmap }),
    ...grid(2, 2, 120, 90),
  ]);
  const [roomy, tight] = [30_000, 3000].map((capacity) => viewOn('basalt', capacity)(page));
  const hasPicture = (scene: Scene) => shapesOf(scene).some(({ shape }) => shape === 'picture');
  expect([hasPicture(roomy), hasPicture(tight), isList(tight)]).toEqual([true, false, false]);
  expect(order(tight)).toEqual(['Lamp 0', 'Lamp 1']);
});

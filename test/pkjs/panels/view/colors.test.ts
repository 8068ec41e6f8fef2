import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLACK, brightness, colorToHex, WHITE } from '../../../../src/pkjs/scene/color';
import { contrast } from '../../../../src/pkjs/scene/kit/palette';
import { BLUE, button, element, label, pageOf, shapesOf, textOf, viewOn } from './pages';

const paint = fc.record({
  rgb: fc.integer({ min: 0, max: 0xffffff }),
  opacity: fc.constantFrom(0, 0.3, 1),
});

test.each(['basalt', 'flint'])('text on %s stands out from whatever lies behind it', (watch) => {
  const property = fc.property(
    paint,
    paint,
    paint,
    fc.constantFrom(0, 1),
    (page, fill, ink, light) => {
      const card = element('box', 'card', [0, 0, 240, 200], { look: { fill } });
      const words = label('Words', [20, 20, 200, 40], { look: { ink } });
      const scene = viewOn(watch)(pageOf([card, words], { background: page, brightness: light }));
      const behind = shapesOf(scene).find((shape) => shape.shape === 'rect');
      const { color } = textOf(scene, 'Words');
      expect(contrast(color, behind?.color ?? scene.background)).toBeGreaterThanOrEqual(3);
      if (watch === 'flint') expect([BLACK, WHITE]).toContain(color);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 400 });
});

test('legible colours are kept, and a tinted grey stays grey', () => {
  const runs = [{ text: 'Hot', rgb: 0xff0000 }, { text: ' water' }];
  const words = label('l', [0, 0, 240, 40], { runs, look: { ink: BLUE } });
  const scene = viewOn('basalt')(pageOf([words], { background: { rgb: 0xcdd8e4 } }));
  const colors = [scene.background, textOf(scene, 'Hot').color, textOf(scene, 'water').color];
  expect(colors.map(colorToHex)).toEqual(['#ffffff', '#ff0000', '#0055aa']);
});

test.each(['basalt', 'flint'])(
  'a toggle on %s looks different when on, in any colours',
  (watch) => {
    const looks = { kind: 'toggle', on: false, onLook: { fill: { rgb: BLUE.rgb + 3 } } };
    const shapes = shapesOf(viewOn(watch)(pageOf([button('Fan', [0, 0, 200, 80], looks)])));
    const [off, on] = ['off', 'on'].map((state) =>
      shapes.filter(({ when }) => when === state).map((shape) => ({ ...shape, when: undefined })),
    );
    expect(on).not.toEqual(off);
  },
);

test('a dimmed page is darker', () => {
  const [full, dim] = [1, 0.2].map((level) => viewOn('basalt')(pageOf([], { brightness: level })));
  expect(brightness(dim.background)).toBeLessThan(brightness(full.background));
});

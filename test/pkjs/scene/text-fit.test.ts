import { expect, test } from 'vitest';
import { builtInWidth, textWidth } from '../../../src/pkjs/scene/font-widths';
import { fontFor, lineCount } from '../../../src/pkjs/scene/kit/text-fit';

test("a language pack's letters get the room that they may need", () => {
  expect(textWidth('Щ', 'largeBold')).toBe(textWidth('m', 'largeBold'));
  expect([textWidth('客厅', 'large'), builtInWidth('客厅', 'large')]).toEqual([44, 22]);
  expect(lineCount('客厅的落地灯', 'large', 100)).toBe(2);
});

test('Chinese wraps between characters, and no other script takes the font for numbers', () => {
  const box = { x: 0, y: 0, w: 100, h: 60 };
  expect(fontFor('客厅的落地灯', box, 'huge')).toBe('titleBold');
  expect(fontFor('Вкл', box, 'huge')).toBe('titleBold');
});

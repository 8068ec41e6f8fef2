import type { Color } from '../../pkjs/scene/color';
import { isEmoji, builtInWidth } from '../../pkjs/scene/font-widths';
import { FONTS, type FontName } from '../../pkjs/scene/fonts';
import type { Canvas } from './canvas';
import { EMOJI_GLYPH, glyphSheet, MISSING_GLYPH, type Glyph } from './glyphs';
import type { TextBox } from './shapes';
import { layOut } from './text-layout';

const SHARE_ON_THE_LEFT = { left: 0, center: 0.5, right: 1 };

function glyphFor(character: string, font: FontName): Glyph | undefined {
  const sheet = glyphSheet(font);
  const key = isEmoji(character.codePointAt(0) ?? 0) ? EMOJI_GLYPH : character;
  return sheet[key] ?? sheet[MISSING_GLYPH];
}

export function paintText(canvas: Canvas, textBox: TextBox, color: Color): void {
  const { font, box, alignment } = textBox;
  layOut(textBox).forEach((line, index) => {
    let left =
      box.x + Math.floor((box.w - builtInWidth(line, font)) * SHARE_ON_THE_LEFT[alignment]);
    for (const character of line) {
      const advance = builtInWidth(character, font);
      const [top, ...rows] = glyphFor(character, font) ?? [0];
      const area = {
        x: left,
        y: box.y + index * FONTS[font].lineHeight + top,
        w: advance,
        h: rows.length,
      };
      canvas.eachPixel(area, (x, y) => {
        if (Math.floor(rows[y - area.y] / 2 ** (x - area.x)) % 2) canvas.stroke(x, y, color);
      });
      left += advance;
    }
  });
}

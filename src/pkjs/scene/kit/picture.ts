// A picture in bands. Shapes reach the watch in order, so a progress mark after each band shows
// just how far the picture has come, with no message of its own.
import type { Bitmap, Shape } from '../model';
import { boxOf, screenOf, snappedIn } from './box';
import { picture, rect, ROUND, text } from './shapes';
import type { Theme } from './theme';

const BAND_HEIGHT = 36;
const MARK_WIDTH = 76;
/** The page and its control. */
const FIXED_BYTES = 60;
/** What progress marks and the strips' own headers leave of the rest. */
const ROW_SHARE = 0.78;

export function rowBudget(capacity: number): number {
  return Math.floor((capacity - FIXED_BYTES) * ROW_SHARE);
}

export function pictureShapes(theme: Theme, bitmap: Bitmap, showsProgress: boolean): Shape[] {
  const { width, height, rows } = bitmap;
  const area = snappedIn(screenOf(theme), width, height);
  const count = Math.max(1, Math.floor(Math.min(height / BAND_HEIGHT, rows.length / 400)));
  const rowAt = (band: number): number => Math.floor((height * band) / count);
  const byteAt = (band: number): number => (rowAt(band) * rows.length) / height;
  // Where the last band will cover it.
  const lastBand = boxOf(area.x, area.y + rowAt(count - 1), width, 24);
  const mark = snappedIn(lastBand, Math.min(width, MARK_WIDTH), 24);
  const rail = boxOf(mark.x, mark.y + 18, mark.w, 6);
  const shapes: Shape[] = [];
  for (let band = 0; band < count; band++) {
    const part = {
      ...bitmap,
      height: rowAt(band + 1) - rowAt(band),
      rows: rows.subarray(byteAt(band), byteAt(band + 1)),
    };
    if (showsProgress && band) {
      const percent = `${Math.round((100 * band) / count)}%`;
      shapes.push(
        rect(mark, theme.paper),
        text(boxOf(mark.x, mark.y, mark.w, 18), theme.ink, percent, 'mediumBold'),
        rect(rail, theme.track, ROUND),
        rect(boxOf(rail.x, rail.y, (rail.w * band) / count, rail.h), theme.ink, ROUND),
      );
    }
    shapes.push(picture(boxOf(area.x, area.y + rowAt(band), width, part.height), part));
  }
  return shapes;
}

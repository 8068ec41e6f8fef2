// The pictures of one open panel: loaded once, and kept as bitmaps.
import { toBitmap } from '../../images/bitmap';
import { decodeImage } from '../../images/decode';
import type { Image, Pixels } from '../../images/pixels';
import { scale, sizeIn } from '../../images/scale';
import { logEvent } from '../../log';
import { nothing, type Cancel } from '../../platform/timers';
import { BLACK, CLEAR, INK, WHITE } from '../../scene/color';
import type { Bitmap } from '../../scene/model';
import type { Stage } from '../../scene/source';
import { success, type Result } from '../../values/result';
import type { Files } from '.';
import { withEffects, type Effects } from './effects';
import { decodeLvglImage } from './lvgl-image';
import { baseName } from './paths';

export interface Picture {
  /** In the file. Absent until it has loaded. */
  width?: number;
  height?: number;
  bitmap(width: number, height: number, effects?: Effects): Bitmap | undefined;
}

export interface Pictures {
  /** Loads these, by drive path or URL, and again when the `version` rises. Stops loading others. */
  keep(wanted: { name: string; version: number }[]): void;
  get(name: string): Picture;
}

interface Entry {
  name: string;
  version: number;
  /** Present while it loads. */
  stop?: Cancel;
  image?: Image;
  bitmaps: Record<string, Bitmap | undefined>;
}

const MOST_PICTURES = 48;
const MOST_BITMAPS_EACH = 8;
/** Of the scene's bytes, what one picture may take. */
const LARGEST_SHARE = 0.6;

/** An icon in black or in white alone takes whichever of the two can be seen. */
function inked(bitmap: Bitmap): Bitmap {
  const colors = bitmap.palette.filter((color) => color !== CLEAR);
  const isIcon =
    bitmap.palette.length === 2 &&
    colors.length === 1 &&
    (colors[0] === BLACK || colors[0] === WHITE);
  return isIcon ? { ...bitmap, palette: bitmap.palette.map((color) => color && INK) } : bitmap;
}

export function pictureStore(files: Files, stage: Stage): Pictures {
  const { display } = stage;
  /** Those wanted last come first. */
  let entries: Entry[] = [];
  const find = (name: string): Entry | undefined => entries.filter((each) => each.name === name)[0];

  function fitted(pixels: Pixels, width: number, height: number): Pixels {
    const fits = pixels.width <= width && pixels.height <= height;
    return fits ? pixels : scale(pixels, sizeIn(pixels, { width, height }, 'contain'));
  }

  function load(entry: Entry): void {
    function finish(result: Result<Image>): void {
      entry.stop = undefined;
      if (!result.ok) return logEvent(`Picture ${baseName(entry.name)}: ${result.cause}`);
      entry.image = {
        ...fitted(result.value, display.width, display.height),
        natural: result.value.natural,
      };
      entry.bitmaps = {};
      stage.invalidate();
    }
    let stopDecoding = nothing;
    entry.stop?.();
    entry.stop = () => {
      stopFetching();
      stopDecoding();
    };
    const stopFetching = files.bytes(entry.name, (bytes) => {
      if (!bytes.ok) return finish(bytes);
      const lvgl = decodeLvglImage(bytes.value, 4 * display.width * display.height);
      if (lvgl) finish(success(lvgl));
      else stopDecoding = decodeImage(bytes.value, finish);
    });
  }

  function bitmapOf(
    entry: Entry,
    width: number,
    height: number,
    effects?: Effects,
  ): Bitmap | undefined {
    if (!entry.image) return undefined;
    const key = JSON.stringify([width, height, effects]);
    if (!entry.bitmaps[key]) {
      if (Object.keys(entry.bitmaps).length >= MOST_BITMAPS_EACH) entry.bitmaps = {};
      const pixels = effects ? withEffects(entry.image, effects) : entry.image;
      const size = {
        width: Math.min(width, display.width),
        height: Math.min(height, display.height),
      };
      entry.bitmaps[key] = inked(
        toBitmap(pixels, { ...size, display, maxBytes: stage.capacity * LARGEST_SHARE }),
      );
    }
    return entry.bitmaps[key];
  }

  return {
    keep(wanted) {
      const kept: Entry[] = [];
      for (const { name, version } of wanted) {
        if (kept.length >= MOST_PICTURES) break;
        const entry = find(name) ?? { name, version: -1, bitmaps: {} };
        if (entry.version < 0) entries.push(entry);
        if (version > entry.version) load(entry);
        entry.version = Math.max(version, entry.version);
        if (kept.indexOf(entry) < 0) kept.push(entry);
      }
      const others = entries.filter((entry) => kept.indexOf(entry) < 0);
      others.forEach((entry) => entry.stop?.());
      entries = kept
        .concat(others.filter((entry) => entry.image && !entry.stop))
        .slice(0, MOST_PICTURES);
    },
    get(name) {
      const entry = find(name);
      return {
        ...entry?.image?.natural,
        bitmap: (width, height, effects) => entry && bitmapOf(entry, width, height, effects),
      };
    },
  };
}

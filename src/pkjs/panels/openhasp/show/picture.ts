import { clamp } from '../../../scene/clamp';
import { baseName } from '../../files/paths';
import type { Pictures } from '../../files/pictures';
import { stringOf, type HaspObject } from '../tree/objects';
import type { KindFields, StyledObject } from './presenter';
import { glyphRuns } from './text';

const SIDE_WHILE_MISSING = 48;
const UNZOOMED = 256;

/** A `src` that is no path or address is shown as text, which is how glyphs become pictures. */
export function fileOf(img: HaspObject): string | undefined {
  const src = stringOf(img, 'src');
  return /^(\w+:|\/)|\.(png|bin|jpe?g)$/i.test(src) ? src : undefined;
}

export function img(styled: StyledObject, pictures: Pictures): KindFields {
  const { object, box, number, size } = styled;
  const file = fileOf(object);
  if (!file) {
    const runs = glyphRuns(styled.text('src'));
    return runs.length ? { kind: 'label', runs, middle: true } : { kind: 'box' };
  }
  if (!styled.paint('image').opacity) return { kind: 'box' };
  const picture = pictures.get(file);
  const [w, h] = [
    box.w || picture.width || SIDE_WHILE_MISSING,
    box.h || picture.height || SIDE_WHILE_MISSING,
  ];
  const zoom = Math.max(1, number('zoom')) / UNZOOMED;
  const grown = (side: number): number => Math.max(1, Math.round(side * zoom));
  const effects = {
    tint: size('image_recolor'),
    tintShare: clamp(size('image_recolor_opa') / 255, 0, 1),

    degrees: number('angle') / 10,
  };
  return {
    kind: 'picture',
    name: baseName(file),
    box: {
      x: box.x + number('offset_x') + Math.round((w - grown(w)) / 2),
      y: box.y + number('offset_y') + Math.round((h - grown(h)) / 2),
      w: grown(w),
      h: grown(h),
    },
    bitmap: (width, height) => picture.bitmap(width, height, effects),
  };
}

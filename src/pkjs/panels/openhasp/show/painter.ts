// From an object's styles to paints and looks.
import { clamp } from '../../../scene/clamp';
import type { Paint } from '../../../scene/kit/palette';
import { channelsOf, fromChannels } from '../../../scene/rgb';
import type { Look, Stroke } from '../../model/elements';
import { numberOf, type HaspObject } from '../tree/objects';
import { stateOf, styleOf, type Theme } from '../tree/theme';

/** A suffix is a part plus a state. Default: the main part, in the state that the object is in. */
export interface Painter {
  state: number;
  /** From 0 to 1, with that of the object's parents. */
  opacity: number;
  style(name: string, suffix?: number): number | string | undefined;
  size(name: string, suffix?: number): number;
  /** Of a family such as `line`, or with another of its colours, such as `scale_end_color`. */
  paint(family: string, suffix?: number, color?: string): Paint;
  stroke(suffix?: number): Stroke | undefined;
  /** `letters` is the family that styles its text. */
  look(suffix?: number, letters?: 'text' | 'value'): Look;
}

/** What the theme's fonts 0 to 3 measure, in units of its usual one. */
const THEME_FONTS = [0.75, 1, 1.5, 2];

export function painterFor(theme: Theme, object: HaspObject, parentOpacity: number): Painter {
  const state = stateOf(object);
  const style = (name: string, suffix = state): number | string | undefined =>
    styleOf(theme, object, name, suffix);
  const size = (name: string, suffix?: number): number => Number(style(name, suffix) ?? 0);
  const share = (value: number | string | undefined): number =>
    clamp(Number(value ?? 255), 0, 255) / 255;
  const opacity = parentOpacity * share(numberOf(object, 'opacity')) * share(style('opa_scale'));

  function paint(family: string, suffix?: number, color = `${family}_color`): Paint {
    let rgb = Number(style(color, suffix) ?? style('text_color', suffix));
    const end =
      family === 'bg' && size('bg_grad_dir', suffix) ? style('bg_grad_color', suffix) : undefined;
    if (end !== undefined) {
      const other = channelsOf(Number(end));
      rgb = fromChannels(channelsOf(rgb).map((level, place) => (level + other[place]) >> 1));
    }
    return { rgb, opacity: opacity * share(style(`${family}_opa`, suffix)) };
  }

  function stroke(suffix?: number): Stroke | undefined {
    const line = { paint: paint('line', suffix), width: size('line_width', suffix) };
    return line.width > 0 && line.paint.opacity ? line : undefined;
  }

  /** An outline stands in for a border that is not there. */
  function edge(family: string, suffix?: number): Look['border'] {
    const sides =
      Number((family === 'border' ? style('border_side', suffix) : undefined) ?? 15) & 15;
    const border = { paint: paint(family, suffix), width: size(`${family}_width`, suffix), sides };
    return border.width > 0 && sides && border.paint.opacity ? border : undefined;
  }

  function look(suffix?: number, letters = 'text'): Look {
    const fill = paint('bg', suffix);
    const font = Number(style(`${letters}_font`, suffix) ?? 1);
    return {
      fill: size('bg_opa', suffix) && fill.opacity ? fill : undefined,
      radius: Math.max(0, size('radius', suffix)),
      border: edge('border', suffix) ?? edge('outline', suffix),
      ink: paint(letters, suffix),
      fontSize: font < 8 ? theme.fontSize * (THEME_FONTS[font] ?? 1) : Math.min(font, 255),
    };
  }

  return { state, opacity, style, size, paint, stroke, look };
}

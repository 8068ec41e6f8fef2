// A colour wheel: Up and Down turn it, a held Select changes the shade, and Select sends.
import type { Channel, ColorFormat } from '../../document/model';
import { clamp } from '../../scene/clamp';
import { colorFromChannels, type Color } from '../../scene/color';
import { fromHsv, HUES, toHsv } from '../../scene/hsv';
import { inset, NOWHERE, snappedIn, stack } from '../../scene/kit/box';
import { localAction, localRange } from '../../scene/kit/controls';
import { framed, type Frame } from '../../scene/kit/frame';
import { rimmedKnob, ringIn } from '../../scene/kit/gauges';
import { arc, icon, rect, ringKnob, ROUND, text } from '../../scene/kit/shapes';
import { label } from '../../scene/kit/text-fit';
import type { Shape } from '../../scene/model';
import { channelsOf } from '../../scene/rgb';
import type { Page, Session } from '../parts/session';
import { colorCodec } from '../value/colors';

const NAMES = HUES.concat('Warm', 'White');
const WARM = HUES.length;
const WARM_HUE = 36;
const HUE_STEP = 360 / HUES.length;
/** Saturation and value. */
const SHADES = [
  [100, 100],
  [50, 100],
  [100, 50],
];

function wheelColor(place: number, shade: number): number {
  const [saturation, value] = SHADES[shade];
  if (place < WARM) return fromHsv([place * HUE_STEP, saturation, value]);
  return fromHsv([WARM_HUE, place === WARM ? saturation / 3 : 0, value]);
}

/** The place and shade that come nearest. */
function nearest(rgb: number): number[] {
  const [hue, saturation, value] = toHsv(rgb);
  const place = Math.round(hue / HUE_STEP) % HUES.length;
  const isWarm = place === 1 && saturation < 42;
  const isTint = saturation >= 10 && !isWarm;
  return [
    isTint ? place : saturation < 10 ? WARM + 1 : WARM,
    value < 75 ? 2 : Number(isTint && saturation < 75),
  ];
}

export function watchColor(rgb: number): Color {
  return colorFromChannels(channelsOf(rgb));
}

export function colorWidget(
  widget: Channel & { color_format: ColorFormat },
  session: Session,
  title?: string,
): Page {
  const { theme } = session;
  const binding = session.bind(widget, colorCodec(widget.color_format));
  let draft: number[] | undefined;

  const choice = (): number[] => draft ?? nearest(binding.value() ?? wheelColor(0, 0));
  const shown = (): number | undefined =>
    draft || !(widget.read || binding.value() !== undefined)
      ? wheelColor(choice()[0], choice()[1])
      : binding.value();

  function move(places: number, shades: number): void {
    const [place, shade] = choice();
    draft = [(place + places + NAMES.length) % NAMES.length, (shade + shades) % SHADES.length];
  }
  const controls: Frame = {
    up: { ...localAction('up', () => move(1, 0)), icon: 'up' },
    down: { ...localAction('down', () => move(-1, 0)), icon: 'down' },
    select: {
      name: 'send',
      icon: 'check',
      mustBeSeen: true,
      run(reply) {
        const rgb = shown();
        draft = undefined;
        if (rgb === undefined) reply({ outcome: 'failed', text: 'Choose a colour first' });
        else binding.set(rgb, reply);
      },
    },
    hold: { ...localAction('shade', () => move(0, 1)), label: 'shade' },
  };

  return () => {
    const [place, shade] = choice();
    const rgb = shown();
    const status = draft ? undefined : binding.status();
    return framed(theme, { ...(widget.write && controls), title, status }, (body) => {
      const { area, inside, angles } = ringIn(theme, body);
      const thickness = theme.size(10, 14);
      const part = angles.sweep / NAMES.length;
      const travel = { start: angles.start + part / 2, sweep: angles.sweep - part };
      // Dots, since the watch takes as long over a short arc as over a quarter of a circle.
      const dot = (_: string, each: number): Shape => {
        const spot = arc(area, theme.ink, thickness, {
          start: travel.start + each * part,
          sweep: 0,
        });
        return ringKnob(spot, watchColor(wheelColor(each, shade)), thickness + 4);
      };
      const wheel = theme.color
        ? [arc(inset(area, thickness / 2 - 1), theme.ink, 2, travel), ...NAMES.map(dot)]
        : [arc(area, theme.track, thickness, angles), arc(area, theme.ink, 1, angles)];
      const size = clamp(inside.h * 0.4, 28, 64);
      const [top, middle, bottom] = stack(inside, size, theme.size(24, 32), theme.size(14, 20));
      const swatch = snappedIn(top, size);
      const name = text(middle, theme.ink, NAMES.join('\n'), theme.size('largeBold', 'titleBold'));
      const core = theme.color && rgb !== undefined ? watchColor(rgb) : theme.paper;
      const knob = rimmedKnob(theme, arc(area, core, thickness, travel));
      const control = localRange('hue', (value) => (draft = [value, shade]), {
        box: widget.write ? area : NOWHERE,
        value: place,
        max: NAMES.length - 1,
        wraps: true,
        keys: widget.write ? ['up', 'down'] : [],
        drag: travel,
        shapes: wheel.concat(rgb === undefined ? [] : knob.concat({ ...name, option: 0 })),
      });
      const face =
        rgb === undefined || !theme.color
          ? [icon(swatch, theme.ink, 'palette')]
          : [rect(swatch, watchColor(rgb), ROUND), rect(swatch, theme.ink, ROUND, 2)];
      return [
        control,
        ...face,
        label(rgb === undefined ? middle : bottom, theme.ink, binding.text(rgb), 'largeBold'),
      ];
    });
  };
}

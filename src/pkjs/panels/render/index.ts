// One element as scene items: its shapes, inside the control that works them if it has one.
import { merged } from '../../text/json';
import { loadNow } from '../../platform/lazy';
import { clamp } from '../../scene/clamp';
import { inkOn } from '../../scene/color';
import { inset, shorterSide } from '../../scene/kit/box';
import { control } from '../../scene/kit/controls';
import { rect, ROUND, when } from '../../scene/kit/shapes';
import type { Bitmap, Control, ControlEvent, Item, RangeControl, Shape } from '../../scene/model';
import type { Reply } from '../../values/answer';
import type { Range } from '../model/elements';
import { drawColorPicker, HUE, isRing, pickerRange } from './color-picker';
import {
  radiusOf,
  takesFocus,
  type DrawContext,
  type Drawer,
  type Leaf,
  type LeafKind,
} from './context';
import { drawArc, drawGauge, drawMeter, drawRoundFocus, drawSpinner } from './dials';
import { drawPlot } from './plot';
import { drawBar, drawDropdown, drawRoller } from './ranges';
import {
  drawButton,
  drawCheckbox,
  drawEntry,
  drawLed,
  drawLine,
  drawPicture,
  drawPlain,
  drawSwitch,
  drawToggle,
} from './simple';

const MOST_PRESSES = 40;
const KEPT_CODES = 8;

let codes: { text: string; side: number; bitmap?: Bitmap }[] = [];

const drawQr: Drawer<'qr'> = (element, ctx) => {
  const { text } = element;
  const side = shorterSide(ctx.box);
  let [code] = codes.filter((each) => each.text === text && each.side === side);
  if (!code) {
    code = { text, side, bitmap: loadNow(import('./qr-code')).qrBitmap(text, side) };
    codes = codes.slice(-KEPT_CODES).concat(code);
  }
  const picture = {
    kind: 'picture' as const,
    name: 'QR code too large',
    bitmap: () => code.bitmap,
  };
  return drawPicture(merged(element as Omit<typeof element, 'kind'>, picture), ctx);
};

const DRAWERS: { [K in LeafKind]: Drawer<K> } = {
  box: drawPlain,
  label: drawPlain,
  button: drawButton,
  toggle: drawToggle,
  switch: drawSwitch,
  checkbox: drawCheckbox,
  led: drawLed,
  spinner: drawSpinner,
  line: drawLine,
  picture: drawPicture,
  colorPicker: drawColorPicker,
  roller: drawRoller,
  dropdown: drawDropdown,
  bar: drawBar,
  slider: drawBar,
  arc: drawArc,
  meter: drawMeter,
  gauge: drawGauge,
  qr: drawQr,
  plot: drawPlot,
  entry: drawEntry,
};

function roundStep(span: number): number {
  let step = 1;
  for (let i = 0; span / step > MOST_PRESSES; i++) step *= i % 3 === 1 ? 2.5 : 2;
  return step;
}

type Behaviour = Partial<Control> & Pick<Control, 'control'>;

function ranging({ value, min, max, step }: Range, more: Partial<RangeControl>): Behaviour {
  const range = { value: clamp(value, min, max), min, max, step: step ?? roundStep(max - min) };
  return merged(merged(range, more), { control: 'range' as const });
}

/** Undefined for what has no value of its own. */
function behaviourOf(element: Leaf, { box, display }: DrawContext): Behaviour | undefined {
  if ('on' in element) return { control: 'toggle', value: element.on ? 1 : 0 };
  if ('range' in element) {
    return ranging(element.range, { drag: 'span' in element ? element.span : 'bar' });
  }
  if ('options' in element) {
    const range = { value: element.selected, min: 0, max: element.options.length - 1, step: 1 };
    const wheel = element.kind === 'roller' && { drag: 'wheel' as const, wraps: element.wraps };
    return ranging(range, merged(wheel || {}, { inverted: true }));
  }
  if (element.kind === 'colorPicker') {
    const drag = isRing(box) ? { start: 0, sweep: 359 } : 'bar';
    return ranging(pickerRange(element), { drag, wraps: element.channel === HUE });
  }
  const dictates = element.kind === 'entry' && display.microphone && !element.phrases.length;
  return dictates ? { control: 'dictation' } : undefined;
}

export function controlKey({ key, kind }: Leaf): string {
  return `${key}:${kind}`;
}

/** The watch's own focus ring is square, which does not suit what is round. */
function drawOwnFocus(ctx: DrawContext): Shape[] {
  const { element, box, ring, paper } = ctx;
  if ('span' in element || (element.kind === 'colorPicker' && isRing(box)))
    return drawRoundFocus(ctx);
  const isRound = radiusOf(element.look, ctx) >= 0.45 * shorterSide(box);
  if (!isRound || ring || /slider|roller|dropdown|colorPicker/.test(element.kind)) return [];
  return [when('focused', rect(inset(box, -3), inkOn(paper), ROUND, 2))];
}

export function drawElement(ctx: DrawContext): Item[] {
  const { element } = ctx;
  const shapes = (DRAWERS[element.kind] as Drawer<LeafKind>)(element, ctx);
  const behaviour = behaviourOf(element, ctx);
  if (!takesFocus(element)) {
    if (!behaviour) return shapes;
    // It is only here to hold the value that its shapes follow.
    return [control(element.key, merged(behaviour, { shapes }))];
  }
  const { box } = ctx;
  const focus = drawOwnFocus(ctx);
  const focusable = {
    key: controlKey(element),
    box: ctx.ring ?? box,
    order: ctx.order,
    focus: focus.length ? ('own' as const) : undefined,
    shapes: shapes.concat(focus),
    onEvent: (event: ControlEvent, reply: Reply) => element.onEvent?.(event, reply),
  };
  return [merged(behaviour ?? { control: 'button', holds: element.holds }, focusable) as Control];
}

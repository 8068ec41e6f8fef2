// The points of a chart.
import type { ChartWidget, Json } from '../../document/model';
import { FIRST_TIME } from '../../scene/kit/ticks';
import type { Point } from '../../scene/model';
import { isObject, parseJson, textOf } from '../../text/json';
import { calibrated, fromDevice, numberIn } from '../../values/numbers';
import { valueAt } from '../../values/path';
import type { Codec } from './binding';
import { numberCodec } from './codecs';

export const LAST_TIME = 1e14;
const FIRST_TIME_IN_SECONDS = 1e9;

const X_KEYS = ['x', 't', 'time', 'timestamp', 'last_changed'];
const Y_KEYS = ['y', 'v', 'value', 'state'];

function pick(item: Json, path: string | undefined, keys: string[]): Json | undefined {
  if (!path) return isObject(item) ? item[keys.filter((key) => key in item)[0]] : undefined;
  const found = valueAt(item, path);
  return found.ok ? found.value : undefined;
}

function positionOf(x: Json | undefined): number {
  if (x === undefined || x === null) return NaN;
  const number = isNaN(Number(x)) ? Date.parse(textOf(x)) : Number(x);
  if (number >= LAST_TIME) return NaN;
  return number >= FIRST_TIME_IN_SECONDS && number < FIRST_TIME ? number * 1000 : number;
}

/** Undefined unless `value` is a list: of numbers, of [x, y] pairs or of objects. */
export function seriesIn(value: Json, widget: Partial<ChartWidget>): Point[] | undefined {
  const list = typeof value === 'string' ? parseJson(value) : value;
  if (!Array.isArray(list)) return undefined;
  const points: Point[] = [];
  const inListOrder: Point[] = [];
  list.forEach((item, place) => {
    const pair = Array.isArray(item) ? item : [undefined, item];
    const x = positionOf(pick(item, widget.x, X_KEYS) ?? pair[0]);
    const raw = numberIn(pick(item, widget.y, Y_KEYS) ?? pair[1]);
    if (raw === undefined) return;
    const y = fromDevice(calibrated(raw, widget.read ?? {}), widget);
    inListOrder.push([place, y]);
    if (!isNaN(x)) points.push([x, y]);
  });
  return points.length < inListOrder.length ? inListOrder : points.sort((a, b) => a[0] - b[0]);
}

/** The value of a series is its last. */
export function chartCodec(widget: ChartWidget): Codec<number> {
  const { parse, encode, text } = numberCodec(widget);
  return {
    parse: (seen) => seriesIn(seen.value, widget)?.pop()?.[1] ?? parse(seen),
    encode,
    text,
  };
}

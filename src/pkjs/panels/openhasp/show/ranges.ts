// Bars, sliders and dials.
import { clamp } from '../../../scene/clamp';
import type { Angles } from '../../../scene/model';
import type { Range } from '../../model/elements';
import { PART } from '../tree/styles';
import { limitsOf, valOf } from '../tree/value';
import type { Presenter, StyledObject } from './presenter';

const MOST_TICKS = 120;
const MOST_LABELS = 24;
const [SYMMETRICAL, REVERSE] = [1, 2];

function rangeOf({ object, number }: StyledObject): Range {
  const [min, max] = limitsOf(object);
  const from = 'start_value' in object.values ? clamp(number('start_value'), min, max) : undefined;
  return { value: valOf(object), min, max: Math.max(max, min + 1), from };
}

function turned(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

function reversed({ start, sweep }: Angles): Angles {
  return { start: turned(start + sweep), sweep: -sweep };
}

/** A plate's degrees start at 3 o'clock. */
function arcSpan({ number }: StyledObject, suffix: string): Angles {
  const [start, end] = [number(`start_angle${suffix}`), number(`end_angle${suffix}`)];
  return {
    start: turned(start + number('rotation') + 90),
    sweep: turned(end - start) || (end === start ? 0 : 360),
  };
}

/** Its gap is at the bottom. */
function dialSpan({ number }: StyledObject): Angles {
  const sweep = clamp(number('angle'), 0, 360);
  return { start: turned(Math.round(number('rotation') - sweep / 2)), sweep };
}

function indicated(styled: StyledObject, span: Angles): Angles | undefined {
  const { values } = styled.object;
  if (values.adjustable) return undefined;
  if ('end_angle10' in values) return arcSpan(styled, '10');
  if (values.type !== SYMMETRICAL) return undefined;
  const { value, min, max } = rangeOf(styled);
  const sweep = Math.round(span.sweep * ((value - min) / (max - min) - 0.5));
  return { start: turned(Math.round(span.start + span.sweep / 2)), sweep };
}

export const bar: Presenter = (styled) => ({
  kind: 'bar',
  range: rangeOf(styled),
  indicator: styled.paint('bg', PART.indicator + styled.state),
});

export const slider: Presenter = (styled) => ({
  kind: 'slider',
  range: rangeOf(styled),
  indicator: styled.paint('bg', PART.indicator + styled.state),
  knob: styled.paint('bg', PART.knob + styled.state),
});

export const arc: Presenter = (styled) => {
  const { number, state } = styled;
  const span = arcSpan(styled, '');
  return {
    kind: 'arc',
    range: rangeOf(styled),
    span: number('type') === REVERSE ? reversed(span) : span,
    filled: indicated(styled, span),
    track: styled.stroke(),
    indicator: styled.stroke(PART.indicator + state),
    knob: number('adjustable') ? styled.paint('bg', PART.knob + state) : undefined,
  };
};

export const linemeter: Presenter = (styled) => ({
  kind: 'meter',
  range: rangeOf(styled),
  span: styled.number('type') ? reversed(dialSpan(styled)) : dialSpan(styled),
  ticks: clamp(styled.number('line_count'), 2, MOST_TICKS),
  active: styled.paint('line'),
  inactive: styled.paint('line', undefined, 'scale_end_color'),
});

export const gauge: Presenter = (styled) => {
  const { number, paint } = styled;
  const range = rangeOf(styled);
  const count = clamp(number('label_count'), 0, MOST_LABELS);
  const divisor = Math.pow(10, clamp(number('format'), 0, 4));
  const labels: string[] = [];
  for (let place = 0; place < count; place++) {
    const value = range.min + ((range.max - range.min) * place) / Math.max(1, count - 1);
    labels.push(String((value / divisor) | 0));
  }
  return {
    kind: 'gauge',
    range,
    span: dialSpan(styled),
    ticks: clamp(number('line_count'), 2, MOST_TICKS),
    labels,
    scale: paint('line'),
    needle: paint('line', PART.indicator + styled.state),
    critical: {
      from: number('critical_value'),
      paint: paint('line', undefined, 'scale_end_color'),
    },
  };
};

// Labels, buttons, toggles and decoration.
import { now } from '../../../platform/timers';
import { clamp } from '../../../scene/clamp';
import type { Run } from '../../../scene/kit/rich-text';
import type { Align } from '../../../scene/model';
import { valueOf } from '../tree/objects';
import { PART, STATE } from '../tree/styles';
import { isToggle, valOf } from '../tree/value';
import { formatTime } from './clock';
import type { Presenter, StyledObject } from './presenter';

function textFields({ runs, text }: StyledObject): { runs: Run[]; align: Align } {
  const template = text('template');
  return {
    runs: runs(template ? formatTime(template, new Date(now())) : text('text')),
    align: text('align').replace(/^(auto)?$/, 'left') as Align,
  };
}

/** The suffixes for off and on, whichever the object is now: the watch toggles it by itself. */
function toggleStates({ state }: StyledObject): [number, number] {
  return [state & ~STATE.checked, state | STATE.checked];
}

export const label: Presenter = (styled) => {
  const { box } = styled;
  const mode = styled.text('mode');
  const size = {
    w: mode === 'expand' ? 0 : box.w,
    h: mode === 'expand' || mode === 'break' ? 0 : box.h,
  };
  return {
    kind: 'label',
    ...textFields(styled),
    box: { ...box, ...size },
    wraps: mode !== 'crop' && mode !== 'expand',
  };
};

export const btn: Presenter = (styled) => {
  const { object, look } = styled;
  const [off, on] = toggleStates(styled);
  if (!isToggle(object))
    return { kind: 'button', ...textFields(styled), pressedLook: look(STATE.pressed) };
  return {
    kind: 'toggle',
    ...textFields(styled),
    on: !!valOf(object),
    look: look(off),
    onLook: look(on),
  };
};

export const toggleSwitch: Presenter = (styled) => {
  const { object, look, paint } = styled;
  const [off, on] = toggleStates(styled);
  return {
    kind: 'switch',
    on: !!valOf(object),
    look: look(off),
    onLook: { ...look(on), fill: paint('bg', PART.indicator + on) },
    knob: paint('bg', PART.knob + styled.state),
  };
};

export const checkbox: Presenter = (styled) => {
  const [off, on] = toggleStates(styled);
  return {
    kind: 'checkbox',
    ...textFields(styled),
    box: { ...styled.box, w: 0, h: 0 },
    on: !!valOf(styled.object),
    look: styled.look(off),
    onLook: styled.look(on),
    mark: styled.paint('bg', PART.indicator + on),
  };
};

export const led: Presenter = ({ object }) => ({ kind: 'led', brightness: valOf(object) / 255 });

export const spinner: Presenter = ({ stroke, number, state }) => {
  const indicator = stroke(PART.indicator + state);
  if (!indicator) return { kind: 'box' };
  const sweep = clamp(number('angle'), 1, 360) * (number('direction') ? -1 : 1);
  return {
    kind: 'spinner',
    track: stroke(),
    indicator,
    sweep,
    period: Math.max(1, number('speed')),
  };
};

export const line: Presenter = ({ object, box, number, stroke }) => {
  const points = valueOf(object, 'points') as [number, number][];
  const extent = (axis: number): number => Math.max(1, ...points.map((point) => point[axis]));
  const size = (given: number, axis: number): number =>
    (number('auto_size') ? 0 : given) || extent(axis);
  const [w, h] = [size(box.w, 0), size(box.h, 1)];
  const lineStroke = stroke();
  if (!lineStroke || points.length < 2) return { kind: 'box' };
  return {
    kind: 'line',
    box: { ...box, w, h },
    points: points.map(([x, y]) => [x, number('y_invert') ? h - y : y]),
    stroke: lineStroke,
  };
};

export const qrcode: Presenter = ({ box, number, text }) => {
  const side = Math.max(1, number('size'));
  return { kind: 'qr', text: text('text'), box: { ...box, w: side, h: side } };
};

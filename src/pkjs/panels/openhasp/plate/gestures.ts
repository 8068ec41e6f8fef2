// The watch reports a whole press; a plate reports its every stage, differently for each type.
import { clamp } from '../../../scene/clamp';
import type { ControlEvent } from '../../../scene/model';
import type { JsonObject } from '../../../text/json';
import { describeColor } from '../read/values';
import { detach, numberOf, stringOf, type HaspObject } from '../tree/objects';
import { CHANNELS, hsvOf, setHsv } from '../tree/picker';
import type { ObjectType } from '../tree/types';
import { chosenText, isToggle, limitsOf, shareWithGroup, valOf } from '../tree/value';
import type { Gesture } from './events';

type Handler = (gesture: Gesture, type: ControlEvent['type'], value: number) => void;

const STAGES: Record<string, string[] | undefined> = {
  tap: ['down', 'up'],
  long: ['down', 'long'],
  hold: ['hold'],
  release: ['release'],
};

function setVal({ plate, object }: Gesture, value: number): void {
  object.values.val = value;
  shareWithGroup(plate.state.pages, object, valOf(object));
}

function choice(object: HaspObject, val = valOf(object)): JsonObject {
  return { val, text: chosenText(object, val) };
}

/** An object with an `action` publishes nothing. */
const press: Handler = ({ plate, object, send, perform }, type) => {
  const { action } = object.values;
  for (const event of STAGES[type] ?? []) {
    if (action) perform(action, event);
    else send(event);
    shareWithGroup(
      plate.state.pages,
      object,
      Number(event !== 'up' && event !== 'release'),
      [0, 1],
    );
  }
};

const toggle: Handler = (gesture, _, value) => {
  gesture.send('down', { val: Number(!value) });
  setVal(gesture, value);
  gesture.send('up', { val: valOf(gesture.object) });
};

/** `down` with the old value, `changed` for each step, and `up` with the last. */
function drag(
  { object, send }: Gesture,
  type: string,
  describe: () => JsonObject,
  move: () => void,
): void {
  if (object.draft === undefined) {
    if (type === 'cancel') return;
    send('down', describe());
  }
  const before = JSON.stringify(describe());
  move();
  if (JSON.stringify(describe()) !== before) send('changed', describe());
  object.draft = type === 'change' ? valOf(object) : undefined;
  if (type !== 'change') send('up', describe());
}

const slide: Handler = (gesture, type, value) =>
  drag(
    gesture,
    type,
    () => ({ val: valOf(gesture.object) }),
    () => setVal(gesture, value),
  );

const pickColor: Handler = (gesture, type, value) => {
  const { object } = gesture;
  const channel = CHANNELS.indexOf(stringOf(object, 'mode'));
  if (type === 'tap') return void (object.values.mode = CHANNELS[(channel + 1) % CHANNELS.length]);
  function describe(): JsonObject {
    const [h, s, v] = hsvOf(object);
    return {
      ...describeColor('color', numberOf(object, 'color')),
      h,
      s,
      v,
    };
  }
  const level = clamp(value, 0, channel ? 100 : 359);
  drag(gesture, type, describe, () =>
    setHsv(
      object,
      hsvOf(object).map((old, place) => (place === channel ? level : old)),
    ),
  );
};

/** Options that are only passed on the way are not reported. A plate too sends `changed` last. */
const choose: Handler = (gesture, type, value) => {
  const { object, send } = gesture;
  object.draft = type === 'change' ? value : undefined;
  if (type === 'change') return;
  object.values.open = false;
  if (type === 'cancel') return;
  // A tap is on a list that a command opened, so the object itself was never touched.
  for (const event of type === 'tap' ? [] : ['down', 'up']) send(event, choice(object));
  setVal(gesture, value);
  send('changed', choice(object));
};

const pressKey: Handler = ({ object, send }, _, value) => {
  const { values } = object;
  const checked = object.checked ?? [];
  for (const event of ['changed', 'down', 'up']) send(event, choice(object, value));
  values.val = value;
  if (!values.toggle) return;
  object.checked = values.one_check ? [] : checked;
  object.checked[value] = !!values.one_check || !checked[value];
};

const answer: Handler = ({ object, send }, _, value) => {
  for (const event of ['down', 'up']) send(event, choice(object, value));
  detach(object);
};

const turnTab: Handler = (gesture, _, value) => {
  setVal(gesture, value);
  gesture.send('changed', choice(gesture.object));
};

const HANDLERS: Partial<Record<ObjectType, Handler>> = {
  slider: slide,
  cpicker: pickColor,
  roller: choose,
  dropdown: choose,
  btnmatrix: pressKey,
  msgbox: answer,
  tabview: turnTab,
};

function handlerOf(object: HaspObject): Handler {
  if (isToggle(object)) return toggle;
  return object.values.adjustable ? slide : (HANDLERS[object.type] ?? press);
}

/** Whether the object knows only presses, and so also long ones and an `action`. */
export function isPlain(object: HaspObject): boolean {
  return handlerOf(object) === press;
}

export function work(gesture: Gesture, event: ControlEvent): void {
  const { object } = gesture;
  const value = 'value' in event ? event.value : 0;
  const [min, max] = object.type === 'cpicker' ? [0, value] : limitsOf(object);
  handlerOf(object)(gesture, event.type, clamp(value, min, max));
}

import {
  isBlank,
  isBlankOrSpaces,
  isObject,
  merged,
  own,
  put,
  type Json,
  type JsonObject,
} from '../../text/json';
import { BUTTON_NAMES, type StatefulButton } from '../model';
import {
  everyKey,
  LEFTOVER,
  objectOf,
  spelling,
  type Keys,
  type Report,
  type Shape,
} from './field';
import { commandShape, readingShape } from './requests';
import { checkSequence, hasShow, listLengths } from './sequences';

/** `"1"` as 1 and `"true"` as true, which a button compares alike. `"1.0"` stays as it is. */
function unquoted(value: Json): Json {
  if (Array.isArray(value)) return value.map(unquoted);
  if (value === 'true' || value === 'false') return value === 'true';
  const isNumber = typeof value === 'string' && isFinite(+value) && String(+value) === value;
  return isNumber ? +value : value;
}

/** Stateful's form saves `good` and `bad` as text. */
function prepareStatus(typed: JsonObject): JsonObject {
  const status = merged(typed, {});
  for (const key of ['good', 'bad']) if (key in typed) status[key] = unquoted(typed[key]);
  return status;
}

const READING = merged(readingShape(), { prepare: prepareStatus });
const STATUS_KEYS = everyKey(READING);
const STATUS = objectOf(READING, { required: true });

const STATEFUL_KEYS: Keys = { status: STATUS, toggle: { type: 'flag' } };
const PRESS_KEYS: Keys = {
  confirm: { type: 'flag', rare: true },
  exit: { type: 'flag', rare: true },
  index: { type: 'number', whole: true, min: 0, internal: true },
};

function hasTarget({ url, topic }: JsonObject): boolean {
  return !isBlank(url) || !isBlank(topic);
}

function impliedType(button: JsonObject): number {
  const reads = isObject(button.status) && hasTarget(button.status);
  if (hasTarget(button)) return reads ? 1 : 0;
  return reads ? 2 : 3;
}

/** In 2021 Stateful kept a type 2 button's reading on the button itself. */
function isFrom2021(button: JsonObject): boolean {
  const { status } = button;
  if (spelling(button.type) !== '2') return false;
  if (isBlank(status)) return 'url' in button || 'topic' in button;
  return (
    isObject(status) && !hasTarget(status) && isBlank(status.variable) && !isBlank(button.variable)
  );
}

function prepareButton(typed: JsonObject): JsonObject {
  if (isBlankOrSpaces(typed.type)) return merged(typed, { type: impliedType(typed) });
  if (!isFrom2021(typed)) return typed;
  const button: JsonObject = {};
  const status: JsonObject = {};
  for (const key of Object.keys(typed)) {
    put(own(STATUS_KEYS, key) ? status : button, key, typed[key]);
  }
  button.status = status;
  return button;
}

function checkStateful(button: StatefulButton, report: Report): void {
  checkSequence(button, report);
  if (hasShow(button)) report.warn('shows its status, so "show" has no effect');
  if (!button.toggle) return;
  if (listLengths(button).indexOf(2) < 0) {
    report.warn('needs a "data" or "url" list of two: what turns it on, then off', 'toggle');
  }
  if (button.status.good === undefined && button.status.bad === undefined) {
    report.warn('needs "good" and "bad" in the status, to tell on from off', 'toggle');
  }
}

const BUTTON: Shape = {
  keys: { type: { type: 'choice', choices: [0, 1, 2, 3], words: 'button_type' } },
  prepare: prepareButton,
  fork: {
    by: 'type',
    options: {
      0: commandShape(false, PRESS_KEYS),
      1: merged(commandShape(false, merged(STATEFUL_KEYS, PRESS_KEYS)), { finish: checkStateful }),
      2: { keys: merged({ status: STATUS }, PRESS_KEYS) },
      // Stateful leaves these on buttons of any type.
      3: { keys: { variable: LEFTOVER, good: LEFTOVER, bad: LEFTOVER } },
    },
  },
};

export const BUTTONS: Shape = { keys: {} };
for (const name of BUTTON_NAMES) BUTTONS.keys[name] = objectOf(BUTTON, { default: {} });

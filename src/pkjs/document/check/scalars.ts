// Reading a text, number, flag or choice in the spellings that people and forms use.
import { compiledIcon, currentKey } from '../../icons/keys';
import { ICON_NAMES } from '../../icons/table';
import {
  spelling,
  type ChoiceField,
  type FlagField,
  type NumberField,
  type TextField,
  type TextForm,
} from '../keys/field';
import type { Json } from '../model';
import { faultInPath } from '../path';
import { suggestion } from '../suggest';

type Scalar = string | number | boolean;
/** The settled value, or why there is none. */
type Outcome = Scalar | { cause: string; at?: number; isWarning?: boolean };

export const HTTP_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
export const COLOR = /^(?:#|0[xX])?((?:[0-9a-fA-F]{3}){1,2})$/;
export const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/;

/** Names a value in a cause without repeating text, which may be a secret in the wrong place. */
export function describeKind(value: Json): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value) return 'an object';
  return typeof value === 'string' ? 'text' : String(value);
}

function describeValue(value: Json): string {
  return typeof value === 'string' && value.length <= 16
    ? JSON.stringify(value)
    : describeKind(value);
}

function readColor(typed: string): Outcome {
  const digits = COLOR.exec(typed.trim())?.[1].toLowerCase();
  if (!digits)
    return { cause: `expected a colour such as "#0055aa", found ${describeValue(typed)}` };
  return '#' + (digits.length === 3 ? digits.replace(/./g, '$&$&') : digits);
}

function readLine(place: string, typed: string): Outcome {
  if (/[\r\n]/.test(typed)) return { cause: `${place} cannot hold a line break` };
  return typed.indexOf('\0') < 0 ? typed : { cause: `${place} cannot hold a NUL character` };
}

function readPattern(typed: string): Outcome {
  try {
    new RegExp(typed);
    return typed;
  } catch (error) {
    // The runtime's words start with the expression, which may hold a secret.
    const reason = (error as Error).message.replace(/^[^]*: /, '');
    return { cause: `is no regular expression: ${reason.toLowerCase()}` };
  }
}

function readStateIcon(typed: string): Outcome {
  const key = currentKey(typed.trim());
  const cause = 'is no built-in icon, so it is not shown' + suggestion(key, ICON_NAMES);
  return compiledIcon(key) ? key : { cause, isWarning: true };
}

const TEXT_FORMS: Partial<Record<TextForm, (typed: string) => Outcome>> = {
  color: readColor,
  icon: (typed) => currentKey(typed.trim()),
  url: (typed) => readLine('a URL', typed.trim()),
  method: (typed) =>
    HTTP_TOKEN.test(typed.trim())
      ? typed.trim().toUpperCase()
      : { cause: 'expected one word, such as GET or POST' },
  // Only brackets with more than a position can be at fault. Other paths leave the parser unloaded.
  path: (typed) => (/\[(?!\d+\])/.test(typed) && faultInPath(typed)) || typed,
  pattern: readPattern,
  state_icon: readStateIcon,
  header_name: (typed) =>
    HTTP_TOKEN.test(typed.trim()) ? typed.trim() : { cause: 'expected one word, such as X-Token' },
  header: (typed) => readLine('a header', typed),
  topic: (typed) =>
    /[+#]/.test(typed) ? { cause: 'a topic to publish to cannot hold a wildcard (+ or #)' } : typed,
  topic_filter: (typed) =>
    /[^/][+#]|\+[^/]|#[^]/.test(typed)
      ? { cause: 'a wildcard (+ or #) must be a whole level of the topic, and # the last' }
      : typed,
};

function readText({ form }: TextField, typed: Json): Outcome {
  if (form === 'color' && typeof typed === 'number') {
    return { cause: 'this number could be decimal or hex; write a colour such as "#0055aa"' };
  }
  const takesNumbers = form !== 'url' && form !== 'method';
  if (typeof typed === 'object' || (typeof typed !== 'string' && !takesNumbers)) {
    return { cause: `expected text, found ${describeValue(typed)}` };
  }
  const settle = form && TEXT_FORMS[form];
  return settle ? settle(String(typed)) : String(typed);
}

function readNumber(field: NumberField, typed: Json): Outcome {
  const { min = -Infinity, above = -Infinity, max = Infinity, whole } = field;
  const number = DECIMAL.test(spelling(typed)) ? Number(spelling(typed)) : NaN;
  if (!isFinite(number) || (whole && number % 1)) {
    return { cause: `expected a ${whole ? 'whole ' : ''}number, found ${describeValue(typed)}` };
  }
  if (number < min) return { cause: `must be at least ${min}` };
  if (number <= above) return { cause: `must be more than ${above}` };
  return number > max ? { cause: `must be at most ${max}` } : number || 0;
}

function readFlag(typed: Json): Outcome {
  if (/^(true|1|yes|on)$/.test(spelling(typed))) return true;
  if (/^(false|0|no|off)$/.test(spelling(typed))) return false;
  return { cause: `expected true or false, found ${describeValue(typed)}` };
}

function readChoice({ choices }: ChoiceField, typed: Json): Outcome {
  const names = choices.map(String);
  const place = names.indexOf(spelling(typed));
  if (place >= 0) return choices[place];
  const hint = suggestion(spelling(typed), names);
  return { cause: `expected one of ${names.join(', ')}, found ${describeValue(typed)}${hint}` };
}

export function readScalar(
  field: TextField | NumberField | FlagField | ChoiceField,
  typed: Json,
): Outcome {
  if (field.type === 'text') return readText(field, typed);
  if (field.type === 'number') return readNumber(field, typed);
  return field.type === 'flag' ? readFlag(typed) : readChoice(field, typed);
}

// Getting and setting an object's properties, and calling its methods.
import { suggestion } from '../../../document/suggest';
import { isObject, own, type Json, type JsonObject } from '../../../text/json';
import { unwrapJson } from '../read/json';
import type { Warn } from '../read/jsonl';
import { describeColor, toFlag, toInteger, toText } from '../read/values';
import { detach, LAST_PAGE, nextSerial, numberOf, valueOf, type HaspObject } from './objects';
import { parseLike, PARSERS } from './parsers';
import { isColorStyle, isFlagStyle, STYLE_NAMES, styleKey, toStyleValue } from './styles';
import { stateOf, styleOf, type Theme } from './theme';
import { DEFAULTS, isPropertyOfAnyType } from './types';
import { chosenText, tabsOf, valOf } from './value';

const MOST_STYLES = 200;

function restack(object: HaspObject, place: 'push' | 'unshift'): void {
  detach(object);
  object.parent?.children[place](object);
}

export const METHODS: Record<string, (object: HaspObject) => void> = {
  delete: detach,
  clear: (object) => (object.children = []),
  to_front: (object) => restack(object, 'push'),
  to_back: (object) => restack(object, 'unshift'),
  open: (object) => (object.values.open = true),
  close: (object) => (object.values.open = false),
};

/** What else changes with a property. */
const EFFECTS: Record<string, (object: HaspObject) => void> = {
  color: (object) => delete object.hsv,
  text: (object) => {
    const tab = tabsOf(object)[valOf(object)];
    if (tab) tab.values.text = object.values.text;
  },
  src: (object) => (object.version = nextSerial()),
  auto_close: (object) => delete object.closesAt,
  options: (object) => delete object.checked,

  val: (object) => {
    // As on a plate, the value now places an arc's indicator.
    delete object.values.start_angle10;
    delete object.values.end_angle10;
    if (object.type !== 'btnmatrix') return;
    object.checked = [];
    if (valOf(object) >= 0) object.checked[valOf(object)] = true;
  },
};

function canonical(property: string): string {
  return property
    .toLowerCase()
    .replace(/^txt$/, 'text')
    .replace(/_angle1$/, '_angle10');
}

export function setProperty(object: HaspObject, property: string, value: Json, warn: Warn): void {
  const name = canonical(property);
  const usual = own(DEFAULTS[object.type], name);
  const style = styleKey(object.type, name);
  const refuse = (): void =>
    warn(`"${property}" cannot be ${JSON.stringify(value).slice(0, 40)}`, property);

  if (usual !== undefined) {
    const parser = own(PARSERS, name);
    const parsed = parser ? parser(value, usual, object.type) : parseLike(usual, name, value);
    const page = /^(prev|next|back)$/.test(name) ? toInteger(value) : 1;
    if (parsed === undefined || page < 1 || page > LAST_PAGE) return refuse();
    object.values[name] = parsed;
    own(EFFECTS, name)?.(object);
  } else if (style) {
    const parsed = toStyleValue(style.name, value);
    const key = style.name + style.suffix;
    const hasRoom = key in object.styles || Object.keys(object.styles).length < MOST_STYLES;
    if (parsed === undefined || !hasRoom) return refuse();
    object.styles[key] = parsed;
  } else if (name === 'jsonl') {
    const properties = unwrapJson(value);
    if (!isObject(properties)) return refuse();
    setProperties(object, properties, (cause) => warn(cause, property));
  } else if (name === 'vis') {
    object.values.hidden = !toFlag(value);
  } else if (own(METHODS, name)) {
    METHODS[name](object);
  } else if (
    !/^(comment.*|page|id|obj|objid|parentid|skip)$/.test(name) &&
    !isPropertyOfAnyType(name)
  ) {
    const known = Object.keys(DEFAULTS[object.type]).concat(STYLE_NAMES);
    warn(
      `unknown property ${JSON.stringify(toText(property).slice(0, 40))}${suggestion(name, known)}`,
      property,
    );
  }
}

export function setProperties(object: HaspObject, properties: JsonObject, warn: Warn): void {
  for (const key of Object.keys(properties)) setProperty(object, key, properties[key], warn);
}

const COMPUTED: Record<string, (object: HaspObject) => Json | undefined> = {
  id: ({ id }) => id,
  obj: ({ type }) => type,
  parentid: ({ parent }) => parent?.id,
  vis: ({ values }) => !values.hidden,
  count: (object) => (object.type === 'tabview' ? tabsOf(object).length : undefined),
  val: (object) => (valueOf(object, 'val') === undefined ? undefined : valOf(object)),
  text: (object) =>
    /^(roller|dropdown|tabview)$/.test(object.type) ? chosenText(object) : undefined,
};

/** The reply to a query, such as `{"val": 1}`; undefined if the object has no such property. */
export function getProperty(
  theme: Theme,
  object: HaspObject,
  property: string,
): JsonObject | undefined {
  const name = canonical(property);
  const value = own(COMPUTED, name)?.(object) ?? valueOf(object, name);
  if (value !== undefined) {
    return name === 'color' ? describeColor(name, numberOf(object, name)) : { [property]: value };
  }
  const style = styleKey(object.type, name);
  if (!style) return undefined;
  const usual = /opa(_scale)?$/.test(style.name) && !/bg|recolor/.test(style.name) ? 255 : 0;
  const found = styleOf(
    theme,
    object,
    style.name,
    style.name === name ? stateOf(object) : style.suffix,
  );
  if (isColorStyle(style.name)) return describeColor(style.name, Number(found ?? 0));
  return {
    [property]: isFlagStyle(style.name) ? !!found : (found ?? (name === 'value_str' ? '' : usual)),
  };
}

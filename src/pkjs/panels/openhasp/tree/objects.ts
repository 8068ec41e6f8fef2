import type { Hsv } from '../../../scene/hsv';
import { own, type Json, type JsonObject } from '../../../text/json';
import { DEFAULTS, type ObjectType } from './types';

export const LAST_PAGE = 12;
export const LAST_ID = 254;

/** A page is the object with id 0. */
export interface HaspObject {
  type: ObjectType;
  page: number;
  id: number;
  /** Tells it from an earlier object with the same id. */
  serial: number;
  parent?: HaspObject;
  /** Back to front. */
  children: HaspObject[];
  /** The properties that have been set. */
  values: JsonObject;
  /** By name, part and state, such as `bg_color10`. */
  styles: Record<string, number | string | undefined>;
  /** Of a button matrix, by button. */
  checked?: boolean[];
  /** Of a colour picker, whose hue must survive black and white. */
  hsv?: Hsv;
  /** The value that the user is stepping through. */
  draft?: number;
  /** Of a picture: rises when `src` is set, since the same address may hold a new one. */
  version?: number;
  /** Of a message box with `auto_close`. */
  closesAt?: number;
  /** Of a page: the places that `circle_arrange` gave, by id. */
  places?: Record<number, JsonObject | undefined>;
}

let counted = 0;

export function nextSerial(): number {
  return ++counted;
}

export function createObject(
  type: ObjectType,
  page: number,
  id: number,
  parent?: HaspObject,
): HaspObject {
  const object = {
    type,
    page,
    id,
    serial: nextSerial(),
    parent,
    children: [],
    values: {},
    styles: {},
  };
  parent?.children.push(object);
  return object;
}

/** Pages 0 to 12. */
export function createPages(startPage: number): HaspObject[] {
  const pages: HaspObject[] = [];
  for (let number = 0; number <= LAST_PAGE; number++) {
    const page = createObject('page', number, 0);
    page.values = {
      prev: number > 1 ? number - 1 : LAST_PAGE,
      next: (number % LAST_PAGE) + 1,
      back: startPage,
    };
    pages.push(page);
  }
  return pages;
}

export function findObject(root: HaspObject, id: number): HaspObject | undefined {
  if (root.id === id) return root;
  for (const child of root.children) {
    const found = findObject(child, id);
    if (found) return found;
  }
  return undefined;
}

export function visitAll(objects: HaspObject[], visit: (object: HaspObject) => void): void {
  for (const object of objects) {
    visit(object);
    visitAll(object.children, visit);
  }
}

export function detach(object: HaspObject): void {
  const { parent } = object;
  if (parent) parent.children = parent.children.filter((child) => child !== object);
}

/** Undefined for a property that the object's type lacks. */
export function valueOf({ values, type }: HaspObject, name: string): Json | undefined {
  const value = own(values, name);
  return value === undefined ? own(DEFAULTS[type], name) : value;
}

export function numberOf(object: HaspObject, name: string): number {
  return Number(valueOf(object, name) ?? 0);
}

export function stringOf(object: HaspObject, name: string): string {
  return String(valueOf(object, name) ?? '');
}

// From the YAML form of a plate's pages to JSONL.
import type { Json } from '../../pkjs/document/model';
import { applyLine } from '../../pkjs/panels/openhasp/tree/build';
import { circlePlaces } from '../../pkjs/panels/openhasp/tree/circle';
import { createPages, LAST_ID, LAST_PAGE } from '../../pkjs/panels/openhasp/tree/objects';
import type { JsonObject } from '../../pkjs/text/json';
import { readYaml, type Remark } from './yaml-source';

export interface Conversion {
  jsonl: string;
  errors: Remark[];
  warnings: Remark[];
}

type Mapping = Map<unknown, unknown>;
type Fail = (path: unknown[], cause: string) => void;

interface Line {
  path: unknown[];
  properties: JsonObject;
}

/** Of the round plates that this form was made for. */
const USUAL_SCREEN = 480;

function toJson(value: unknown): Json {
  if (Array.isArray(value)) return value.map(toJson);
  if (!(value instanceof Map)) return value as Json;
  return Object.fromEntries([...value].map(([key, each]) => [String(key), toJson(each)]));
}

function isNumberUpTo(key: unknown, most: number): boolean {
  return /^\d+$/.test(String(key)) && Number(key) <= most;
}

/** By id, or as a list of lines that hold their own. */
function objectLines(objects: unknown, path: unknown[], page: JsonObject, fail: Fail): Line[] {
  if (!(objects instanceof Map) && !Array.isArray(objects)) {
    fail(path, 'expected objects by their ids, or a list of objects');
    return [];
  }
  return [...(objects as Mapping).entries()].flatMap(([key, object]) => {
    const here = [...path, key];
    const id: JsonObject = objects instanceof Map ? { id: Number(key) } : {};
    if ('id' in id && !isNumberUpTo(key, LAST_ID))
      fail(here, `an id is a number from 0 to ${LAST_ID}`);
    else if (!(object instanceof Map)) fail(here, "expected an object's properties");
    else return [{ path: here, properties: { ...page, ...id, ...(toJson(object) as JsonObject) } }];
    return [];
  });
}

/** `circle_arrange` becomes coordinates, so that a real plate can read the result too. */
function pageLines(page: number, settings: Mapping, path: unknown[], fail: Fail): Line[] {
  const { circle_arrange: circle, ...own } = toJson(
    new Map([...settings].filter(([key]) => key !== 'objects')),
  ) as JsonObject;
  const places = circle === undefined ? {} : circlePlaces(circle, USUAL_SCREEN);
  if (!places) fail([...path, 'circle_arrange'], 'circle_arrange needs a list of ids as "objects"');
  const objects = objectLines(settings.get('objects') ?? [], [...path, 'objects'], { page }, fail);
  for (const { properties } of objects) Object.assign(properties, places?.[Number(properties.id)]);
  const first = { path, properties: { page, id: 0, ...own } };
  return Object.keys(own).length ? [first, ...objects] : objects;
}

function linesOf(root: unknown, fail: Fail): Line[] {
  if (Array.isArray(root)) return objectLines(root, [], {}, fail);
  const pages: unknown = root instanceof Map ? root.get('pages') : undefined;
  if (Array.isArray(pages)) return objectLines(pages, ['pages'], {}, fail);
  if (!(pages instanceof Map)) {
    fail(['pages'], 'expected "pages:", with the pages under it by their numbers');
    return [];
  }
  return [...pages].flatMap(([key, settings]) => {
    const path = ['pages', key];
    if (!isNumberUpTo(key, LAST_PAGE)) fail(path, `a page is a number from 0 to ${LAST_PAGE}`);
    else if (settings instanceof Map) return pageLines(Number(key), settings, path, fail);
    else if (settings !== null) fail(path, 'expected the page\'s properties and its "objects"');
    return [];
  });
}

/** Glyphs are written as escapes, since no editor shows them. */
function jsonLine({ properties }: Line): string {
  const escape = (glyph: string): string => `\\u${glyph.charCodeAt(0).toString(16).toUpperCase()}`;
  return JSON.stringify(properties).replace(/[\ue000-\uf8ff]/g, escape) + '\n';
}

export function convertPages(yaml: string): Conversion {
  const { value, errors, remarkAt } = readYaml(yaml);
  const lines = errors.length
    ? []
    : linesOf(value, (path, cause) => errors.push(remarkAt(path, cause)));
  const warnings: Remark[] = [];
  const builder = { pages: createPages(1), page: 1, diameter: USUAL_SCREEN };
  for (const { path, properties } of lines) {
    applyLine(builder, properties, (cause, key) => warnings.push(remarkAt([...path, key], cause)));
  }
  return { jsonl: lines.map(jsonLine).join(''), errors, warnings };
}

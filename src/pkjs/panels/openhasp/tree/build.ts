// From one line of JSONL to a new or changed object.
import { suggestion } from '../../../document/suggest';
import { without, type JsonObject } from '../../../text/json';
import type { Warn } from '../read/jsonl';
import { toFlag, toInteger, toText } from '../read/values';
import { circlePlaces } from './circle';
import { createObject, findObject, LAST_ID, LAST_PAGE, visitAll, type HaspObject } from './objects';
import { setProperties } from './properties';
import { OBJECT_TYPES, typeNamed } from './types';

export interface Builder {
  pages: HaspObject[];
  /** Where a line without `page` goes: the page of the line before it. */
  page: number;
  /** The plate's shorter side. */
  diameter: number;
}

function create(
  root: HaspObject,
  id: number,
  line: JsonObject,
  warn: Warn,
): HaspObject | undefined {
  const name = toText(line.obj ?? line.objid ?? '').slice(0, 40);
  const type = typeNamed(name);
  const parentId = toInteger(line.parentid ?? 0);
  const parent = findObject(root, parentId);
  if (!name) warn(`p${root.page}b${id} does not exist, and needs an "obj" to be created`, 'id');
  else if (!type)
    warn(`unknown object type ${JSON.stringify(name)}${suggestion(name, OBJECT_TYPES)}`, 'obj');
  else if (!parent) warn(`the parent p${root.page}b${parentId} does not exist`, 'parentid');
  else if (type === 'tab' && parent.type !== 'tabview')
    warn('a tab needs a tabview as its parent', 'obj');
  else return createObject(type, root.page, id, parent);
  return undefined;
}

function arrange(root: HaspObject, object: HaspObject, warn: Warn): void {
  if (object !== root) setProperties(object, root.places?.[object.id] ?? {}, warn);
}

export function applyLine(builder: Builder, line: JsonObject, warn: Warn): void {
  if (toFlag(line.skip ?? false)) return;
  const root = builder.pages[toInteger(line.page ?? builder.page)];
  if (!root) return warn(`"page" must be from 0 to ${LAST_PAGE}`, 'page');
  builder.page = root.page;
  const id = toInteger(line.id ?? 0);
  if (id < 0 || id > LAST_ID) return warn(`"id" must be from 0 to ${LAST_ID}`, 'id');
  if (line.obj && line.id === undefined) return warn('an object needs an "id"', 'obj');

  const existing = findObject(root, id);
  const object = existing ?? create(root, id, line, warn);
  if (!object) return;
  setProperties(object, without(line, ['circle_arrange']), warn);
  if (!existing) arrange(root, object, warn);
  if (line.circle_arrange === undefined) return;
  const places = circlePlaces(line.circle_arrange, builder.diameter);
  if (!places) return warn('"circle_arrange" needs a list of ids as "objects"', 'circle_arrange');
  root.places = places;
  visitAll(root.children, (each) => arrange(root, each, warn));
}

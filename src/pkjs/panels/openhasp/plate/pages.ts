// The commands for pages and objects.
import { isObject } from '../../../text/json';

import { unwrapJson } from '../read/json';
import { readJsonl } from '../read/jsonl';
import { toText } from '../read/values';
import { applyLine, type Builder } from '../tree/build';
import { createPages, findObject, numberOf, visitAll, type HaspObject } from '../tree/objects';
import { getProperty, METHODS, setProperty } from '../tree/properties';
import { logPlate } from './interpreter';
import { publishState, shorterSide, topicOf, type Plate } from './plate';

const MOST_LOGGED = 10;

export function builderFor({ state, panel }: Plate, page = state.current): Builder {
  return { pages: state.pages, page, diameter: shorterSide(panel) };
}

/** Gives the page that the text ended on. */
export function loadJsonl(plate: Plate, text: string, firstPage?: number): number {
  const builder = builderFor(plate, firstPage);
  let logged = 0;
  function warnAt(cause: string): void {
    if (logged++ < MOST_LOGGED) logPlate(cause);
  }
  readJsonl(text, warnAt, (line, warn) => applyLine(builder, line, warn));
  return builder.page;
}

/** False for a page that there is not. */
export function showPage(plate: Plate, payload: string): boolean {
  const { state } = plate;
  const asked = unwrapJson(payload);
  // The integration's "next page" service sends the keyword in the payload as well.
  const target = toText(isObject(asked) ? (asked.page ?? 0) : asked)
    .trim()
    .toLowerCase()
    .replace(/^page /, '');
  const isLink = /^(prev|next|back)$/.test(target);
  const page = isLink
    ? numberOf(state.pages[state.current], target)
    : Number(target || state.current);
  if (!page || !state.pages[page]) return false;
  // Leaving a page ends the editing on it.
  if (page !== state.current)
    visitAll(state.pages[state.current].children, (each) => delete each.draft);
  state.current = page;
  publishState(plate, 'page', page);
  return true;
}

export function clearPage({ state, panel }: Plate, payload: string): boolean {
  const which = payload.trim().toLowerCase();
  if (which === 'all') state.pages = createPages(panel.start_page);
  const page: HaspObject | undefined = state.pages[Number(which || state.current)];
  if (page) page.children = [];
  return !!page || which === 'all';
}

/** `p1b2.text`, or as early releases wrote it, `p[1].b[2].text`. */
export const PROPERTY_COMMAND = /^p\[?(\d+)\]?\.?b\[?(\d+)\]?\.(.+)$/i;

/** Without a value it asks for the property, or calls the method. */
export function accessProperty(
  plate: Plate,
  [, page, id, property]: string[],
  value: string | undefined,
): void {
  const root: HaspObject | undefined = plate.state.pages[Number(page)];
  const object = root && findObject(root, Number(id));
  const warn = (cause: string): void => logPlate(`p${page}b${id}: ${cause}`);
  if (!object) return warn('no such object');
  if (value !== undefined || Object.keys(METHODS).indexOf(property.toLowerCase()) >= 0) {
    plate.state.lastEvent = undefined;
    return setProperty(object, property, value ?? '', warn);
  }
  const answer = getProperty(plate.state.theme, object, property);
  if (answer) publishState(plate, topicOf(plate, object), answer);
  else warn(`unknown property "${property}"`);
}

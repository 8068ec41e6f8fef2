import { isObject, own, type Json, type JsonObject } from '../text/json';
import { DOCUMENT, TILE } from './keys';
import { everyKey } from './keys/field';
import type { Path } from './problem';

/** A lone tile or a list of tiles as a whole document, and the steps that this adds to a path. */
export function asWholeDocument(typed: Json): { whole: JsonObject; added: Path } {
  if (!isObject(typed))
    return { whole: (typed as Json[]).length ? { tiles: typed } : {}, added: ['tiles'] };
  const isTile =
    !('tiles' in typed) &&
    Object.keys(everyKey(TILE)).some((key) => key in typed && !own(DOCUMENT.shape.keys, key));
  return isTile ? { whole: { tiles: [typed] }, added: ['tiles', 0] } : { whole: typed, added: [] };
}

// Opens a text that `readDocument` once accepted: quicker, and never stricter than it was then.
import { merged, parseJson, type Json } from '../text/json';
import { hasDefaultTile } from './check/cross-checks';
import { emptyFindings, normalise } from './check/normalise';
import { DOCUMENT, TILE } from './keys';
import { objectOf } from './keys/field';
import type { Document } from './model';
import { asWholeDocument } from './read';
import { parseText } from './text/parse';

function parse(text: string): Json {
  const strict = parseJson(text);
  if (strict !== undefined) return strict;
  const parsed = parseText(text);
  return parsed.ok ? parsed.value : { tiles: [] };
}

/** A tile is normalised when it is first used, so that a launch does not pay for all of them. */
export function reopenDocument(text: string): Document {
  const { whole } = asWholeDocument(parse(text));
  const settings = merged(whole, { tiles: [] });
  const document = normalise(DOCUMENT, settings, [], emptyFindings()) as unknown as Document;
  (Array.isArray(whole.tiles) ? whole.tiles : []).forEach((typed, index) => {
    let tile: Json;
    Object.defineProperty(document.tiles, index, {
      enumerable: true,
      get: () => (tile ??= normalise(objectOf(TILE), typed, [], emptyFindings())),
    });
  });
  if (!hasDefaultTile(document)) document.default_idx = 0;
  return document;
}

// Opens a text that `readDocument` once accepted: quicker, and never stricter than it was then.
import { hasDefaultTile } from './cross-checks';
import { DOCUMENT, TILE } from './document-keys';
import { objectOf } from './field';
import { merged } from './json';
import type { Document } from './model';
import { emptyNotes, normalise } from './normalise';
import { parseText } from './parse';
import { asWholeDocument } from './read';
import type { Json } from './request';

function parse(text: string): Json {
  try {
    return JSON.parse(text);
  } catch {
    const parsed = parseText(text);
    return parsed.ok ? parsed.value : { tiles: [] };
  }
}

/** A tile is normalised when it is first used, so that a launch does not pay for all of them. */
export function reopenDocument(text: string): Document {
  const { whole } = asWholeDocument(parse(text));
  const settings = merged(whole, { tiles: [] });
  const document = normalise(DOCUMENT, settings, [], emptyNotes()) as unknown as Document;
  (Array.isArray(whole.tiles) ? whole.tiles : []).forEach((typed, index) => {
    let tile: Json;
    Object.defineProperty(document.tiles, index, {
      enumerable: true,
      get: () => (tile ??= normalise(objectOf(TILE), typed, [], emptyNotes())),
    });
  });
  if (!hasDefaultTile(document)) document.default_idx = 0;
  return document;
}

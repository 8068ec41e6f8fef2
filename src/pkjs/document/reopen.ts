// Opens a text that `readDocument` once accepted: quicker, and never stricter than it was then.
import { isObject, merged, parseJson, without, type Json, type JsonObject } from '../text/json';
import { emptyFindings, normalise } from './check/normalise';
import { DOCUMENT, TILE } from './keys';
import { objectOf, optionOf, type Fork } from './keys/field';
import { handDownColors } from './keys/payloads';
import type { Document, FolderTile, Tile } from './model';
import { hasDefaultTile, putInFolder, type Tiles } from './model/tree';
import { MAX_FOLDER_DEPTH } from './text/limits';
import { parseText } from './text/parse';
import { asWholeDocument } from './whole';

function parse(text: string): Json {
  const strict = parseJson(text);
  if (strict !== undefined) return strict;
  const parsed = parseText(text);
  return parsed.ok ? parsed.value : { tiles: [] };
}

function isFolder(typed: Json, depth: number): typed is JsonObject & { tiles: Json[] } {
  if (depth >= MAX_FOLDER_DEPTH || !isObject(typed) || !Array.isArray(typed.tiles)) return false;
  return optionOf(TILE.fork as Fork, typed) === 'tiles';
}

function readTile(typed: Json, depth: number): Tile {
  const read = (value: Json): Tile =>
    normalise(objectOf(TILE), value, [], emptyFindings()) as unknown as Tile;
  // Before folders, `tiles` was an unknown key that any tile could have.
  if (!isFolder(typed, depth)) return read(isObject(typed) ? without(typed, ['tiles']) : typed);
  const folder = read(merged(typed, { tiles: [] })) as FolderTile;
  folder.tiles = lazyTiles(handDownColors(typed).tiles as Json[], depth + 1, folder);
  return folder;
}

/** A tile is normalised when it is first used, so that a launch does not pay for all of them. */
function lazyTiles(typedTiles: Json[], depth: number, folder?: FolderTile): Tiles {
  const tiles: Tiles = [];
  const folderPlaces: number[] = [];
  typedTiles.forEach((typed, place) => {
    let tile: Tile | undefined;
    const get = (): Tile => (tile ??= putInFolder(readTile(typed, depth), folder));
    Object.defineProperty(tiles, place, { enumerable: true, get });
    if (isFolder(typed, depth)) folderPlaces.push(place);
  });
  return Object.defineProperty(tiles, 'folderPlaces', { value: folderPlaces });
}

export function reopenDocument(text: string): Document {
  const { whole } = asWholeDocument(parse(text));
  const settings = merged(whole, { tiles: [] });
  const document = normalise(DOCUMENT, settings, [], emptyFindings()) as unknown as Document;
  document.tiles = lazyTiles(Array.isArray(whole.tiles) ? whole.tiles : [], 0);
  if (!hasDefaultTile(document)) document.default_idx = 0;
  return document;
}

// Finding tiles among folders.
import { TITLE_SLOT, type Document, type FolderTile, type Tile } from '.';
import type { Path } from '../problem';

/** A list that reads its tiles at first use says which are folders, so that none need be read. */
export type Tiles = Tile[] & { folderPlaces?: number[] };

/** The menu or a folder. Tiles have ids from 1: the menu's first, then each list's in turn. */
export interface TileList {
  /** Of its folder; 0 for the menu. */
  id: number;
  folder?: FolderTile;
  tiles: Tile[];
  /** The id of its first tile, less one. */
  before: number;
  /** Where its `tiles` stand in the document. */
  segments: Path;
}

const FOLDER_KEY = 'its folder';
let listed: { document: Document; lists: TileList[] } | undefined;

export function titleOf(tile: Tile): string {
  return 'buttons' in tile ? tile.payload.texts[TITLE_SLOT] : tile.payload.title;
}

/** Tells a tile its folder, in a way that no copy or text of the tile shows. */
export function putInFolder(tile: Tile, folder: FolderTile | undefined): Tile {
  const isObject = typeof tile === 'object' && tile;
  return isObject
    ? Object.defineProperty(tile, FOLDER_KEY, { value: folder, enumerable: false, writable: true })
    : tile;
}

/** The folders around `tile`, the outermost first. */
export function foldersAround(tile: object): FolderTile[] {
  const folder = (tile as Record<string, FolderTile | undefined>)[FOLDER_KEY];
  return folder ? foldersAround(folder).concat(folder) : [];
}

function folderPlacesIn(tiles: Tiles): number[] {
  const isFolder = (place: number): boolean => Array.isArray((tiles[place] as FolderTile)?.tiles);
  return tiles.folderPlaces ?? tiles.map((_, place) => place).filter(isFolder);
}

export function listsOf(document: Document): TileList[] {
  if (listed?.document === document) return listed.lists;
  const lists: TileList[] = [{ id: 0, tiles: document.tiles, before: 0, segments: ['tiles'] }];
  let count = document.tiles.length;
  for (let next = 0; next < lists.length; next++) {
    const { tiles, before, segments } = lists[next];
    for (const place of folderPlacesIn(tiles)) {
      const folder = tiles[place] as FolderTile;
      const id = before + place + 1;
      lists.push({
        id,
        folder,
        tiles: folder.tiles,
        before: count,
        segments: segments.concat(place, 'tiles'),
      });
      count += folder.tiles.length;
    }
  }
  listed = { document, lists };
  return lists;
}

export function countTiles(document: Document): number {
  return listsOf(document).reduce((count, { tiles }) => count + tiles.length, 0);
}

export function listHolding(document: Document, id: number): TileList | undefined {
  return listsOf(document).filter(
    ({ before, tiles }) => id > before && id <= before + tiles.length,
  )[0];
}

/** `index` is a tile's id less one: its place, for a tile of the menu. */
export function tileNumbered(document: Document, index: number): Tile | undefined {
  const list = listHolding(document, index + 1);
  return list?.tiles[index - list.before];
}

/** Folders too. */
export function everyTile(document: Document): { tile: Tile; segments: Path }[] {
  const found: { tile: Tile; segments: Path }[] = [];
  for (const { tiles, segments } of listsOf(document)) {
    tiles.forEach((tile, place) => found.push({ tile, segments: segments.concat(place) }));
  }
  return found;
}

/** Does `putInFolder` for a document that has been read whole. */
export function linkFolders(document: Document): Document {
  for (const { tiles, folder } of listsOf(document)) {
    for (const tile of tiles) putInFolder(tile, folder);
  }
  return document;
}

/** The innermost tile on a path, if any, and the rest of the path. */
export function tileOnPath(document: Document, segments: Path): { tile?: Tile; rest: Path } {
  let tile: Tile | undefined;
  let rest = segments;
  for (; rest[0] === 'tiles' && typeof rest[1] === 'number'; rest = rest.slice(2)) {
    tile = ((tile as FolderTile | undefined) ?? document).tiles[rest[1]];
  }
  return { tile, rest };
}

export function hasDefaultTile({ default_idx, tiles }: Document): boolean {
  return default_idx >= 0 && default_idx < Math.max(1, tiles.length);
}

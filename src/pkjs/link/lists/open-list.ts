// An open folder, with the numbers by which the watch names it and its rows.
import type { Document, Tile } from '../../document/model';
import { titleOf, type TileList } from '../../document/model/tree';
import { nothing } from '../../platform/timers';
import type { Display } from '../../scene/display';
import { MOST_ROWS, type Folder, type FolderRow } from '../../scene/folder';
import { hashText } from '../../text/hash';
import { TileFolder, TileRow } from './tile-folder';

/** Keeps hashed ids positive, and apart from the document's. */
const HASHED = 0x40000000;

/** Of the tile that a list's rows came from, and so theirs. */
export type Colors = Pick<Tile['payload'], 'color' | 'highlight'>;

interface Contents {
  rows: FolderRow[];
  ids: number[];
}

export class OpenList {
  readonly folder: Folder;
  private read: Contents | undefined;

  constructor(
    readonly id: number,
    readonly title: string,
    readonly colors: Colors | undefined,
    open: (changed: () => void) => Folder,
    changed: () => void,
  ) {
    this.folder = open(() => {
      this.read = undefined;
      changed();
    });
  }

  /** For a list of the document, whose rows never change. */
  get tileList(): TileList | undefined {
    return this.folder instanceof TileFolder ? this.folder.list : undefined;
  }

  get rows(): FolderRow[] {
    return this.contents().rows;
  }

  /** A hash of its path, so that a row keeps its id when the script starts again. */
  get ids(): number[] {
    return this.contents().ids;
  }

  row(id: number): FolderRow | undefined {
    return this.rows[this.ids.indexOf(id)];
  }

  private contents(): Contents {
    if (this.read) return this.read;
    const rows = this.folder.rows().slice(0, MOST_ROWS);
    const ids = rows.map((row) =>
      row instanceof TileRow ? row.tileId : HASHED + (hashText(`${this.id}/${row.id}`) % HASHED),
    );
    // Two rows that the watch could not tell apart are better not shown than mistaken.
    const isUnique = (_: unknown, place: number): boolean =>
      ids[place] < HASHED || ids.indexOf(ids[place]) === ids.lastIndexOf(ids[place]);
    return (this.read = { rows: rows.filter(isUnique), ids: ids.filter(isUnique) });
  }
}

export function openTileList(
  document: Document,
  display: Display,
  list: TileList,
  changed = nothing,
): OpenList {
  const title = list.folder ? titleOf(list.folder) : '';
  const open = (tell: () => void): Folder => new TileFolder(document, display, list, tell);
  return new OpenList(list.id, title, undefined, open, changed);
}

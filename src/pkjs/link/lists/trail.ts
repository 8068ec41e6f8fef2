// The lists that lead to what the watch shows. Each stays open while the user is inside it.
import type { Document } from '../../document/model';
import { listsOf } from '../../document/model/tree';
import { nothing } from '../../platform/timers';
import type { Display } from '../../scene/display';
import type { Folder, FolderRow } from '../../scene/folder';
import { OpenList, openTileList } from './open-list';
import { TileRow } from './tile-folder';

const GONE = 'No longer there';

export class Trail {
  private lists: OpenList[];
  private wanted: number[] = [];

  constructor(
    document: Document,
    display: Display,
    private changed: () => void,
  ) {
    this.lists = [openTileList(document, display, listsOf(document)[0], changed)];
  }

  /** `folders` are ids, the outermost first. */
  go(folders: number[]): void {
    this.wanted = folders;
    let kept = 1;
    while (kept < this.lists.length && this.lists[kept].id === folders[kept - 1]) kept++;
    const left = this.lists.splice(kept, Infinity);
    for (const list of left.reverse()) list.folder.close();
  }

  /**
   * The innermost list. A script that has started again may not have its row yet: an empty one then
   * stands in, until `changed` gives reason to ask again.
   */
  current(): OpenList {
    const { lists, wanted } = this;
    while (lists.length <= wanted.length) {
      const outer = lists[lists.length - 1];
      const id = wanted[lists.length - 1];
      const row = outer.row(id);
      const target = row?.target;
      if (!row || !target || !('folder' in target)) return this.standIn(outer);
      const colors = row instanceof TileRow ? row.tile.payload : outer.colors;
      lists.push(new OpenList(id, row.title, colors, (tell) => target.folder(tell), this.changed));
    }
    return lists[lists.length - 1];
  }

  /** In any open list. */
  row(id: number): FolderRow | undefined {
    return this.lists.map((list) => list.row(id)).filter(Boolean)[0];
  }

  close(): void {
    this.go([]);
    this.lists[0].folder.close();
  }

  private standIn(outer: OpenList): OpenList {
    const notice = (): string => noticeOfMissingRow(outer);
    const folder: Folder = { rows: () => [], notice, show: nothing, close: nothing };
    return new OpenList(this.wanted[this.wanted.length - 1], '', undefined, () => folder, nothing);
  }
}

export function noticeOfMissingRow(list: OpenList): string {
  return list.rows.length ? GONE : list.folder.notice();
}

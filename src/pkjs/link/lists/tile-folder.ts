// The document's menu, or one of its folders, as a list on the watch.
import type { Document, Tile } from '../../document/model';
import { listsOf, titleOf, type TileList } from '../../document/model/tree';
import type { Cancel } from '../../platform/timers';
import type { Display } from '../../scene/display';
import type { Folder, FolderRow, Target } from '../../scene/folder';
import type { LiveValue } from '../../values/answer';
import { followValue, hasMenuValue, targetOf } from './targets';

/** Reads its tile only when asked, since a list may be far longer than what the watch holds. */
export class TileRow implements FolderRow {
  readonly id: string;
  /** Its tile's icon key says more, since that may be the user's own picture. */
  readonly icon = 'default';
  readonly tileId: number;
  value?: LiveValue;

  constructor(
    readonly document: Document,
    private display: Display,
    private list: TileList,
    private place: number,
  ) {
    this.tileId = list.before + place + 1;
    this.id = String(this.tileId);
  }

  get tile(): Tile {
    return this.list.tiles[this.place];
  }

  get title(): string {
    return titleOf(this.tile);
  }

  get target(): Target | undefined {
    const { document, display, tile } = this;
    if (!('tiles' in tile)) return targetOf(document, tile, display);
    const [list] = listsOf(document).filter(({ id }) => id === this.tileId);
    return { folder: (changed) => new TileFolder(document, display, list, changed) };
  }
}

export class TileFolder implements Folder {
  private all: TileRow[] = [];
  private followed: { row: TileRow; stop: Cancel }[] = [];

  constructor(
    private document: Document,
    display: Display,
    readonly list: TileList,
    private changed: () => void,
  ) {
    for (let place = 0; place < list.tiles.length; place++) {
      this.all.push(new TileRow(document, display, list, place));
    }
  }

  rows(): TileRow[] {
    return this.all;
  }

  notice(): string {
    return 'No tiles yet';
  }

  show(ids: string[]): void {
    const isShown = (row: TileRow): boolean => ids.indexOf(row.id) >= 0;
    for (const { row, stop } of this.followed.filter((each) => !isShown(each.row))) {
      stop();
      row.value = undefined;
    }
    this.followed = this.followed.filter(({ row }) => isShown(row));
    for (const row of this.all.filter(isShown)) {
      if (!this.followed.some((each) => each.row === row)) this.follow(row);
    }
  }

  close(): void {
    this.show([]);
  }

  private follow(row: TileRow): void {
    const { tile } = row;
    if (!hasMenuValue(tile)) return;
    const stop = followValue(this.document, tile, (value) => {
      row.value = value;
      this.changed();
    });
    if (stop) this.followed.push({ row, stop });
  }
}

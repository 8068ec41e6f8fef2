// Keeps the live values of the menu or of a tile's buttons current on the watch.
import { followButtons } from '../actions/buttons';
import { TITLE_SLOT, type Document } from '../document/model';
import { loadNow } from '../platform/lazy';
import type { Cancel } from '../platform/timers';
import { joinBytes, u16 } from '../text/bytes';
import type { LiveValue } from '../values/answer';
import type { ViewFrame } from './frames';
import type { Outbox } from './outbox';
import { packStatusText } from './press-history';
import { throttle } from './throttle';
import { hasMenuValue } from './tile-run';
import { WIRE } from './wire';

const { PHONE, OUTCOME, VIEW, MENU } = WIRE;

interface Row {
  packed: number[];
  isSent: boolean;
}

interface Followed {
  tile: number;
  rows: Row[];
  stop: Cancel;
}

function packValue(tile: number, slot: number, { state, text, stale }: LiveValue): number[] {
  const outcome = stale
    ? OUTCOME.STALE
    : state === 'good'
      ? OUTCOME.GOOD
      : state === 'bad'
        ? OUTCOME.BAD
        : OUTCOME.OK;
  return [tile, slot, outcome].concat(packStatusText(text));
}

export class LiveView {
  private serial = -1;
  private followed: Followed[] = [];
  private throttle = throttle(() =>
    this.outbox.post({ key: 'live', type: PHONE.LIVE, write: () => this.write() }),
  );

  constructor(
    private outbox: Outbox,
    private document: Document,
  ) {}

  show(view: ViewFrame): void {
    const inMenu = view.screen === VIEW.MENU;
    const reach = inMenu ? MENU.REACH : 0;
    this.keepOnly((tile) => Math.abs(tile - view.tile) <= reach);
    if (view.serial !== this.serial) {
      this.serial = view.serial;
      for (const { rows } of this.followed) rows.forEach((row) => (row.isSent = false));
      if (this.followed.length) this.throttle.request();
    }
    for (let index = view.tile - reach; index <= view.tile + reach; index++) {
      const tile = this.document.tiles[index];
      const isFollowed = this.followed.some((each) => each.tile === index);
      if (tile && !isFollowed && (!inMenu || hasMenuValue(tile))) this.follow(index);
    }
  }

  close(): void {
    this.keepOnly(() => false);
    this.throttle.stop();
  }

  private keepOnly(isKept: (tile: number) => boolean): void {
    for (const each of this.followed) if (!isKept(each.tile)) each.stop();
    this.followed = this.followed.filter((each) => isKept(each.tile));
  }

  private follow(index: number): void {
    const rows: Row[] = [];
    const show = (slot: number, value: LiveValue): void => {
      const packed = packValue(index, slot, value);
      if (rows[slot]?.packed.join() === packed.join()) return;
      rows[slot] = { packed, isSent: false };
      this.throttle.request();
    };
    const tile = this.document.tiles[index];
    const stop =
      'widget' in tile
        ? loadNow(import('../widgets')).followMenuValue(this.document, tile, (value) =>
            show(TITLE_SLOT, value),
          )
        : followButtons(this.document, index, show);
    this.followed.push({ tile: index, rows, stop });
  }

  private write(): number[] | undefined {
    const due: number[][] = [];
    for (const { rows } of this.followed) {
      rows.forEach((row) => {
        if (!row.isSent) due.push(row.packed);
        row.isSent = true;
      });
    }
    return due.length ? u16(this.serial).concat(joinBytes(due)) : undefined;
  }
}

// Keeps the watch's copy of the open list current: its run of rows, and their values.
import { TITLE_SLOT } from '../../document/model';
import { clamp } from '../../scene/clamp';
import { nextSplices, nodeText, type NodeText } from '../../scene/pack/splices';
import { joinBytes, u16 } from '../../text/bytes';
import type { ViewFrame } from '../frames';
import type { LiveValues } from '../live-values';
import type { Outbox } from '../outbox';
import { WIRE } from '../wire';
import type { OpenList } from './open-list';
import { packRun, type Run } from './run';
import type { Trail } from './trail';

const { PHONE, MENU } = WIRE;
/** The serial number, and flags that only a scene uses. */
const HEADER_SIZE = 3;

export class ListView {
  private shown: { list?: OpenList; ids: string[] } = { ids: [] };
  /** The run that the watch has; empty where that is not known. */
  private held: NodeText[] = [];
  /** The row that it was packed around. */
  private anchor = 0;
  private isClosed = false;

  constructor(
    private outbox: Outbox,
    private trail: Trail,
    private values: LiveValues,
    private view: ViewFrame,
  ) {}

  show(view: ViewFrame): void {
    if (view.wantsTiles || view.serial !== this.view.serial) this.held = [];
    this.view = view;
    if (view.wantsTiles || (!this.held.length && !this.trail.current().tileList)) this.postRun();
    this.follow();
  }

  /** Sends what has changed. */
  update(): void {
    if (!this.trail.current().tileList) this.postRun();
    this.follow();
  }

  close(): void {
    this.isClosed = true;
    this.shown.list?.folder.show([]);
  }

  /** The watch's selection stays with its row too. */
  private selection({ ids }: OpenList): number {
    const place = ids.indexOf(this.view.tile);
    return place < 0 ? clamp(this.view.index, 0, ids.length - 1) : place;
  }

  private follow(): void {
    const list = this.trail.current();
    const selected = this.selection(list);
    const near = <Item>(items: Item[], reach: number): Item[] =>
      items.slice(Math.max(0, selected - reach), selected + reach + 1);
    const ids = near(list.rows, MENU.REACH).map(({ id }) => id);
    if (list !== this.shown.list || ids.join('\n') !== this.shown.ids.join('\n')) {
      this.shown = { list, ids };
      list.folder.show(ids);
    }
    // Values that are known anyway are there before their rows come into view.
    const reach = list.tileList ? MENU.REACH : this.values.capacity >> 1;
    const tiles = near(list.ids, reach);
    this.values.set(
      near(list.rows, reach).map(({ value }, i) => ({ tile: tiles[i], slot: TITLE_SLOT, value })),
    );
  }

  private pack(): Run {
    const list = this.trail.current();
    const { document: id, watch } = this.view;
    const selected = this.selection(list);
    const anchored = this.held.length ? list.ids.indexOf(this.anchor) : -1;
    // A run that stays with its rows changes least.
    const run = anchored < 0 ? undefined : packRun(list, { id, watch, centre: anchored });
    if (run && selected >= run.first && selected < run.first + run.count) return run;
    this.anchor = list.ids[selected];
    return packRun(list, { id, watch, centre: selected });
  }

  private postRun(): void {
    const isWhole = !this.held.length;
    this.outbox.post({
      key: `${isWhole ? 'tiles' : 'rows'} ${this.view.serial}`,
      type: isWhole ? PHONE.TILES : PHONE.ROWS,
      urgent: isWhole,
      write: () => (this.isClosed ? undefined : isWhole ? this.writeRun() : this.writeChanges()),
    });
  }

  private writeRun(): number[] {
    const { parts } = this.pack();
    this.held = parts.map(nodeText);
    return joinBytes(parts);
  }

  private writeChanges(): number[] | undefined {
    if (!this.held.length) return undefined;
    const wanted = this.pack().parts.map(nodeText);
    const { splices, held } = nextSplices(
      this.held,
      wanted,
      this.view.watch.bodySize - HEADER_SIZE,
    );
    // The watch must never hold half a change, and a whole run always fits.
    const fits = held.join('') === wanted.join('');
    this.held = fits ? wanted : [];
    if (!fits) this.postRun();
    return fits && splices.length ? u16(this.view.serial).concat(0, splices) : undefined;
  }
}

// Keeps the values beside a tile's buttons, or under the titles of a list, current on the watch.
import { TITLE_SLOT } from '../document/model';
import type { Display } from '../scene/display';
import { joinBytes, u16, u32 } from '../text/bytes';
import type { LiveValue } from '../values/answer';
import type { ViewFrame } from './frames';
import type { Outbox } from './outbox';
import { packIconNumber, packValueText } from './press-history';
import { WIRE } from './wire';

const { PHONE, OUTCOME, LIMIT } = WIRE;

export interface SlotValue {
  tile: number;
  slot: number;
  value?: LiveValue;
}

function outcomeOf({ state, stale }: LiveValue): number {
  if (stale) return OUTCOME.STALE;
  return state === 'good' ? OUTCOME.GOOD : state === 'bad' ? OUTCOME.BAD : OUTCOME.OK;
}

function packValue({ slot, value }: SlotValue, display: Display): number[] {
  const head = [value ? outcomeOf(value) : OUTCOME.NONE, packIconNumber(value?.icon)];
  return head.concat(
    packValueText(value?.text ?? '', display, slot === TITLE_SLOT ? 'row' : 'button'),
  );
}

export class LiveValues {
  readonly capacity: number;
  private wanted: SlotValue[] = [];
  /** What each of the watch's places holds. A value keeps its place when its row moves. */
  private places: (SlotValue & { packed: string })[] = [];

  constructor(
    private outbox: Outbox,
    private view: ViewFrame,
  ) {
    this.capacity = view.watch.display.name === 'aplite' ? LIMIT.FEW_VALUES : LIMIT.MANY_VALUES;
  }

  /** A view with a new number starts without values. */
  show(view: ViewFrame): void {
    if (view.serial !== this.view.serial) this.places = [];
    this.view = view;
  }

  /** All that is shown, at most `capacity`. Only what differs is sent. */
  set(wanted: SlotValue[]): void {
    this.wanted = wanted;
    this.outbox.post({ key: 'live', type: PHONE.LIVE, write: () => this.write() });
  }

  close(): void {
    this.wanted = [];
  }

  private write(): number[] | undefined {
    const { places, wanted } = this;
    const isSame = (a: SlotValue) => (b: SlotValue) => a.tile === b.tile && a.slot === b.slot;
    const due: number[][] = [];
    for (const each of wanted) {
      const { tile, slot, value } = each;
      const own = places.filter(isSame(each))[0];
      const packed = packValue(each, this.view.watch.display);
      if (own ? own.packed === packed.join() : !value) continue;
      const taken = own ?? places.filter((other) => !wanted.some(isSame(other)))[0];
      const place = taken ? places.indexOf(taken) : places.length;
      places[place] = { tile, slot, packed: packed.join() };
      due.push([place].concat(u32(tile), slot, packed));
    }
    return due.length ? u16(this.view.serial).concat(joinBytes(due)) : undefined;
  }
}

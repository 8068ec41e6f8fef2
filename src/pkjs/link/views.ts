// Follows what the watch is showing: reading starts when a screen opens and stops when it closes.
import type { Document } from '../document/model';
import { loadNow } from '../platform/lazy';
import { after, now } from '../platform/timers';
import { NOT_READY, TOO_LATE } from '../sources/causes';
import { markUnsent } from '../sources/commands/unsent';
import { withoutLingering } from '../sources/lingering';
import type { Reply } from '../values/answer';
import { comesAfter, type PressFrame, type ViewFrame } from './frames';
import type { OpenView } from './open-view';
import type { Outbox } from './outbox';
import { WIRE } from './wire';

const { VIEW } = WIRE;

/** How long a press waits for its scene or its row, which the watch asks for just after it. */
const VIEW_WAIT_MS = 4000;

/** A frame that claims an older launch than this is from a watch whose clock was set back. */
const LATEST_STRAGGLER_MS = 60000;

export class Views {
  private last: ViewFrame | undefined;
  private open: OpenView | undefined;
  /** Each tells whether it has been dealt with. */
  private waitingPresses: (() => boolean)[] = [];

  constructor(private outbox: Outbox) {}

  show(view: ViewFrame, document: Document): void {
    const { last } = this;
    if (last && this.isStraggler(view, last)) return;
    // What was read before a silence is old, so the view then starts over and reads again.
    if (last && last.silences !== view.silences) withoutLingering(() => this.close());
    if (last?.launch !== view.launch || view.screen === VIEW.IDLE) this.close();
    this.last = view;
    if (view.screen === VIEW.IDLE) return;
    this.open ??= new (loadNow(import('./open-view')).OpenView)(this.outbox, document, view, () => {
      // Taken out first, so that one which throws is never tried again.
      for (const attempt of this.waitingPresses.splice(0, Infinity)) {
        if (!attempt()) this.waitingPresses.push(attempt);
      }
    });
    this.open.show(view);
  }

  /** `msLeft` is how much longer the press may wait. */
  press(press: PressFrame, msLeft: number, reply: Reply): void {
    if (this.open?.press(press, reply)) return;
    const deadline = now() + msLeft;
    const unsent = markUnsent();
    const stopTimer = after(Math.min(msLeft, VIEW_WAIT_MS), () => {
      this.waitingPresses = this.waitingPresses.filter((each) => each !== attempt);
      unsent.clear();
      reply({ outcome: 'failed', text: NOT_READY.cause });
    });
    const attempt = (): boolean => {
      // After a suspension, the view may come ahead of the timer.
      if (now() > deadline) reply({ outcome: 'failed', text: TOO_LATE.cause });
      else if (!this.open?.press(press, reply)) return false;
      stopTimer();
      unsent.clear();
      return true;
    };
    this.waitingPresses.push(attempt);
  }

  close(): void {
    this.open?.close();
    this.open = undefined;
  }

  private isStraggler(view: ViewFrame, last: ViewFrame): boolean {
    if (view.launch === last.launch) return comesAfter(last.serial, view.serial);
    return (last.launch - view.launch) >>> 0 < LATEST_STRAGGLER_MS;
  }
}

// The phone's end of the link: greets the watch and answers its frames.
import { pressButton } from '../actions/buttons';
import { currentDocument } from '../document/store';
import { loadNow } from '../platform/lazy';
import { now } from '../platform/timers';
import { liftLockouts } from '../sources/lockout';
import { u32 } from '../text/bytes';
import type { Reply } from '../values/answer';
import { readFrames, type PressFrame, type WatchFrame } from './frames';
import { Outbox } from './outbox';
import { PressHistory } from './press-history';
import { packTileRun } from './tile-run';
import { withUnsentNotice } from './unsent-notice';
import { Views } from './views';
import { WIRE } from './wire';

const { PHONE, EVENT, LIMIT } = WIRE;

export class Link {
  private outbox = new Outbox();
  private presses = new PressHistory(this.outbox);
  private views = new Views(this.outbox);

  /** Tells the watch this script's session, its clock and its document. */
  greet(): void {
    this.outbox.post({
      key: 'hello',
      type: PHONE.HELLO,
      urgent: true,
      perishable: true,
      write: () => u32(now() % 0x100000000).concat(u32(currentDocument()?.id ?? 0)),
    });
  }

  documentChanged(): void {
    this.views.close();
    this.greet();
  }

  receive(bytes: number[]): void {
    this.outbox.wake();
    for (const frame of readFrames(bytes)) this.answer(frame);
  }

  private answer(frame: WatchFrame): void {
    // A frame for an earlier script may be one that it has already acted on.
    if (frame.type === 'ping' || frame.session !== this.outbox.session) return this.greet();
    if (frame.type === 'heartbeat')
      return this.outbox.post({ key: 'heartbeat', type: PHONE.HEARTBEAT, write: () => [] });
    if (frame.type === 'press')
      return this.presses.admit(frame, (reply) => this.press(frame, withUnsentNotice(reply)));

    const stored = currentDocument();
    if (stored && frame.type === 'want-tiles') return this.sendTiles(frame);
    if (!stored || stored.id !== frame.document) return this.greet();
    if (frame.type === 'view') this.views.show(frame, stored.document());
    if (frame.type === 'want-icon')
      loadNow(import('./icon-sender')).sendIcon(this.outbox, frame, stored.document());
  }

  private sendTiles(want: WatchFrame): void {
    const write = (): number[] | undefined => {
      const stored = currentDocument();
      if (!stored) return undefined;
      const around = stored.id === want.document ? want.tile : undefined;
      return packTileRun(stored.id, stored.document(), want.watch.bodySize, around);
    };
    this.outbox.post({ key: 'tiles', type: PHONE.TILES, urgent: true, write });
  }

  private press(press: PressFrame, reply: Reply): void {
    const refuse = (text: string): void => reply({ outcome: 'failed', text });
    const stored = currentDocument();
    const msLeft = LIMIT.PRESS_MS - ((now() - press.made) | 0);
    if (!stored) {
      refuse('Open settings on phone');
    } else if (stored.id !== press.document) {
      refuse('Tiles changed');
    } else if (msLeft < 0) {
      refuse('Too late, not sent');
      // The clocks may have parted, which would refuse every later press too.
      this.greet();
    } else if (press.event === EVENT.BUTTON) {
      pressButton(stored.document(), press.tile, press.control, reply);
    } else {
      liftLockouts();
      this.views.press(press, msLeft, reply);
    }
  }
}

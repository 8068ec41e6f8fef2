// The phone's end of the link: greets the watch and answers its frames.
import { pressButton } from '../actions/buttons';
import type { Document } from '../document/model';
import { currentDocument } from '../document/store';
import { loadNow } from '../platform/lazy';
import { now } from '../platform/timers';
import { TOO_LATE } from '../sources/causes';
import { liftLockouts } from '../sources/lockout';
import { u32 } from '../text/bytes';
import type { Answer, Reply } from '../values/answer';
import { readFrames, type PressFrame, type WatchFrame } from './frames';
import { Outbox } from './outbox';
import { outcomeNumber, packStatusText, PressHistory } from './press-history';
import { withUnsentNotice } from './unsent-notice';
import { Views } from './views';
import { WIRE } from './wire';

const { PHONE, EVENT, LIMIT } = WIRE;

export class Link {
  /** No result closes the app meanwhile, as while its settings are open. */
  keepsOpen = false;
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

  /** In the banner of whatever screen is shown. A `pending` text stays until a button or the next. */
  say(text: string, outcome: Answer['outcome']): void {
    const write = (): number[] => [outcomeNumber(outcome)].concat(packStatusText(text));
    this.outbox.post({ key: 'notice', type: PHONE.NOTICE, write });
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
      return this.presses.admit(frame, (reply) =>
        this.press(frame, withUnsentNotice(this.staying(reply))),
      );

    const stored = currentDocument();
    if (!stored || stored.id !== frame.document) {
      return stored && frame.type === 'view' && frame.wantsTiles
        ? this.sendHome(frame)
        : this.greet();
    }
    if (frame.type === 'want-archive') this.sendArchive(frame, stored.document());
    if (frame.type === 'view') this.views.show(frame, stored.document());
    if (frame.type === 'want-icon')
      loadNow(import('./icon-sender')).sendIcon(this.outbox, frame, stored.document());
  }

  private staying(reply: Reply): Reply {
    return (answer) => reply(this.keepsOpen ? { ...answer, exit: false } : answer);
  }

  private sendHome(want: WatchFrame): void {
    const write = (): number[] | undefined => {
      const stored = currentDocument();
      if (!stored) return undefined;
      const { packHomeRun } = loadNow(import('./lists/stored-runs'));
      return packHomeRun(stored.id, stored.document(), want.watch);
    };
    this.outbox.post({ key: 'tiles', type: PHONE.TILES, urgent: true, write });
  }

  private sendArchive({ document: id, watch, tile }: WatchFrame, document: Document): void {
    const { packArchiveRun } = loadNow(import('./lists/stored-runs'));
    const write = (): number[] | undefined => packArchiveRun(id, document, watch, tile);
    this.outbox.post({ key: 'archive', type: PHONE.ARCHIVE, write });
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
      refuse(TOO_LATE.cause);
      // The clocks may have parted, which would refuse every later press too.
      this.greet();
    } else if (press.event === EVENT.BUTTON) {
      pressButton(stored.document(), press.tile - 1, press.control, reply);
    } else {
      liftLockouts();
      this.views.press(press, msLeft, reply);
    }
  }
}

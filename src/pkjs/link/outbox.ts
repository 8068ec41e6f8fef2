// Sends frames to the watch one at a time, each until it is acknowledged.
import { sendFrame } from '../platform/pebble';
import { after, nothing, now, type Cancel } from '../platform/timers';
import { joinBytes, u16, u32 } from '../text/bytes';

// The emulator never gives up on an acknowledgement, and the phone app takes 10 s.
const FIRST_PATIENCE_MS = 1000;
const FIRST_PAUSE_MS = 100;
const LONGEST_WAIT_MS = 5000;

export interface Message {
  /** A message with the same key that is still waiting is replaced. */
  key: string;
  type: number;
  /** Goes before all that are not. */
  urgent?: boolean;
  /** Written afresh for each try. */
  perishable?: boolean;
  /** Called when its turn comes, so that it says what is true then. Undefined sends nothing. */
  write(): number[] | undefined;
}

export class Outbox {
  /** Names this run of the script. */
  readonly session = (now() ^ (Math.random() * 0x100000000)) >>> 0 || 1;
  private sequence = 0;
  private waiting: Message[] = [];
  private isBusy = false;
  private tryAgainNow: () => void = nothing;

  post(message: Message): void {
    const twin = this.waiting.filter((each) => each.key === message.key)[0];
    if (twin?.urgent && !message.urgent) return;
    if (twin && twin.urgent === message.urgent) {
      this.waiting[this.waiting.indexOf(twin)] = message;
    } else {
      this.waiting = this.waiting.filter((each) => each !== twin).concat(message);
    }
    this.sendNext();
  }

  /** Whether this message is waiting, with no urgent one behind it. */
  isLastUrgent(key: string): boolean {
    return this.waiting.filter((each) => each.urgent).pop()?.key === key;
  }

  /** Ends the pause after a refused frame, for when the watch has just been heard. */
  wake(): void {
    this.tryAgainNow();
  }

  private sendNext(): void {
    while (!this.isBusy && this.waiting.length) {
      const message = this.waiting.filter((each) => each.urgent)[0] ?? this.waiting[0];
      this.waiting.splice(this.waiting.indexOf(message), 1);
      // Writing may post, and must not start a second send.
      this.isBusy = true;
      let frame: number[] | undefined;
      try {
        frame = this.write(message);
      } finally {
        this.isBusy = frame !== undefined;
      }
      if (frame) this.deliver(message, frame);
    }
  }

  private write(message: Message): number[] | undefined {
    const body = message.write();
    return body && joinBytes([[message.type], u32(this.session), u16(++this.sequence), body]);
  }

  private deliver(message: Message, frame: number[]): void {
    let isDelivered = false;
    let tries = 0;
    let stopWaiting: Cancel = nothing;
    const wait = (firstMs: number): void => {
      stopWaiting();
      stopWaiting = after(Math.min(firstMs * Math.pow(2, tries - 1), LONGEST_WAIT_MS), attempt);
    };
    const attempt = (): void => {
      const thisTry = ++tries;
      if (message.perishable && thisTry > 1) frame = this.write(message) ?? frame;
      this.tryAgainNow = nothing;
      // Bluetooth moves about a byte a millisecond at its worst.
      wait(FIRST_PATIENCE_MS + frame.length);
      sendFrame(frame, (acknowledged) => {
        if (isDelivered) return;
        if (acknowledged) {
          isDelivered = true;
          stopWaiting();
          this.tryAgainNow = nothing;
          this.isBusy = false;
          this.sendNext();
        } else if (thisTry === tries) {
          this.tryAgainNow = attempt;
          wait(FIRST_PAUSE_MS);
        }
      });
    };
    attempt();
  }
}

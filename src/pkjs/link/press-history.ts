// Remembers the presses that this run of the script has seen, so that each runs at most once.
import { iconNumber, type IconName } from '../icons/table';
import { loadNow } from '../platform/lazy';
import type { Display } from '../scene/display';
import { cString, joinBytes, u16, u32 } from '../text/bytes';
import { isFinal, type Answer, type Reply } from '../values/answer';
import { comesAfter, type PressFrame } from './frames';
import type { Outbox } from './outbox';
import type { ValuePlace } from './value-fit';
import { WIRE } from './wire';

const { PHONE, OUTCOME, RESULT_FLAG, LIMIT } = WIRE;

/** Far more than a watch can have open. A forgotten press is refused, never run again. */
const REMEMBERED_PRESSES = 256;

const RESULT_HEADER_SIZE = 9;
const RESULTS_IN_A_FRAME = Math.floor(LIMIT.SMALL_BODY / (RESULT_HEADER_SIZE + LIMIT.STATUS));

interface Entry {
  number: number;
  display: Display;
  place: ValuePlace;
  answer: Answer;
}

export function packStatusText(text: string): number[] {
  return cString(text.replace(/\s+/g, ' '), LIMIT.STATUS);
}

/** Fonts are loaded only for a text that has decimals to lose. */
export function packValueText(text: string, display: Display, place: ValuePlace): number[] {
  const mayShrink = /\d\.\d/.test(text);
  return packStatusText(
    mayShrink ? loadNow(import('./value-fit')).fitValue(text, display, place) : text,
  );
}

export function outcomeNumber(outcome: Answer['outcome']): number {
  return OUTCOME[outcome.toUpperCase() as keyof typeof OUTCOME];
}

/** Plus one, so that 0 leaves the slot its own. */
export function packIconNumber(icon: IconName | undefined): number {
  return icon ? iconNumber(icon) + 1 : 0;
}

function packResult(launch: number, { number, display, place, answer }: Entry): number[] {
  const flags =
    (answer.exit ? RESULT_FLAG.EXIT : 0) |
    (answer.quiet ? RESULT_FLAG.QUIET : 0) |
    (answer.replay ? RESULT_FLAG.REPLAY : 0) |
    (answer.unsent ? RESULT_FLAG.UNSENT : 0) |
    (answer.follow ? RESULT_FLAG.FOLLOW : 0) |
    (answer.provisional ? RESULT_FLAG.PROVISIONAL : 0);
  const outcome = outcomeNumber(answer.outcome);
  return joinBytes([
    u32(launch),
    u16(number),
    [outcome, flags, packIconNumber(answer.icon)],
    packValueText(answer.text ?? '', display, place),
  ]);
}

export class PressHistory {
  /** By launch, oldest first. */
  private entries: Record<number, Entry[] | undefined> = {};
  private batch = { number: 0, results: [] as number[][] };

  constructor(private outbox: Outbox) {}

  /** Calls `run` if the press is new. Otherwise tells the watch again how it stands. */
  admit(press: PressFrame, run: (reply: Reply) => void): void {
    const { launch, number } = press;
    const place = press.event === WIRE.EVENT.ROW ? 'row' : 'button';
    const entry: Entry = {
      number,
      display: press.watch.display,
      place,
      answer: { outcome: 'pending' },
    };
    const entries = (this.entries[launch] ??= []);
    const seen = entries.filter((each) => each.number === number)[0];
    if (seen) return this.report(launch, seen);
    if (entries.length && !comesAfter(number, entries[entries.length - 1].number)) {
      // Running it now would put it after a later press.
      return this.report(launch, {
        ...entry,
        answer: { outcome: 'failed', text: 'Lost on the way' },
      });
    }

    if (entries.push(entry) > REMEMBERED_PRESSES) entries.shift();
    const reply: Reply = (answer) => {
      if (isFinal(entry.answer)) return;
      entry.answer = answer;
      this.report(launch, entry);
    };
    try {
      run(reply);
    } catch (error) {
      // A phone runs on after an exception, and the press would stay open for good.
      reply({ outcome: 'failed', text: 'Error on the phone' });
      throw error;
    }
  }

  /** Results that wait together go in one frame, but none overtakes a scene sent ahead of it. */
  private report(launch: number, entry: Entry): void {
    const result = packResult(launch, entry);
    const { batch } = this;
    if (
      this.outbox.isLastUrgent(`results ${batch.number}`) &&
      batch.results.length < RESULTS_IN_A_FRAME
    ) {
      batch.results.push(result);
      return;
    }
    const { number, results } = (this.batch = { number: batch.number + 1, results: [result] });
    this.outbox.post({
      key: `results ${number}`,
      type: PHONE.RESULT,
      urgent: true,
      write: () => joinBytes(results),
    });
  }
}

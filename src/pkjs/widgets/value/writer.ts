// Sends one request's values in order. Steps that have to wait are merged into the latest.
import type { Json, Request } from '../../document/model';
import { after, nothing, now } from '../../platform/timers';
import type { Devices } from '../../sources';
import { TOO_LATE } from '../../sources/causes';
import { enqueue, type Job } from '../../sources/commands/queue';
import { delivered } from '../../sources/commands/results';
import { kindOf } from '../../sources/kinds';
import type { Arguments, Delivery } from '../../sources/source';
import type { Answer } from '../../values/answer';
import type { Done, Result } from '../../values/result';

/** The least time from one step's write to the next, however quick the device. */
const STEP_GAP_MS = 200;
/** How long a final value stays wanted behind a request that hangs. */
const WANTED_MS = 10000;

interface Write extends Arguments {
  madeAt: number;
  listeners: Done<Delivery>[];
}

let endGap = nothing;

/** Lets a waiting step go now, because the app may be about to close. */
export function hurryWrites(): void {
  endGap();
}

export class Writer {
  /** The answer to a write that succeeded, where nothing more will be known. */
  readonly delivered: Answer;
  private waitingStep: Write | undefined;
  /** The write that succeeded last, and when. */
  private last: { value: Json | undefined; at: number } | undefined;

  constructor(
    private devices: Devices,
    private request: Request,
  ) {
    this.delivered = delivered(request);
  }

  send({ value, index, onProgress }: Arguments, isStep: boolean, done: Done<Delivery>): void {
    const merged = isStep && this.waitingStep;
    const write: Write = merged || { index, madeAt: 0, listeners: [] };
    write.value = value;
    write.onProgress = onProgress;
    write.madeAt = now();
    write.listeners.push(done);
    this.waitingStep = isStep ? write : undefined;
    if (!merged) enqueue(this.jobFor(write, isStep));
  }

  private jobFor(write: Write, isStep: boolean): Job {
    const seal = (): void => {
      if (this.waitingStep === write) this.waitingStep = undefined;
    };
    const finish: Done<Delivery> = (result) => write.listeners.forEach((done) => done(result));
    const job: Job = {
      lane: this,
      run: (release) => {
        seal();
        const { value, index, onProgress } = write;
        const { last } = this;
        const startedAt = now();
        const end = (result: Result<Delivery>): void => {
          this.last = result.ok ? { value, at: now() } : undefined;
          finish(result);
          const gap = isStep && result.ok ? startedAt + STEP_GAP_MS - now() : 0;
          if (gap <= 0) return release(result.ok ? undefined : result);
          const stopTimer = after(gap, () => endGap());
          endGap = () => {
            endGap = nothing;
            stopTimer();
            release();
          };
        };
        // Up and then Down again, while the first value was on its way.
        const isRepeat =
          isStep && last?.value === value && startedAt - (last?.at ?? 0) <= STEP_GAP_MS;
        if (isRepeat) return end({ ok: true, value: null });
        this.devices.send(this.request, { value, index, onProgress }, end);
      },
      drop: () => {
        const isWanted = this.waitingStep === write && now() - write.madeAt < WANTED_MS;
        // What waited for a lost broker is stale once it is back.
        if (isWanted && kindOf(this.request).isDirect) return enqueue(job);
        seal();
        finish(TOO_LATE);
      },
    };
    return job;
  }
}

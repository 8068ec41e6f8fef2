// Runs commands in order. One may bring in more, or wait for a file.
import { logEvent } from '../../../log';
import type { Interpreter, Plate, Step } from './plate';

/** Scripts that each run the next several times would otherwise take for ever. */
const MOST_STEPS = 20000;
const MOST_FILES = 100;

export function logPlate(text: string): void {
  logEvent(`openHASP: ${text}`);
}

export function interpret(
  plate: Plate,
  first: Step,
  done?: (cause: string | undefined) => void,
): void {
  /** The next one is last. */
  let tasks = [{ step: first, within: [] as string[] }];
  let within: string[] = [];
  let steps = 0;
  let files = 0;
  let state: 'running' | 'loading' | 'waiting' = 'running';
  let firstCause: string | undefined;

  function giveUp(cause: string): void {
    tasks = [];
    interpreter.fail(cause);
  }

  function proceed(): void {
    for (let task; state === 'running' && (task = tasks.pop());) {
      within = task.within;
      if (++steps > MOST_STEPS) giveUp('Script too long');
      else task.step(interpreter);
    }
    plate.changed();
    if (state === 'running') done?.(firstCause);
    else state = 'waiting';
  }

  const interpreter: Interpreter = {
    plate,
    next(more) {
      for (let i = more.length - 1; i >= 0; i--) tasks.push({ step: more[i], within });
    },
    include(path, load, read, missing) {
      if (interpreter.isRunning(path)) {
        logPlate(`${path} runs itself`);
        return interpreter.fail('Script runs itself');
      }
      if (++files > MOST_FILES) return giveUp('Script too long');
      state = 'loading';
      load((result) => {
        const wasWaiting = state === 'waiting';
        state = 'running';
        within = within.concat(path);
        if (result.ok) interpreter.next(read(result.value));
        else missing(result.cause);
        if (wasWaiting) proceed();
      });
    },
    isRunning: (path) => within.indexOf(path) >= 0,
    fail(cause) {
      firstCause ??= cause;
      logPlate(cause);
    },
  };
  proceed();
}

import { logPlate, interpret } from './interpreter';
import type { Plate, Step } from './plate';

/** Steps wait only while one before them downloads a file. */
const MOST_WAITING = 1000;

/** Gives what runs each step in an interpreter of its own, once those before it have ended. */
export function commandQueue(plate: Plate): (step: Step) => void {
  const waiting: Step[] = [];
  let busy = false;

  function runNext(): void {
    const step = waiting.shift();
    busy = !!step;
    if (step) interpret(plate, step, runNext);
  }

  return (step) => {
    if (waiting.length >= MOST_WAITING) return logPlate('too many commands wait; one was dropped');
    waiting.push(step);
    if (!busy) runNext();
  };
}

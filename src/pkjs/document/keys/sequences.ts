// What a command's `then` and `save` must keep to.
import type { HttpRequest, Request } from '../model/request';
import type { Report } from './field';

const MOST_STEPS = 32;
export const LONGEST_SEQUENCE_S = 600;

export function checkSequence(command: Partial<HttpRequest>, report: Report): void {
  const { then = [], save = {} } = command;
  if (then.length >= MOST_STEPS) {
    report.error(`makes ${then.length + 1} steps, but the limit is ${MOST_STEPS}`, 'then');
  }
  const seconds = then.reduce((sum, { delay = 0 }) => sum + delay, 0);
  if (seconds > LONGEST_SEQUENCE_S) {
    report.error(`waits ${seconds} s in all, but the limit is ${LONGEST_SEQUENCE_S}`, 'then');
  }
  if (!('url' in command)) {
    const key = ['save', 'show'].filter((each) => each in command)[0];
    return key ? report.warn('has no effect, since a message has no reply', key) : undefined;
  }
  for (const name of Object.keys(save)) {
    if (/^(value|timestamp|)$|[<>]/.test(name)) {
      report.error(
        'needs another name: not "value" or "timestamp", and without < or >',
        'save',
        name,
      );
    }
  }
}

export function hasShow(command: Partial<Request>): boolean {
  return [command].concat(command.then ?? []).some((step) => 'show' in step);
}

/** Of each `data` and `url` in a command and its steps; 1 for what is no list. */
export function listLengths(command: Request): number[] {
  const lists = [command.data, (command as Partial<HttpRequest>).url];
  for (const step of command.then ?? []) lists.push(step.data, (step as Partial<HttpRequest>).url);
  return lists.map((list) => (Array.isArray(list) && list.length) || 1);
}

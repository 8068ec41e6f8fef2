// A command with `then`, `save` or `show`. Each step leaves once, and only after the one before.
import { LONGEST_SEQUENCE_S } from '../../document/keys/sequences';
import type { HttpRequest, Request, Step } from '../../document/model';
import { rememberToken } from '../../log/secrets';
import { after, now } from '../../platform/timers';
import { originOf } from '../../text/address';
import { merged, own, put, textOf, type Json } from '../../text/json';
import { itemAt } from '../../values/body';
import { isNoValue } from '../../values/compare';
import { interpret } from '../../values/interpret';
import { extract, VARIABLE_NOT_FOUND } from '../../values/path';
import { fill, fillPath, namesFor, type Escape, type Names } from '../../values/placeholders';
import {
  refusal,
  success,
  type Done,
  type Failure,
  type Observation,
  type Result,
} from '../../values/result';
import { fillUrl, fullUrl, percentEncode } from '../../values/url';
import { TOO_LATE } from '../causes';
import { kindOf, wantsReply } from '../kinds';
import type { Inherited } from '../scope';
import { timeoutOf, type Arguments, type Delivery } from '../source';
import { markUnsent } from './unsent';

/** Now or never: a phone that stopped the script meanwhile must not go on much later. */
const LATENESS_MS = 10000;

type Saved = Record<string, Json>;

export type SendStep = (step: Request, saved: Saved, done: Done<Delivery>) => void;

/** A number or a flag keeps its type, as a variable does. Anything else is text. */
function savedFrom(reply: string, paths: Record<string, string>, names: Names): Result<Saved> {
  const saved: Saved = {};
  for (const name of Object.keys(paths)) {
    const found = extract(reply, fillPath(paths[name], names));
    if (!found.ok && found !== VARIABLE_NOT_FOUND) return found;
    if (!found.ok || isNoValue(found.value)) return refusal(`No "${name}" in reply`);
    put<Json>(saved, name, typeof found.value === 'object' ? textOf(found.value) : found.value);
    rememberToken(textOf(found.value));
  }
  return success(saved);
}

/** A device chose these values, so they may fill a place in the URL but not lead elsewhere. */
function withSavedInUrl(
  step: Request,
  saved: Saved,
  inherited: Inherited,
  index?: number,
): Result<Request> {
  if (kindOf(step).key !== 'url') return success(step);
  const typed = itemAt((step as HttpRequest).url, index) ?? '';
  const urlWith = (escape: Escape): string => fill(typed, (name) => own(saved, name), escape);
  const outline = (url: string): string => {
    const filled = fullUrl(
      inherited.base,
      fillUrl(url, namesFor(inherited.variables, 0), inherited.base),
    );
    return originOf(filled) + filled.replace(/\?.*|[^/]/g, '');
  };
  const url = urlWith((value) => percentEncode(textOf(value)));
  const isContained = outline(url) === outline(urlWith(() => 'x'));
  return isContained ? success({ ...step, url }) : refusal('Saved value alters URL');
}

export function sendSequence(
  command: Request,
  inherited: Inherited,
  { index, onProgress }: Arguments,
  send: SendStep,
  done: Done<Delivery>,
): void {
  const steps = [command as Step].concat(command.then ?? []);
  const unsent = steps.length > 1 ? markUnsent() : undefined;
  const deadline = now() + LONGEST_SEQUENCE_S * 1000 + LATENESS_MS;
  let saved: Saved = {};
  let shown: Result<Observation> | undefined;

  function run(place: number, dueBy: number): void {
    const step = steps[place];
    const label = steps.length > 1 ? `${place + 1} of ${steps.length}` : '';
    const delayMs = place ? (step.delay ?? 0) * 1000 : 0;

    function fail(failure: Failure): void {
      unsent?.clear();
      done(label ? { ...failure, cause: `${label}: ${failure.cause}` } : failure);
    }

    function take(result: Result<Delivery>, startedAt: number): void {
      if (!result.ok) return fail(result);
      const reply = result.value?.reply ?? '';
      const { save = {}, show } = wantsReply(step) ? (step as HttpRequest) : ({} as HttpRequest);
      const names = namesFor(merged(inherited.variables, saved), now());
      const found = savedFrom(reply, save, names);
      if (!found.ok) return fail(found);
      saved = merged(saved, found.value);
      if (show)
        shown = interpret({ ...show, variable: fillPath(show.variable, names) }, reply, now());
      if (place + 1 < steps.length) return run(place + 1, startedAt + timeoutOf(step));
      unsent?.clear();
      done(success({ shown }));
    }

    function start(): void {
      const startedAt = now();
      if (startedAt > Math.min(deadline, dueBy + delayMs + LATENESS_MS)) {
        return fail(TOO_LATE);
      }
      const request = withSavedInUrl(step, saved, inherited, index);
      if (request.ok) send(request.value, saved, (result) => take(result, startedAt));
      else fail(request);
    }

    if (label) onProgress?.(label);
    if (delayMs) after(delayMs, start);
    else start();
  }

  run(0, now());
}

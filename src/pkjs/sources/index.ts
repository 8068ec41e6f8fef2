import type { Document, HttpReading, Reading, Request, Tile } from '../document/model';
import { loadNow } from '../platform/lazy';
import { now, type Cancel } from '../platform/timers';
import { merged, textOf } from '../text/json';
import { observe } from '../values/interpret';
import { fill, fillPath, namesFor, type Names } from '../values/placeholders';
import { success, type Done, type Observation } from '../values/result';
import type { SendStep } from './commands/sequence';
import { download, downloadNamed } from './http/download';
import { kindOf, wantsReply } from './kinds';
import { inheritedBy } from './scope';
import type { Source } from './source';

/** How one tile reaches its devices, by whichever source, with all that the tile inherits. */
export interface Devices extends Source {
  /**
   * GETs a file or picture; a relative `url` joins the base URL. Takes data: URIs too. A `url`
   * that is not the document's own must come with the reading that it was `namedBy`.
   */
  download(url: string, done: Done<Uint8Array>, namedBy?: Reading): Cancel;
  /** Fills the document's `variables` into plain text, such as a topic. */
  fill(text: string): string;
}

/** A device that is usually off is not waited for as long as one that should answer. */
const ABSENCE_TIMEOUT_S = 3;

function withPathsFilled<Picker extends object>(picker: Picker, names: Names): Picker {
  const { variable, expect } = picker as Partial<HttpReading>;
  return {
    ...picker,
    variable: fillPath(textOf(variable ?? ''), names),
    expect: expect && withPathsFilled(expect, names),
  };
}

function orUnreachable(reading: Reading, done: Done<Observation>): Done<Observation> {
  return (result) => {
    const { unreachable: assumed } = reading;
    const isAbsent = !result.ok && result.isSilence && assumed !== undefined;
    done(isAbsent ? success(observe(reading, assumed, now())) : result);
  };
}

/** Cheap: tokens, nonces, routes and shared reads are kept by what they are for, not here. */
export function devicesFor(document: Document, tile?: Tile): Devices {
  const inherited = inheritedBy(document, tile);
  const sourceOf = (request: Request, variables = inherited.variables): Source =>
    kindOf(request).open({ ...inherited, variables });
  const names = (): Names => namesFor(inherited.variables, now());

  function prepared(reading: Reading): Reading {
    const usual = reading.unreachable === undefined ? undefined : ABSENCE_TIMEOUT_S;
    return { ...withPathsFilled(reading, names()), timeout: reading.timeout ?? usual };
  }

  return {
    send(command, args, done) {
      const send: SendStep = (step, saved, sent) => {
        const variables = merged(inherited.variables, saved);
        const filled = withPathsFilled(step, namesFor(variables, now()));
        sourceOf(step, variables).send(filled, args, sent);
      };
      if (!command.then && !wantsReply(command)) return send(command, {}, done);
      loadNow(import('./commands/sequence')).sendSequence(command, inherited, args, send, done);
    },
    read: (reading, done, limit) =>
      sourceOf(reading).read(prepared(reading), orUnreachable(reading, done), limit),
    follow: (reading, listener) =>
      sourceOf(reading).follow(prepared(reading), orUnreachable(reading, listener)),
    download: (url, done, namedBy) =>
      namedBy ? downloadNamed(url, namedBy, inherited, done) : download(url, inherited, done),
    fill: (text) => fill(text, names()),
  };
}

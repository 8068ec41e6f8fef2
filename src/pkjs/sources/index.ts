import type { Document, HttpReading, Reading, Request, Tile } from '../document/model';
import { now, type Cancel } from '../platform/timers';
import { textOf } from '../text/json';
import { fill, namesFor } from '../values/placeholders';
import type { Done } from '../values/result';
import { download, downloadNamed } from './http/download';
import { kindOf } from './kinds';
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

/** Cheap: tokens, nonces, routes and shared reads are kept by what they are for, not here. */
export function devicesFor(document: Document, tile?: Tile): Devices {
  const inherited = inheritedBy(document, tile);
  const sourceOf = (request: Request): Source => kindOf(request).open(inherited);
  const fillText = (text: string): string => fill(text, namesFor(inherited.variables, now()));

  function withPathsFilled<Picker extends object>(picker: Picker): Picker {
    const { variable, expect } = picker as Partial<HttpReading>;
    return {
      ...picker,
      variable: fillText(textOf(variable ?? '')),
      expect: expect && withPathsFilled(expect),
    };
  }

  return {
    send: (request, args, done) => sourceOf(request).send(withPathsFilled(request), args, done),
    read: (reading, done, limit) => sourceOf(reading).read(withPathsFilled(reading), done, limit),
    follow: (reading, listener) => sourceOf(reading).follow(withPathsFilled(reading), listener),
    download: (url, done, namedBy) =>
      namedBy ? downloadNamed(url, namedBy, inherited, done) : download(url, inherited, done),
    fill: fillText,
  };
}

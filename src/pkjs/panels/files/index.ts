import type { Document, Tile } from '../../document/model';
import { nothing, now, type Cancel } from '../../platform/timers';
import { devicesFor } from '../../sources';
import { download } from '../../sources/http/download';
import { NOTHING_INHERITED } from '../../sources/scope';
import { decodeText } from '../../text/charset';
import { refusal, success, type Done } from '../../values/result';
import { locate } from './drives';
import { isWebAddress } from './paths';

/** The files of one open panel. What needs no download calls back at once. */
export interface Files {
  /** By drive path. */
  text(path: string, done: Done<string>): void;
  /** From a URL that the document itself holds: with its variables and credentials. */
  textAt(url: string, done: Done<string>): void;
  /**
   * By drive path or URL. Anyone on the broker may have chosen that URL, so it is fetched as
   * typed, without the document's variables, headers or credentials.
   */
  bytes(name: string, done: Done<Uint8Array>): Cancel;
  /** Ends every download; none calls back after it. */
  close(): void;
}

export const NO_SUCH_FILE = refusal('No such file');

/** Home Assistant serves each pushed picture at one address, and lets the phone keep it a month. */
function uncached(url: string): string {
  return /\/api\/openhasp\/serve\/\w+$/.test(url) ? `${url}?t=${now()}` : url;
}

export function openFiles(document: Document, tile: Tile): Files {
  const devices = devicesFor(document, tile);
  let downloads: Cancel[] = [];

  function fetch(url: string, trusted: boolean, done: Done<Uint8Array>): Cancel {
    const finish: Done<Uint8Array> = (result) => {
      stop();
      done(result);
    };
    const cancel = trusted
      ? devices.download(url, finish)
      : download(url, NOTHING_INHERITED, finish);
    function stop(): void {
      cancel();
      downloads = downloads.filter((each) => each !== cancel);
    }
    downloads.push(cancel);
    return stop;
  }

  function textAt(url: string, done: Done<string>): void {
    fetch(url, true, (result) => done(result.ok ? success(decodeText(result.value)) : result));
  }

  return {
    textAt,
    text(path, done) {
      const found = locate(document, path);
      if (!found) done(NO_SUCH_FILE);
      else if ('url' in found) textAt(found.url, done);
      else done(success(found.text));
    },
    bytes(name, done) {
      if (isWebAddress(name)) return fetch(uncached(name), false, done);
      const found = locate(document, name);
      const url = found && ('url' in found ? found.url : found.text.trim());
      if (url) return fetch(url, true, done);
      done(NO_SUCH_FILE);
      return nothing;
    },
    close: () => downloads.forEach((cancel) => cancel()),
  };
}

import { decodeUtf8 } from '../text/utf8';
import { isEmulator } from './pebble';
import { allowBinaryTransfers } from './polyfills';
import { after, type Cancel } from './timers';

interface Xhr {
  readyState: number;
  status: number | null;
  statusText: string | null;
  responseType: string;
  response: unknown;
  responseText: string | null;
  responseURL?: string;
  onreadystatechange: (() => void) | null;
  onprogress: ((event?: { loaded?: number }) => void) | null;
  open(method: string, url: string, async: boolean): void;
  setRequestHeader(name: string, value: string): void;
  getResponseHeader(name: string): string | null;
  send(body: string | null): void;
  abort(): void;
}

declare const XMLHttpRequest: new () => Xhr;

const DONE = 4;

export interface HttpCall {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string;
  timeoutMs: number;
  /** The most of a reply's body that is taken, in bytes. */
  limit: number;
  binary?: boolean;
  /** A status counts as the reply even if the body then breaks off or never ends. */
  statusSuffices?: boolean;
}

export interface HttpReply {
  kind: 'reply';
  status: number;
  /** The body was over the limit, and is left out. */
  tooLarge: boolean;
  text: string;
  /** The body, for a `binary` call. */
  bytes: Uint8Array;
  /** The WWW-Authenticate header of a 401. */
  challenge: string;
  /** Where the reply came from, after redirects. Only Android tells; else empty. */
  finalUrl: string;
  /** The Location header of a redirect that the runtime did not follow. */
  location: string;
}

export type HttpOutcome =
  | HttpReply
  | { kind: 'timeout' }
  /** The runtime would not take the method, URL or a header. */
  | { kind: 'invalid' }
  /** Only the emulator gives a `reason`. */
  | { kind: 'unreachable'; reason: string };

/** The emulator reads text of no stated charset as Latin-1, where phones read UTF-8. */
function replyText(xhr: Xhr): string {
  const text = xhr.responseText || '';
  const maybeMisread = /[\xc2-\xf4][\x80-\xbf]/.test(text) && !/[\u0100-\uffff]/.test(text);
  if (!maybeMisread || !isEmulator()) return text;
  const reread = decodeUtf8(text.split('').map((byte) => byte.charCodeAt(0)));
  return /\ufffd/.test(reread) ? text : reread;
}

function outcomeOf(xhr: Xhr, call: HttpCall, cutShort: boolean): HttpOutcome {
  if (!xhr.status) return { kind: 'unreachable', reason: xhr.statusText || '' };
  const text = call.binary ? '' : replyText(xhr);
  // iOS gives a Uint8Array where the others give an ArrayBuffer; the constructor takes both.
  const bytes = new Uint8Array(((call.binary && xhr.response) || []) as ArrayLike<number>);
  const tooLarge = cutShort || text.length + bytes.length > call.limit;
  return {
    kind: 'reply',
    status: xhr.status,
    tooLarge,
    text: tooLarge ? '' : text,
    bytes: tooLarge ? new Uint8Array(0) : bytes,
    challenge: (xhr.status === 401 && xhr.getResponseHeader('WWW-Authenticate')) || '',
    finalUrl: xhr.responseURL || '',
    location: (xhr.status >= 300 && xhr.status < 400 && xhr.getResponseHeader('Location')) || '',
  };
}

/**
 * Sends one request and calls `done` once, never before returning. The timer is our own, since iOS
 * ignores `timeout`, and state 4 is the only ending that all runtimes report.
 */
export function sendHttp(call: HttpCall, done: (outcome: HttpOutcome) => void): Cancel {
  const xhr = new XMLHttpRequest();
  let stopTimer = after(call.timeoutMs, () => finish({ kind: 'timeout' }));
  let open = true;
  /** Only Android tells of the status before the body is there. */
  let head: HttpOutcome | undefined;

  function close(): void {
    if (!open) return;
    open = false;
    stopTimer();
    xhr.onreadystatechange = xhr.onprogress = null;
    if (xhr.readyState !== DONE) xhr.abort();
    // iOS keeps every request object for good, so at least its body is let go.
    if (Object.prototype.hasOwnProperty.call(xhr, 'responseText')) {
      xhr.response = xhr.responseText = null;
    }
  }

  function finish(outcome: HttpOutcome): void {
    close();
    done(outcome.kind === 'reply' ? outcome : (head ?? outcome));
  }

  xhr.onreadystatechange = () => {
    if (xhr.readyState === DONE) finish(outcomeOf(xhr, call, false));
    else if (call.statusSuffices && xhr.status) head ??= outcomeOf(xhr, call, false);
  };
  xhr.onprogress = (event) => {
    if ((event?.loaded ?? 0) > call.limit) finish(outcomeOf(xhr, call, true));
  };
  try {
    xhr.open(call.method, call.url, true);
    if (call.binary) {
      allowBinaryTransfers();
      xhr.responseType = 'arraybuffer';
    }
    for (const name of Object.keys(call.headers)) xhr.setRequestHeader(name, call.headers[name]);
    xhr.send(call.body ?? null);
  } catch {
    stopTimer();
    stopTimer = after(0, () => finish({ kind: 'invalid' }));
  }
  return close;
}

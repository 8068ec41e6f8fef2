import { decodeText } from '../text/charset';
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
  /** How iOS hands a reply to its XMLHttpRequest. A binary body is base64. */
  _onResponseComplete?(headers: unknown, status: number, statusText: string, body: string): void;
  /** Ours: see `dropOversizedBody`. */
  wasDropped?: boolean;
}

declare const XMLHttpRequest: new () => Xhr;

const DONE = 4;
/** Text that may be longer is a server's JSON, which the runtime decodes much faster. */
const LONGEST_OWN_DECODING = 1024 * 1024;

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
  /** A login. */
  secret?: boolean;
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
  /** The Set-Cookie headers, joined by commas. Android shows none. */
  cookies: string;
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

/** A runtime's own text has lost whatever bytes it took for invalid. */
function takesBytes(call: HttpCall): boolean {
  return call.binary || call.limit <= LONGEST_OWN_DECODING;
}

function charsetOf(xhr: Xhr): string | undefined {
  return /charset="?([\w-]+)/i.exec(xhr.getResponseHeader('Content-Type') || '')?.[1];
}

/** iOS reports no progress, and takes seconds to decode a huge body: this drops it beforehand. */
function dropOversizedBody(xhr: Xhr, limit: number): void {
  const complete = xhr._onResponseComplete;
  if (!complete) return;
  xhr._onResponseComplete = (headers, status, statusText, body) => {
    xhr.wasDropped = !!body && body.length > 4 * Math.ceil(limit / 3);
    complete.call(xhr, headers, status, statusText, xhr.wasDropped ? '' : body);
  };
}

function outcomeOf(xhr: Xhr, call: HttpCall, cutShort: boolean): HttpOutcome {
  if (!xhr.status) return { kind: 'unreachable', reason: xhr.statusText || '' };
  const given = takesBytes(call) ? '' : xhr.responseText || '';
  // iOS gives a Uint8Array where the others give an ArrayBuffer; the constructor takes both.
  const bytes = new Uint8Array(((takesBytes(call) && xhr.response) || []) as ArrayLike<number>);
  const tooLarge = cutShort || given.length + bytes.length > call.limit;
  return {
    kind: 'reply',
    status: xhr.status,
    tooLarge,
    text: tooLarge || call.binary ? '' : given || decodeText(bytes, charsetOf(xhr)),
    bytes: call.binary && !tooLarge ? bytes : new Uint8Array(0),
    challenge: (xhr.status === 401 && xhr.getResponseHeader('WWW-Authenticate')) || '',
    cookies: (call.secret && xhr.getResponseHeader('Set-Cookie')) || '',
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
    if (xhr.readyState === DONE) finish(outcomeOf(xhr, call, !!xhr.wasDropped));
    else if (call.statusSuffices && xhr.status) head ??= outcomeOf(xhr, call, false);
  };
  xhr.onprogress = (event) => {
    if ((event?.loaded ?? 0) > call.limit) finish(outcomeOf(xhr, call, true));
  };
  try {
    xhr.open(call.method, call.url, true);
    if (takesBytes(call)) {
      allowBinaryTransfers();
      dropOversizedBody(xhr, call.limit);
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

import { allowBinaryTransfers } from './polyfills';
import { after, type Cancel } from './timers';

interface RawSocket {
  binaryType: string;
  onopen: (() => void) | null;
  onmessage: ((event: { data: string | ArrayBuffer }) => void) | null;
  onerror: (() => void) | null;
  onclose: ((event?: { code?: number }) => void) | null;
  send(data: SocketData): void;
  close(): void;
}

declare const WebSocket: new (url: string, protocols?: string[]) => RawSocket;

/** The emulator may say nothing at all of a refused connection. */
const CONNECT_TIMEOUT_MS = 6000;
/** iOS runs sends and the close concurrently, so each gets a head start on the next. */
const SEND_GAP_MS = 5;

export type SocketData = string | Uint8Array;

export interface SocketEvents {
  open(): void;
  message(data: SocketData): void;
  /** Once, and never after `close()`. The emulator tells no close `code`. */
  ended(wasOpen: boolean, code?: number): void;
}

export interface Socket {
  /**
   * For an open socket. Each text is a frame. Bytes are a stream: those sent in one go share a
   * frame, which is what assures their order on iOS.
   */
  send(data: string | number[]): void;
  /** Lets what was sent leave first. */
  close(): void;
}

export function isSocketUrl(url: string): boolean {
  return /^wss?:\/\/[^\s/?#<>]+([/?#]|$)/i.test(url);
}

/** No event comes before this returns. */
export function openSocket(url: string, protocols: string[], events: SocketEvents): Socket {
  const unsent: (string | number[])[] = [];
  let raw: RawSocket | undefined;
  let isOpen = false;
  let isOver = false;
  let stopPump: Cancel | undefined;
  let stopTimer = after(CONNECT_TIMEOUT_MS, fail);

  function pump(): void {
    const next = unsent.shift();
    stopPump = next === undefined ? undefined : after(SEND_GAP_MS, pump);
    try {
      if (next !== undefined) raw?.send(typeof next === 'string' ? next : new Uint8Array(next));
      else if (isOver) raw?.close();
    } catch {
      fail();
    }
  }

  function close(): void {
    isOver = true;
    stopTimer();
    stopPump ??= after(0, pump);
  }

  function fail(event?: { code?: number }): void {
    if (isOver) return;
    unsent.length = 0;
    close();
    events.ended(isOpen, event?.code);
  }

  try {
    allowBinaryTransfers();
    raw = protocols.length ? new WebSocket(url, protocols) : new WebSocket(url);
    raw.binaryType = 'arraybuffer';
    raw.onerror = raw.onclose = fail;
    raw.onopen = () => {
      // Only a browser can call off a connection that is still being made.
      if (isOver) return close();
      isOpen = true;
      stopTimer();
      events.open();
    };
    raw.onmessage = ({ data }) => {
      if (!isOver) events.message(typeof data === 'string' ? data : new Uint8Array(data));
    };
  } catch {
    stopTimer();
    stopTimer = after(0, fail);
  }

  return {
    send(data) {
      if (!isOpen || isOver) return;
      const last = unsent[unsent.length - 1];
      if (typeof last === 'object' && typeof data === 'object') {
        for (const byte of data) last.push(byte);
      } else {
        unsent.push(data.slice(0));
      }
      stopPump ??= after(0, pump);
    },
    close,
  };
}

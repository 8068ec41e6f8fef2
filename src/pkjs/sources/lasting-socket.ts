// A WebSocket that comes back by itself. Nothing is kept for it while it is away.
import { openSocket, type Socket, type SocketEvents } from '../platform/socket';
import { after, nothing, now } from '../platform/timers';
import { wireUrl } from '../values/url';

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 10000;
/** A connection that ends sooner counts as one more failure, so that flapping slows down too. */
const STEADY_MS = 10000;
/** An attempt this old is more likely lost than slow. */
const STALLED_MS = 2000;

export interface LastingSocket extends Socket {
  /** Gives up on this connection, with no `ended` event, and pauses at least so long. */
  drop(leastPauseMs?: number): void;
  /** Someone is waiting: ends a pause, or starts a stalled attempt afresh. */
  hurry(): void;
}

/**
 * `open` and `ended` come again for each connection and each failed attempt. While `isBarred`, an
 * attempt fails without touching the network.
 */
export function lastingSocket(
  url: string,
  protocols: string[],
  events: SocketEvents,
  isBarred: () => unknown = nothing,
): LastingSocket {
  let socket: Socket | undefined;
  let state: 'connecting' | 'open' | 'paused' | 'closed';
  let since = 0;
  let pauseMs = FIRST_PAUSE_MS;
  let stopPause = nothing;

  function enter(next: typeof state): void {
    if (next !== 'open') socket?.close();
    stopPause();
    state = next;
    since = now();
  }

  function ended(wasOpen: boolean, code?: number): void {
    drop();
    events.ended(wasOpen, code);
  }

  function connect(): void {
    if (isBarred()) {
      enter('paused');
      stopPause = after(0, () => ended(false));
      return;
    }
    enter('connecting');
    socket = openSocket(wireUrl(url), protocols, {
      open() {
        enter('open');
        events.open();
      },
      message: events.message,
      ended,
    });
  }

  function drop(leastPauseMs = 0): void {
    if (state === 'closed') return;
    if (state === 'open' && now() - since >= STEADY_MS) pauseMs = FIRST_PAUSE_MS;
    enter('paused');
    stopPause = after(Math.max(pauseMs, leastPauseMs), connect);
    pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
  }

  connect();
  return {
    send: (data) => socket?.send(data),
    close: () => enter('closed'),
    drop,
    hurry() {
      if (state === 'paused' || (state === 'connecting' && now() - since >= STALLED_MS)) connect();
    },
  };
}

// A hub's WebSocket, at its own address or, away from home, at its fallback.
import type { SocketEvents } from '../platform/socket';
import { routeBetween } from '../sources/http/route';
import { lastingSocket, type LastingSocket } from '../sources/lasting-socket';
import { lockoutOf } from '../sources/lockout';
import type { Bases } from '../sources/scope';

export interface HubSocketEvents extends Omit<SocketEvents, 'ended'> {
  ended(base: string, wasOpen: boolean, code?: number): void;
}

/** The address is chosen anew after each end. Nothing is tried while `credential` is locked out. */
export function hubSocket(
  { base: home, fallback }: Bases,
  path: string,
  credential: string,
  events: HubSocketEvents,
): LastingSocket {
  const route = fallback ? routeBetween(home, fallback) : undefined;
  const isBarred = (): boolean => !!lockoutOf(credential);
  let current: { base: string; socket: LastingSocket } | undefined;
  let isClosed = false;

  function openAt(base: string): void {
    if (isClosed || base === current?.base) return;
    function ended(wasOpen: boolean, code?: number): void {
      route?.report(base, false);
      events.ended(base, wasOpen, code);
      if (!isClosed) connect();
    }
    const url = base.replace(/^http/i, 'ws') + path;
    current?.socket.close();
    current = { base, socket: lastingSocket(url, [], { ...events, ended }, isBarred) };
  }

  function connect(): void {
    if (route && !isBarred()) route.choose(false, openAt);
    else openAt(current?.base ?? home);
  }

  connect();
  return {
    send: (data) => current?.socket.send(data),
    drop: () => current?.socket.drop(),
    hurry: () => current?.socket.hurry(),
    close() {
      isClosed = true;
      current?.socket.close();
    },
  };
}

// Where the page could not reach a hub, the phone tries each address that the typed one may mean.
import { openSocket } from '../../platform/socket';
import { after } from '../../platform/timers';
import type { Guess } from '../reply';

const PATIENCE_MS = 3000;

/** The likeliest that accepts a WebSocket, or else the first. Nothing is sent on it. */
function findBase({ bases, path }: Guess, done: (base: string) => void): void {
  const isThere: (boolean | undefined)[] = [];
  const sockets = bases.map((base, place) =>
    openSocket(base.replace(/^http/, 'ws') + path, [], {
      open: () => hear(place, true),
      message: () => undefined,
      ended: (wasOpen) => hear(place, wasOpen),
    }),
  );
  const stopTimer = after(PATIENCE_MS, finish);

  function hear(place: number, isOpen: boolean): void {
    isThere[place] = isOpen;
    const [best] = bases.filter((_, each) => isThere[each] !== false);
    if (!best || isThere[bases.indexOf(best)]) finish();
  }
  function finish(): void {
    stopTimer();
    sockets.forEach((socket) => socket.close());
    done(bases[Math.max(0, isThere.indexOf(true))]);
  }
}

/** `text` with each guessed address replaced by the one that answered. */
export function withAddressesFound(
  text: string,
  [guess, ...rest]: Guess[],
  done: (text: string) => void,
): void {
  if (!guess) return done(text);
  const asUrl = (base: string): string => `"url": ${JSON.stringify(base)}`;
  findBase(guess, (base) =>
    withAddressesFound(text.split(asUrl(guess.bases[0])).join(asUrl(base)), rest, done),
  );
}

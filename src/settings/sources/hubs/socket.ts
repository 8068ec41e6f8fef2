// A page may open a WebSocket to any server, where CORS would stop a request.
import type { JsonObject } from '../../../pkjs/text/json';

/** An entity as the page lists it. */
export interface Listed {
  id: string;
  name: string;
  /** Its area, or else what it is. */
  place: string;
  detail: string;
}

/** What the page can ask of a kind of hub. Each promise fails with a cause in plain words. */
export interface HubClient {
  /** Its usual port. */
  port: number;
  /** Of its WebSocket. */
  path: string;
  /** The server's root, from the path of one of its pages. */
  rootOf(path: string): string;
  /** Sends no credential. */
  greet(base: string): Promise<unknown>;
  list(base: string, token: string): Promise<Listed[]>;
}

export const GREETING_MS = 3000;
export const LISTING_MS = 30000;
export const TOKEN_REFUSED = 'The token was refused.';

/**
 * Hands each message to `hear` until that gives a result or throws. The socket's end is heard as
 * `{closed: CODE}`.
 */
export function converse<Result>(
  url: string,
  ms: number,
  hear: (message: JsonObject, send: (message: object) => void) => Result | undefined,
): Promise<Result> {
  let socket: WebSocket | undefined;
  return new Promise<Result>((resolve, reject) => {
    const giveUp = (): void => reject(new Error('This page cannot reach the server.'));
    function take(text: string): void {
      try {
        const result = hear(JSON.parse(text), (message) => socket?.send(JSON.stringify(message)));
        if (result !== undefined) resolve(result);
      } catch (error) {
        reject(error);
      }
    }
    socket = new WebSocket(url.replace(/^http/i, 'ws'));
    socket.onmessage = ({ data }) => take(data);
    socket.onclose = ({ code }) => [take(`{"closed":${code}}`), giveUp()];
    setTimeout(giveUp, ms);
  }).finally(() => socket?.close());
}

// How each runtime's HTTP client follows a redirect: Chromium on Android, Ktor on iOS, and
// Python's requests in the emulator.
import type { Runtime } from '../phone/runtimes';
import { withoutHeaders, type HttpReply, type HttpRequest } from './types';
import { isUrl } from './urls';

const REDIRECTS = [301, 302, 303, 307, 308];

interface Hop {
  status: number;
  method: string;
  from: URL;
  to: URL;
}

interface Client {
  mostRedirects: number;
  follows(hop: Hop): boolean;
  becomesGet(hop: Hop): boolean;
  dropsBody(hop: Hop): boolean;
  keepsAuthorization(hop: Hop): boolean;
  /** Headers that never go on, whatever the address. */
  drops?: RegExp;
}

const browserMakesGet = ({ status, method }: Hop): boolean =>
  status === 303 ? !['GET', 'HEAD'].includes(method) : status < 303 && method === 'POST';

export const CLIENTS: Record<Runtime['name'], Client> = {
  android: {
    mostRedirects: 20,
    follows: () => true,
    becomesGet: browserMakesGet,
    dropsBody: browserMakesGet,
    keepsAuthorization: ({ from, to }) => from.origin === to.origin,
  },
  ios: {
    mostRedirects: 19,
    follows: ({ method, from, to }) =>
      ['GET', 'HEAD'].includes(method) && !(from.protocol === 'https:' && to.protocol === 'http:'),
    becomesGet: () => false,
    dropsBody: () => false,
    keepsAuthorization: ({ from, to }) => from.host === to.host,
  },
  emulator: {
    mostRedirects: 30,
    follows: () => true,
    becomesGet: (hop) => browserMakesGet(hop) || (hop.status === 302 && hop.method !== 'HEAD'),
    dropsBody: ({ status }) => status < 307,
    keepsAuthorization: ({ from, to }) =>
      from.origin === to.origin ||
      (from.host === to.host && !from.port && to.protocol === 'https:'),
    drops: /^cookie$/i,
  },
};

/** The request that a reply points on to, if the runtime makes it. */
export function redirected(
  runtime: Runtime['name'],
  request: HttpRequest,
  { status, headers }: HttpReply,
): HttpRequest | undefined {
  const location = headers.find(([name]) => name === 'location')?.[1];
  if (!REDIRECTS.includes(status) || !location || !isUrl(location, request.url)) return undefined;
  const client = CLIENTS[runtime];
  const [from, to] = [new URL(request.url), new URL(location, request.url)];
  const hop = { status, method: request.method, from, to };
  if (!client.follows(hop)) return undefined;
  const dropped = [
    client.drops,
    !client.keepsAuthorization(hop) && /^authorization$/i,
    client.dropsBody(hop) && /^content-/i,
  ];
  return {
    method: client.becomesGet(hop) ? 'GET' : request.method,
    url: to.href,
    headers: dropped.reduce(
      (kept, names) => (names ? withoutHeaders(kept, names) : kept),
      request.headers,
    ),
    body: client.dropsBody(hop) ? Buffer.alloc(0) : request.body,
  };
}

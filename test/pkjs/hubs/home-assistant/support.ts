// A Home Assistant, real or the stand-in, as its owner sees it and as the phone reaches it.
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { expect } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { listenOnLoopback, stopServer } from '../../../../src/sim/net/serve';
import { afterThisTest, startSim, type SimOptions } from '../../../support/sim';

export interface Home {
  url: string;
  token(user: 'owner' | 'guest'): string;
  restart(): Promise<void>;
  stop(): Promise<void>;
}

type Values = Record<string, unknown>;
type HomeOptions = SimOptions & { hub?: Values; document?: Values };
export type Message = Values & { id: number; type: string };

/** As in tools/home-assistant/launch.py. */
const TOTP_SECRET = 'TESSERATESSERATESSERATESSERA2345';

/** RFC 6238. */
export function oneTimeCode() {
  const bitsOf = (letter: string) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, '0');
  const key = [...TOTP_SECRET]
    .map(bitsOf)
    .join('')
    .match(/.{8}/g)!
    .map((bits) => parseInt(bits, 2));
  const counter = Buffer.alloc(8);
  counter.writeUInt32BE(Math.floor(Date.now() / 30_000), 4);
  const digest = createHmac('sha1', Buffer.from(key)).update(counter).digest();
  return String(digest.readUInt32BE(digest[19] & 15) & 0x7fffffff)
    .slice(-6)
    .padStart(6, '0');
}

/** Works the server behind the watch's back. */
export function ownerOf(home: Home) {
  const access_token = home.token('owner');
  async function rest(method: string, path: string, body?: object) {
    const headers = { Authorization: `Bearer ${access_token}` };
    const reply = await fetch(`${home.url}/api/${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    if (!reply.ok) throw new Error(`${method} ${path}: ${reply.status}`);
    return reply.json();
  }
  const get = (id: string) =>
    rest('GET', `states/${id}`) as Promise<{ state: string; attributes: Values }>;
  return {
    rest,
    get,
    /** Its state, or one of its attributes. */
    value: (id: string, name?: string) =>
      get(id).then((it) => (name ? it.attributes[name] : it.state)),
    put: (id: string, state: string, attributes: Values = {}) =>
      rest('POST', `states/${id}`, { state, attributes }),
    remove: (id: string) => rest('DELETE', `states/${id}`),
    call: (entity_id: string, service: string, data = {}) =>
      rest('POST', `services/${entity_id.split('.')[0]}/${service}`, { entity_id, ...data }),
    async ask(message: Values) {
      const socket = new WebSocket(`${home.url}/api/websocket`);
      const next = async () => JSON.parse(String((await once(socket, 'message'))[0]));
      await next();
      socket.send(JSON.stringify({ type: 'auth', access_token }));
      await next();
      socket.send(JSON.stringify({ id: 1, ...message }));
      const reply = await next();
      socket.close();
      if (!reply.success) throw new Error(JSON.stringify(reply));
      return reply.result;
    },
  };
}

/** Stands between the phone and the server, records what passes, and breaks on request. */
export async function startTap(home: Home) {
  const open = new Set<WebSocket>();
  const server = createServer((incoming, response) => {
    const { method, url, headers } = incoming;
    tap.requests.push(`${method} ${url}`);
    const outgoing = forward(home.url + url, { method, headers }, (reply) => {
      reply.on('data', (chunk) => (tap.bytes += chunk.length));
      reply.pipe(response.writeHead(reply.statusCode!, reply.headers));
    });
    incoming.pipe(outgoing.on('error', () => response.destroy()));
  });

  new WebSocketServer({ server }).on('connection', (phone, { url }) => {
    const upstream = new WebSocket(home.url + url);
    const early: string[] = [];
    const subscribed = new Map<number, string>();
    tap.connections++;
    tap.subscribed = () => (open.has(phone) ? [...subscribed.values()] : []);
    open.add(phone);
    phone.on('message', (data) => {
      if (tap.isFrozen) return void tap.swallowed.push(...[JSON.parse(String(data))].flat());
      for (const message of [JSON.parse(String(data))].flat()) {
        tap.sent.push(message);
        if (message.type === 'subscribe_entities')
          subscribed.set(message.id, message.entity_ids.join());
        subscribed.delete(message.subscription);
      }
      if (upstream.readyState === WebSocket.OPEN) upstream.send(String(data));
      else early.push(String(data));
      if (String(data).includes('call_service')) tap.onCall();
    });
    upstream.on('open', () => early.forEach((text) => upstream.send(text)));
    upstream.on('message', (data: Buffer) => {
      if (tap.isFrozen) return;
      tap.bytes += data.length;
      tap.heardAt = performance.now();
      phone.send(String(data));
    });
    upstream.on('error', () => undefined).on('close', () => phone.terminate());
    phone.on('close', () => {
      open.delete(phone);
      if (upstream.readyState === WebSocket.OPEN) upstream.close();
      else upstream.terminate();
    });
  });

  const tap = {
    url: `http://127.0.0.1:${await listenOnLoopback(server)}`,
    /** From the server: bodies and frames. */
    bytes: 0,
    /** When the last frame came from it. */
    heardAt: 0,
    connections: 0,
    requests: [] as string[],
    sent: [] as Message[],
    /** Sockets stay open and carry nothing. */
    isFrozen: false,
    /** What the phone sent meanwhile, which a real network might yet deliver. */
    swallowed: [] as Message[],
    onCall: (): unknown => undefined,
    subscribed: (): string[] => [],
    openSockets: () => open.size,
    /** Such as `turn_on light.bed_light`. */
    calls: () =>
      tap.sent
        .filter(({ type }) => type === 'call_service')
        .map(({ service, target }) => `${service} ${(target as Values).entity_id}`),
    cut: () => open.forEach((phone) => phone.terminate()),
    stop() {
      tap.cut();
      return stopServer(server);
    },
  };
  afterThisTest(tap.stop);
  return tap;
}

export function hubDocument(url: string, hub: Values, more: Values = {}) {
  const tile = {
    payload: { title: hub.entity ? '' : 'Home' },
    hub: { kind: 'home-assistant', url, ...hub },
  };
  return { open_default: true, tiles: [tile], ...more };
}

/** The app, signed in by token through a tap. `hub` and `document` are further keys. */
export async function openHome(
  home: Home,
  { hub = {}, document = {}, ...options }: HomeOptions = {},
) {
  const tap = await startTap(home);
  const credentials = hub.username ? {} : { token: home.token('guest') };
  const config = hubDocument(tap.url, { ...credentials, ...hub }, document);
  const sim = await startSim({ ...options, config });

  /** Waits for a row to come, and selects it. */
  async function goTo(title: string) {
    const isReached = () =>
      sim.select(title).then(
        () => true,
        () => sim.wait(200).then(() => false),
      );
    for (let tries = 0; tries < 5; tries++) if (await isReached()) return;
    await sim.select(title);
  }
  return {
    sim,
    tap,
    config,
    owner: ownerOf(home),
    goTo,
    async choose(...titles: string[]) {
      for (const title of titles) {
        await goTo(title);
        await sim.press('select');
      }
    },
    /** Select, late enough not to be the second half of a double click. */
    async agree(question: string) {
      await sim.waitFor(question);
      await sim.wait(700);
      await sim.press('select');
    },
    /** Runs the app until the server holds `wanted`. */
    async expectValue(id: string, wanted: unknown, attribute?: string) {
      const read = () => sim.wait(100).then(() => ownerOf(home).value(id, attribute));
      await expect.poll(read, { timeout: 20_000 }).toEqual(wanted);
    },
  };
}

export type Visit = Awaited<ReturnType<typeof openHome>>;

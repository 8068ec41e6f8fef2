// The stand-in bridge behind each of the two ways in, and the app opened on it.
import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';
import { Bridge } from '../../../../src/sim/demo/zigbee2mqtt/bridge';
import { addressOf, smallNetwork, type Values } from '../../../../src/sim/demo/zigbee2mqtt/devices';
import { listenOnLoopback, stopServer } from '../../../../src/sim/net/serve';
import { startBroker } from '../../../support/broker';
import { afterThisTest, startSim, type SimOptions } from '../../../support/sim';

export const WAYS = ['url', 'topic'] as const;
export const BASE = 'home/zigbee';

export type Network = ReturnType<typeof smallNetwork>;
export type Received = [topic: string, payload: Values];

export interface Way {
  bridge: Bridge;
  /** All that the phone sent. */
  received: Received[];
  /** Keys of the hub, and of the document. */
  hub: Values;
  document?: Values;
  connections(): number;
  cut(): void;
  stop(): Promise<unknown>;
}

/** The WebSocket of the web page. As with the real one, a frame's topic comes last. */
export async function startPage({ devices, groups } = smallNetwork(), token = '', path = '') {
  const server = createServer((_, response) => response.end());
  const sockets = new WebSocketServer({ server, path: `${path}/api` });
  const retained = new Map<string, unknown>();
  const frame = (topic: string, payload: unknown) => JSON.stringify({ payload, topic });
  const bridge = new Bridge(devices, groups, (topic, payload, retain) => {
    if (retain) retained.set(topic, payload);
    page.sendRaw(frame(topic, payload));
  });
  sockets.on('connection', (socket, { url }) => {
    page.attempts++;
    const given = new URL(url!, 'http://localhost').searchParams.get('token');
    if (token && given !== token) return socket.close(4401, 'Unauthorized');
    socket.on('message', (data) => {
      const { topic, payload } = JSON.parse(String(data));
      page.received.push([topic, payload]);
      bridge.receive(topic, payload);
    });
    if (page.isMute) return;
    for (const [topic, payload] of retained) socket.send(frame(topic, payload));
    for (const { name, state } of bridge.devices) socket.send(frame(name, state));
  });
  const url = `http://127.0.0.1:${await listenOnLoopback(server)}${path}`;
  const page = {
    bridge,
    url,
    hub: { url, token },
    received: [] as Received[],
    attempts: 0,
    /** It sends a new socket nothing unasked. */
    isMute: false,
    sendRaw: (data: string | Buffer) => sockets.clients.forEach((socket) => socket.send(data)),
    connections: () => sockets.clients.size,
    cut: () => sockets.clients.forEach((socket) => socket.terminate()),
    /** The sockets stay open and carry nothing. */
    freeze() {
      for (const socket of sockets.clients) socket.removeAllListeners('message').send = () => {};
    },
    stop() {
      page.cut();
      return stopServer(server);
    },
  };
  afterThisTest(page.stop);
  bridge.start();
  return page;
}

/** A bridge that is a broker's client. Pass it each message under the base topic. */
export function brokerBridge(
  { devices, groups }: Network,
  publish: (topic: string, payload: string, retain: boolean) => unknown,
) {
  const received: Received[] = [];
  const bridge = new Bridge(devices, groups, (topic, payload, retain) =>
    publish(
      `${BASE}/${topic}`,
      typeof payload === 'string' ? payload : JSON.stringify(payload),
      retain,
    ),
  );
  function hear(payload: string, topic: string) {
    if (!/\/(get|set)$|\/request\//.test(topic)) return;
    received.push([topic.slice(BASE.length + 1), JSON.parse(payload)]);
    bridge.receive(...received.at(-1)!);
  }
  bridge.start();
  return { bridge, received, hear, hub: { topic: BASE } };
}

export async function startOnBroker(network = smallNetwork()) {
  const broker = await startBroker();
  const { hear, ...rest } = brokerBridge(network, (topic, payload, retain) =>
    broker.publish(topic, payload, { retain }),
  );
  broker.on(`${BASE}/#`, hear);
  return { ...broker, ...rest, stop: broker.finish, document: { mqtt: { url: broker.url } } };
}

export function startWay(way: (typeof WAYS)[number], network?: Network): Promise<Way> {
  return way === 'url' ? startPage(network) : startOnBroker(network);
}

export function zigbeeDocument(
  { hub, document }: Pick<Way, 'hub' | 'document'>,
  more: Values = {},
) {
  const tile = {
    payload: { title: more.entity ? '' : 'Zigbee' },
    hub: { kind: 'zigbee2mqtt', ...hub, ...more },
  };
  return { open_default: true, tiles: [tile], ...document };
}

/** `hub` is further keys. */
export async function openZigbee(
  way: Way,
  { hub, ...options }: SimOptions & { hub?: Values } = {},
) {
  const sim = await startSim({ ...options, config: zigbeeDocument(way, hub) });
  const sent = (verb: string) => way.received.filter(([topic]) => topic.endsWith(verb));
  /** The title of the selected row, and the text under it. */
  function row() {
    const place = sim.texts().indexOf(sim.app?.selection?.texts[0] ?? '');
    return sim
      .texts()
      .slice(place, place + 2)
      .join(': ');
  }
  return {
    sim,
    row,
    sets: () => sent('/set'),
    gets: () => sent('/get'),
    async choose(...titles: string[]) {
      for (const title of titles) {
        await sim.select(title);
        await sim.steps('select settle');
      }
    },
    /** Selects a row, and waits for it to say `state`. */
    async expectRow(title: string, state: string) {
      await sim.select(title);
      await sim.waitFor(() => row() === `${title}: ${state}`);
      await sim.wait(100);
    },
    /** Select, late enough not to be the second half of a double click. */
    async agree(question: string) {
      await sim.waitFor(question);
      await sim.steps('wait:700 select');
    },
  };
}

/** Lamps in one list, whose descriptions are as long as real ones: about 4 KB each. */
export function largeNetwork(count: number): Network {
  const [lamp] = smallNetwork().devices;
  const description = 'What this value means, at the length that real definitions take. '.repeat(
    16,
  );
  const exposes = lamp.exposes!.map((each) => ({ ...each, description }));
  const devices = Array.from({ length: count }, (_, place) => ({
    address: addressOf(place + 1),
    name: `Lamp ${place + 1}`,
    exposes,
    state: { ...lamp.state, state: 'OFF' },
  }));
  return { devices, groups: [] };
}

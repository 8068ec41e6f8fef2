import { createServer } from 'node:http';
import { Aedes } from 'aedes';
import { createWebSocketStream, WebSocketServer } from 'ws';
import { listenOnLoopback, readRequest, stopServer, writeAnswer } from '../net/serve';
import type { Answer, HttpRequest } from '../net/types';
import { realClock, Timers } from '../time/clock';
import type { Card, Device, Home } from './device';
import { DEVICES } from './devices';
import { startStandIn } from './home-assistant';

export interface DemoHome {
  /** The document whose tiles work its devices. */
  document: string;
  cards(): Card[];
  touch(index: number): void;
  onChange?: () => void;
  stop(): Promise<void>;
}

function parseBody(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return body.toString();
  }
}

function answer(devices: Device[], { method, url, body }: HttpRequest): Answer {
  const name = `${method} ${new URL(url).pathname}`;
  const route = devices.map(({ routes }) => routes?.[name]).find(Boolean);
  return route?.(parseBody(body)) ?? { status: 404, body: { error: `there is no ${name}` } };
}

/** Pretend devices behind a real HTTP server and a real MQTT broker, on one loopback port. */
export async function startDemoHome(): Promise<DemoHome> {
  const broker = await Aedes.createBroker();
  const timers = new Timers(realClock);
  const server = createServer();
  const sockets = new WebSocketServer({ server });
  sockets.on('connection', (socket) => broker.handle(createWebSocketStream(socket)));
  const host = `127.0.0.1:${await listenOnLoopback(server)}`;

  const changing = (change: () => void): void => {
    change();
    demo.onChange?.();
  };
  const ignore = (): void => undefined;
  const home: Home = {
    url: `http://${host}/`,
    publish: (topic, payload, retain = false) =>
      broker.publish({ cmd: 'publish', topic, payload, retain, qos: 0, dup: false }, ignore),
    subscribe: (filter, listener) =>
      broker.subscribe(
        filter,
        ({ payload, topic }, done) => {
          changing(() => listener(payload.toString(), topic));
          done();
        },
        ignore,
      ),
    after: (ms, callback) => timers.after(ms, () => changing(callback)),
  };
  const homeAssistant = await startStandIn();
  homeAssistant.core.on('state', () => demo.onChange?.());
  const devices = DEVICES.map((create) => create(home)).concat(homeAssistant.device);
  server.on('request', (incoming, response) =>
    readRequest(incoming)
      .then((request) => changing(() => writeAnswer(response, answer(devices, request))))
      .catch(() => response.destroy()),
  );

  const tiles = devices.flatMap((device) => device.tiles);
  const demo: DemoHome = {
    document: JSON.stringify({ base_url: home.url, mqtt: { url: `ws://${host}` }, tiles }, null, 2),
    cards: () => devices.map((device) => device.card()),
    touch: (index) => changing(() => devices[index]?.touch?.()),
    async stop() {
      timers.cancelAll();
      sockets.clients.forEach((socket) => socket.terminate());
      await new Promise<void>((resolve) => broker.close(resolve));
      await Promise.all([stopServer(server), homeAssistant.stop()]);
    },
  };
  return demo;
}

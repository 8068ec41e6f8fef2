// A small stand-in for Home Assistant. test/pkjs/hubs holds it to the same contract as the real one.
import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { mdiHomeAssistant } from '@mdi/js';
import { WebSocketServer } from 'ws';
import { listenOnLoopback, readRequest, stopServer, writeAnswer } from '../../net/serve';
import type { Answer, HttpRequest } from '../../net/types';
import type { Device } from '../device';
import { Core } from './core';
import type { Thing, Values } from './house';
import { serveSocket } from './socket';

const TOKEN = 'token-of-the-stand-in';
const LIGHT = 'light.kitchen_lights';

export interface StandIn {
  url: string;
  core: Core;
  device: Device;
  token(): string;
  /** Drops its sockets, and has no entities for `ms`. */
  restart(ms?: number): Promise<void>;
  stop(): Promise<void>;
}

/** Its one account is `guest`, with `guest-pass`. */
function signIn(path: string, body: string, issued: Set<unknown>): Answer {
  const issue = (): string => [...issued.add(randomUUID())].at(-1) as string;
  if (path === '/auth/login_flow') return { body: { type: 'form', flow_id: 'flow' } };
  if (path !== '/auth/token') {
    const { username, password } = JSON.parse(body) as Values;
    return username === 'guest' && password === 'guest-pass'
      ? { body: { type: 'create_entry', result: issue() } }
      : { body: { type: 'form', step_id: 'init', errors: { base: 'invalid_auth' } } };
  }
  const form = new URLSearchParams(body);
  const refresh = form.get('refresh_token');
  if (!(refresh ? issued.has(refresh) : issued.delete(form.get('code')))) return { status: 400 };
  return {
    body: { access_token: issue(), refresh_token: refresh ? undefined : issue(), expires_in: 1800 },
  };
}

function answer(
  { method, url, headers, body }: HttpRequest,
  core: Core,
  issued: Set<unknown>,
): Answer {
  const { pathname } = new URL(url);
  if (method === 'POST' && pathname.startsWith('/auth/'))
    return signIn(pathname, body.toString(), issued);
  const [, , part, name, service] = pathname.split('/');
  if (!issued.has(headers.authorization?.replace('Bearer ', ''))) return { status: 401 };
  const data = (body.length ? JSON.parse(body.toString()) : {}) as Values;
  if (part === 'services')
    return { status: core.call(service, String(data.entity_id), data) ? 200 : 400, body: [] };
  if (method !== 'GET') core.put(name, method === 'POST' ? (data as unknown as Thing) : undefined);
  return core.get(name) || method === 'DELETE' ? { body: core.get(name) ?? {} } : { status: 404 };
}

export async function startStandIn(helpers = 20, port = 0): Promise<StandIn> {
  const core = new Core(helpers);
  const issued = new Set<unknown>([TOKEN]);
  const server = createServer((incoming, response) => {
    readRequest(incoming)
      .then((request) => writeAnswer(response, answer(request, core, issued)))
      .catch(() => response.destroy());
  });
  const sockets = new WebSocketServer({ server, path: '/api/websocket' });
  sockets.on('connection', (socket) => serveSocket(socket, core, (token) => issued.has(token)));
  const url = `http://127.0.0.1:${await listenOnLoopback(server, port)}`;
  const isLit = (): boolean => core.get(LIGHT)?.state === 'on';

  return {
    url,
    core,
    token: () => TOKEN,
    device: {
      tiles: [
        {
          payload: { title: 'Home Assistant', icon: 'home', color: '#0055aa' },
          hub: { kind: 'home-assistant', url, token: TOKEN },
        },
      ],
      touch: () => core.call(isLit() ? 'turn_off' : 'turn_on', LIGHT),
      card: () => ({
        name: 'Home Assistant',
        icon: mdiHomeAssistant,
        status: `Kitchen lights ${isLit() ? 'on' : 'off'}`,
        glow: isLit() ? '#41bdf5' : undefined,
        hint: 'Switch the kitchen lights',
      }),
    },
    async restart(ms = 300) {
      core.isRunning = false;
      sockets.clients.forEach((socket) => socket.close());
      await new Promise((resolve) => setTimeout(resolve, ms));
      core.isRunning = true;
      core.emit('state');
      core.emit('core_config_updated');
    },
    async stop() {
      sockets.clients.forEach((socket) => socket.terminate());
      await stopServer(server);
    },
  };
}

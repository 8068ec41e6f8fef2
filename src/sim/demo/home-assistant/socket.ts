// As much of Home Assistant's WebSocket API as Tessera uses.
import type { WebSocket } from 'ws';
import type { Core, Wanted } from './core';
import { AREAS, type Values } from './house';

interface Message {
  id: number;
  type: string;
  access_token: string;
  event_type: string;
  subscription: number;
  entity_id: string;
  entity_ids: string[];
  area_id: string | null;
  service: string;
  service_data?: Values;
  target: { entity_id: string; area_id?: string };
  text: string;
  template: string;
  variables?: Partial<Wanted>;
}

const HOUR_S = 3600;

function converse(core: Core, text: string): Values {
  const [, way, name] = /^turn (on|off) (?:the )?(.+?)\.?$/.exec(text.toLowerCase()) ?? [];
  const [id] = core.idsOf(
    ({ attributes }) => String(attributes.friendly_name).toLowerCase() === name,
  );
  const isDone = !!id && core.call(`turn_${way}`, id);
  const speech = isDone
    ? `Turned ${way} the ${id.split('.')[0]}`
    : "Sorry, I couldn't understand that";
  return {
    response: { response_type: isDone ? 'action_done' : 'error', speech: { plain: { speech } } },
  };
}

/** Each gives its result, or undefined to refuse. */
const QUERIES: Record<string, ((core: Core, message: Message) => unknown) | undefined> = {
  supported_features: () => null,
  get_config: ({ isRunning }) => ({
    state: isRunning ? 'RUNNING' : 'NOT_RUNNING',
    unit_system: { temperature: '°C' },
  }),
  call_service: (core, { service, target, service_data }) =>
    core.call(service, target.entity_id, service_data) ? {} : undefined,
  extract_from_target: (core, { target: { area_id } }) => ({
    referenced_entities: core.idsOf(
      (it) => !it.isDiagnostic && (area_id ? it.area === area_id : it.isFavourite),
    ),
  }),
  get_states: ({ things }) =>
    [...things].map(([entity_id, { state, attributes }]) => ({ entity_id, state, attributes })),
  'config/area_registry/list': () => AREAS.map(([area_id, name]) => ({ area_id, name })),
  'config/device_registry/list': () => [],
  'config/entity_registry/list_for_display': ({ things }) => ({
    entities: [...things].map(([ei, it]) => ({
      ei,
      ai: it.area,
      ec: it.isDiagnostic ? 1 : undefined,
    })),
  }),
  'config/entity_registry/get_entries': (core, { entity_ids: [id] }) => ({
    [id]: { options: { sensor: { display_precision: core.get(id)?.precision } } },
  }),
  'config/entity_registry/update'(core, { entity_id, area_id }) {
    Object.assign(core.get(entity_id) ?? {}, { area: area_id ?? undefined });
    core.emit('entity_registry_updated');
    return {};
  },
  'history/history_during_period': (core, { entity_ids: [id] }) => ({
    [id]: Array.from({ length: 24 }, (_, hour) => ({
      s: (Number(core.get(id)?.state) + 4 * Math.sin(hour / 3.8)).toFixed(1),
      lu: Date.now() / 1000 - (24 - hour) * HOUR_S,
    })),
  }),
  'conversation/process': (core, { text }) => converse(core, text),
};

/** Each gives what its subscriber is to know, which is sent whenever it differs. */
const SUBSCRIPTIONS: Record<string, ((core: Core, message: Message) => Values) | undefined> = {
  render_template: (core, { template, variables = {} }) => ({
    result: template.includes('states | count')
      ? [[[], [`${core.things.size}`]]]
      : core.render(variables),
  }),
  'todo/item/subscribe': ({ items }) => ({ items }),
  subscribe_entities(core, { entity_ids: [id] }) {
    const thing = core.get(id);
    return thing ? { a: { [id]: { s: thing.state, a: thing.attributes } } } : { r: [id] };
  },
};

export function serveSocket(
  socket: WebSocket,
  core: Core,
  isToken: (text: string) => boolean,
): void {
  const send = (message: Values): void => socket.send(JSON.stringify(message));
  const subscriptions = new Map<number, () => void>();
  let isAdmitted = false;
  let lastId = 0;

  function listen(id: number, name: string, listener: () => void): void {
    core.on(name, listener);
    subscriptions.set(id, () => core.off(name, listener));
  }

  function answer(message: Message): void {
    const { id, type } = message;
    const succeed = (result: unknown = null): void =>
      send({ id, type: 'result', success: true, result });
    const refuse = (code: string): void =>
      send({ id, type: 'result', success: false, error: { code, message: code } });
    const view = SUBSCRIPTIONS[type];
    if (!(id > lastId)) return refuse('id_reuse');
    lastId = id;
    if (type === 'ping') return send({ id, type: 'pong' });
    if (type === 'unsubscribe_events')
      return succeed(subscriptions.get(message.subscription)?.() && null);
    if (type === 'subscribe_events') {
      listen(id, message.event_type, () => send({ id, type: 'event', event: {} }));
      return succeed();
    }
    if (!view) {
      const result = QUERIES[type]?.(core, message);
      return result === undefined ? refuse('not_found') : succeed(result);
    }
    let told = '';
    const tell = (): void => {
      const event = view(core, message);
      if (told !== (told = JSON.stringify(event))) send({ id, type: 'event', event });
    };
    listen(id, 'state', tell);
    succeed();
    tell();
  }

  socket.on('message', (data: Buffer) => {
    try {
      const parsed = JSON.parse(data.toString()) as Message;
      if (isAdmitted) return [parsed].flat().forEach(answer);
      isAdmitted = isToken(parsed.access_token);
      send({ type: isAdmitted ? 'auth_ok' : 'auth_invalid' });
      if (!isAdmitted) socket.close();
    } catch {
      socket.close();
    }
  });
  socket.on('close', () => subscriptions.forEach((stop) => stop()));
  send({ type: 'auth_required' });
}

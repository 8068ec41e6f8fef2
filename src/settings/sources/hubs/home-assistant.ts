import { inWords } from '../../ui/parts';
import {
  converse,
  GREETING_MS,
  LISTING_MS,
  TOKEN_REFUSED,
  type HubClient,
  type Listed,
} from './socket';

type Row = Record<string, string | undefined>;
interface State {
  entity_id: string;
  state: string;
  attributes: Row;
}
type Tables = [states: State[], areas: Row[], devices: Row[], registry: { entities: Row[] }];

const PATH = '/api/websocket';
/** Any user may ask for these. */
const QUERIES = [
  'get_states',
  'config/area_registry/list',
  'config/device_registry/list',
  'config/entity_registry/list_for_display',
];

/** Without what is hidden, configuration or diagnostic. Areas come before what has none. */
function listed([states, areas, devices, { entities }]: Tables): Listed[] {
  const by = (key: string, rows: Row[]): Map<unknown, Row> =>
    new Map(rows.map((row) => [row[key], row]));
  const [areaOf, deviceOf, entryOf] = [by('area_id', areas), by('id', devices), by('ei', entities)];
  const all = states.flatMap(({ entity_id: id, attributes }) => {
    const { ai, di, ec, hb } = entryOf.get(id) ?? {};
    const device = deviceOf.get(di);
    const areaId = ai ?? device?.area_id ?? deviceOf.get(device?.parent_device_id)?.area_id;
    const area = areaOf.get(areaId)?.name;
    const place = area ?? `No area: ${inWords(id.split('.')[0])}`;
    const name = String(attributes.friendly_name ?? id);
    return hb || typeof ec === 'number'
      ? []
      : { id, name, place, detail: id, order: `${+!area} ${place} ${name}` };
  });
  return all.sort((a, b) => a.order.localeCompare(b.order, undefined, { numeric: true }));
}

export const homeAssistant: HubClient = {
  port: 8123,
  path: PATH,
  // It cannot be served under a path.
  rootOf: () => '',
  greet: (base) =>
    converse(base + PATH, GREETING_MS, ({ type }) => type === 'auth_required' || undefined),
  list(base, access_token) {
    const tables: unknown[] = [];
    return converse(base + PATH, LISTING_MS, ({ type, id, result, success }, send) => {
      if (type === 'auth_invalid') throw new Error(TOKEN_REFUSED);
      if (success === false) throw new Error('The server refused to list its entities.');
      if (type === 'auth_required') send({ type: 'auth', access_token });
      if (type === 'auth_ok')
        QUERIES.forEach((query, place) => send({ id: place + 1, type: query }));
      if (success) tables[Number(id) - 1] = result;
      return QUERIES.every((_, place) => tables[place]) ? listed(tables as Tables) : undefined;
    });
  },
};

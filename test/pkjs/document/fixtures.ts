import { describeProblem, readDocument } from '../../../src/pkjs/document/read';

const asText = (input: unknown) => (typeof input === 'string' ? input : JSON.stringify(input));

/** The normalised document, loosely typed for tests to reach into. */
export function accepted(input: unknown) {
  const result = readDocument(asText(input));
  if (!result.ok) throw new Error(result.errors.map(describeProblem).join('\n'));
  return JSON.parse(JSON.stringify(result.document));
}

export function errorsOf(input: unknown) {
  const result = readDocument(asText(input));
  return result.ok ? [] : result.errors.map(describeProblem);
}

export function warningsOf(input: unknown) {
  return readDocument(asText(input)).warnings.map(({ path, cause }) => `${path}: ${cause}`);
}

export const BASE_URL = 'http://hub.local/api/';

export function withTile(tile: object, rest = {}) {
  return { base_url: BASE_URL, mqtt: { url: 'ws://hub.local:9001' }, ...rest, tiles: [tile] };
}

export function withButton(up: unknown, rest = {}) {
  return withTile({ payload: { texts: ['lamp'] }, buttons: { up } }, rest);
}

export function withWidget(widget: object) {
  return withTile({ payload: { title: 'Widget' }, widget });
}

const status = { method: 'GET', url: 'lamp', headers: {}, variable: 'on', good: 1, bad: 0 };

/** A document in Stateful's own terms, with nothing left out. */
export const CLEAN = {
  default_idx: 0,
  open_default: true,
  debug_logging: false,
  tile_globals: false,
  base_url: BASE_URL,
  headers: {},
  tiles: [
    {
      payload: {
        color: '#aabbcc',
        highlight: '#00aaff',
        texts: ['the “big” lamp', 'it’s 5\u00a0°C', 'state', '', '', '', ''],
        icon_keys: ['eccbc87e', '', 'c81e728d', '', '', '', ''],
      },
      buttons: {
        up: {
          type: 1,
          method: 'PUT',
          url: 'lamp',
          headers: {},
          data: { say: '// /* ,] “a”, “b”' },
          status,
        },
        up_hold: {
          type: 0,
          method: 'POST',
          url: 'fan',
          headers: {},
          data: [{ z: 1, a: '1' }, 'off'],
        },
        mid: { type: 2, status },
        mid_hold: { type: 3 },
        down: { type: 3 },
        down_hold: { type: 3 },
      },
    },
  ],
};

const read = {
  url: 'value',
  variable: 'a',
  refresh: 5,
  format: '<<value>> W',
  labels: { 1: 'one' },
  match: '(\\d+)',
  scale: 0.5,
  offset: -1,
  decimals: 1,
  icons: { 1: 'bulb' },
  unreachable: 0,
};
const write = { topic: 'set', qos: 1, retain: true, timeout: 2 };

/** Uses every kind of field, button, authentication, widget and panel. */
export const EVERYTHING = {
  base_url: BASE_URL,
  fallback_url: 'https://away.example/api/',
  config_url: 'http://hub.local/tessera.json',
  headers: { 'X-Key': '<<key>>' },
  variables: { key: 'k' },
  auth: {
    type: 'login',
    request: { url: 'login', data: { user: 'u' } },
    variable: 'token',
    header: 'X-Token',
  },
  mqtt: { url: 'ws://hub.local:9001', username: 'u', password: 'p', client_id: 'watch' },
  icons: { mine: 'http://hub.local/mine.png' },
  files: { 'L:/pages.jsonl': '{"page":1}', 'U:/': { url: 'http://hub.local/files/' } },
  tiles: [
    {
      auth: { type: 'digest', username: 'admin', password: 'p' },
      payload: {
        color: '#123456',
        texts: ['a', 'b', 'c', 'd', 'e', 'f', 'g'],
        icon_keys: ['mine'],
      },
      buttons: {
        up: {
          type: 1,
          url: ['on', 'off'],
          toggle: true,
          confirm: true,
          exit: true,
          index: 1,
          status,
        },
        mid: {
          type: 0,
          url: 'x',
          auth: { type: 'bearer', token: 't' },
          expect: { variable: 's', good: 'OK' },
          save: { id: "a[?@.n=='b'].id" },
          show: { variable: 'left' },
          then: [{ delay: 1, url: 'play/<<id>>' }, write],
        },
        down: {
          type: 2,
          status: { topic: 'a/+/b', timestamp: 't', request: { topic: 'get', data: '' } },
        },
        up_hold: { type: 0, ...write },
      },
    },
    ...[
      { kind: 'button', write, label: 'Ring' },
      { kind: 'toggle', write, on: 1, off: 0, menu_value: true },
      { kind: 'select', write, options: ['a', { label: 'B', value: 2 }] },
      { kind: 'text', write, phrases: ['hello'] },
      { kind: 'progress', read },
      { kind: 'slider', write, min: -1, max: 1, step: 0.1, unit: '%', device_range: [0, 255] },
      { kind: 'date', write },
      { kind: 'time', write, step: 15 },
      { kind: 'chart', read, points: 20 },
      { kind: 'color', write, color_format: 'rgb' },
      { kind: 'image', url: 'camera.jpg', refresh: 10 },
      { kind: 'thermostat', topic: 't', parameters: { setpoint: { write: { topic: 'f' } } } },
      { kind: 'light', topic: 'l', parameters: { power: {} } },
      { kind: 'media', parameters: { volume: { read } } },
    ].map((widget) => ({ payload: { title: widget.kind }, widget })),
    { payload: { title: 'Plate', icon: 'bulb' }, panel: { dialect: 'openhasp', node: 'plate1' } },
    { payload: { title: 'Bench' }, panel: { dialect: 'upanel', url: 'ws://bench.local/' } },
  ],
};

const blankRequest = { method: 'PUT', url: '', headers: {}, data: {} };
const blankButton = {
  ...blankRequest,
  index: 0,
  status: { ...blankRequest, variable: '', good: '', bad: '' },
};

/** As Stateful's form saves: every key on every button, and numbers as strings. */
export const STATEFUL_EXPORT = {
  ...CLEAN,
  default_idx: '0',
  tiles: [
    {
      base_url: '',
      headers: {},
      payload: CLEAN.tiles[0].payload,
      buttons: {
        up: { ...blankButton, type: '1', url: 'lamp', status: { ...status, good: '1', bad: '0' } },
        up_hold: { ...blankButton, type: '0', url: 'fan', data: [{ a: 1 }, { a: 2 }], index: 1 },
        mid: { ...blankButton, type: '2', url: 'toggle', status },
        mid_hold: { ...blankButton, type: '0', data: [] },
        down: { ...blankButton, type: '1' },
        down_hold: { ...blankButton, type: '3', url: 'kept' },
      },
    },
  ],
};

/** The path of every value inside `value`. */
export function pathsIn(value: unknown): string[][] {
  if (typeof value !== 'object' || !value) return [];
  return Object.entries(value).flatMap(([key, member]) => [
    [key],
    ...pathsIn(member).map((path) => [key, ...path]),
  ]);
}

/** A copy with `replacement` at `path`; undefined removes a key. */
export function replaced(value: unknown, [key, ...rest]: string[], replacement: unknown): unknown {
  if (key === undefined) return replacement;
  if (typeof value !== 'object' || !value) return value;
  const copy = Array.isArray(value) ? [...value] : { ...value };
  return Object.assign(copy, { [key]: replaced(Reflect.get(value, key), rest, replacement) });
}

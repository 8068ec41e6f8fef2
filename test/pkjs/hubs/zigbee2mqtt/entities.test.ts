// From the bridge's lists to entities, for the cases that the small network lacks.
import { beforeEach, expect, test } from 'vitest';
import { addressOf } from '../../../../src/sim/demo/zigbee2mqtt/devices';
import { startPhone } from '../../../support/phone';
import { readDocument } from '../../../../src/pkjs/document/read';

let hub: typeof import('./in-phone');
beforeEach(async () => {
  hub = (await startPhone<typeof hub>('test/pkjs/hubs/zigbee2mqtt/in-phone.ts')).exports;
});

const value = (type: string, name: string, more = {}) => ({
  type,
  name,
  property: name,
  access: 7,
  ...more,
});
const power = (more = {}) =>
  value('binary', 'state', { value_on: 'ON', value_off: 'OFF', ...more });
const range = (name: string, value_min: number, value_max: number) =>
  value('numeric', name, { value_min, value_max });
const light = (...features: object[]) => ({ type: 'light', features: [power(), ...features] });
const gang = (endpoint: string) => ({
  type: 'switch',
  endpoint,
  features: [power({ endpoint, property: `state_${endpoint}` })],
});
const device = (
  number: number,
  friendly_name: string,
  exposes: unknown = [light()],
  more = {},
) => ({
  ieee_address: addressOf(number),
  friendly_name,
  definition: { exposes },
  ...more,
});
const group = (id: number, friendly_name: string, ...members: number[][]) => ({
  id,
  friendly_name,
  members: members.map(([number, endpoint = 1]) => ({ ieee_address: addressOf(number), endpoint })),
});

function namesIn(devices: object[], query = {}, groups: object[] = []) {
  const result = hub.entriesOf(
    hub.withGroups(hub.readDevices(devices as never)!, groups as never),
    query,
  );
  return result.ok ? [...result.value].map(({ name }) => name) : result.cause;
}

function only(exposes: object[], values = {}, more = {}) {
  const sent: object[] = [];
  const [entity] = hub.entitiesOf([device(1, 'It', exposes, more)], [], values, sent);
  const ability = (key: string) => entity.abilities.find((each) => each.key === key)!;
  function send(key: string, input: unknown) {
    ability(key).set!(input as never, () => undefined);
    return structuredClone(sent.pop()) as Record<string, unknown>;
  }
  return { entity, ability, send };
}

test('slashes make folders two deep, whatever their spelling', () => {
  const names = [
    'up_stairs/Bed/lamp_10',
    'Up stairs/bed/Lamp 2',
    'up_stairs/Bed/Desk/Lamp',
    'Hall/Hall light',
    'constructor',
  ];
  const devices = names.map((name, place) => device(place + 1, name));
  expect(namesIn(devices)).toEqual(['Hall', 'Up stairs', 'Constructor']);
  expect(namesIn(devices, { place: 'hall' })).toEqual(['Hall light']);
  expect(namesIn(devices, { area: 'Up_Stairs/Bed/' })).toEqual([
    'Bed Desk Lamp',
    'Bed Lamp 2',
    'Bed lamp 10',
  ]);
  expect(namesIn(devices, { area: 'Cellar' })).toBe('No such folder');
});

test('a name must be that of one entity', () => {
  const devices = [device(1, 'a/Lamp'), device(2, 'Pair', [gang('l1'), gang('l2')])];
  const entities = [
    'A/lamp',
    addressOf(1),
    'pair/l2',
    'Pair l1',
    `${addressOf(2)}/l1`,
    'Pair',
    'Gone',
  ];
  expect(namesIn(devices, { entities })).toEqual([
    'A Lamp',
    'A Lamp',
    'Pair l2',
    'Pair l1',
    'Pair l1',
    'Several: Pair',
    'Gone',
  ]);
});

test('a label is a group, with only the endpoints that are in it', () => {
  const endpoints = { 1: { name: 'l1' }, 2: { name: 'l2' } };
  const devices = [device(1, 'Lamp'), device(2, 'Pair', [gang('l1'), gang('l2')], { endpoints })];
  const groups = [
    group(1, 'Porch', [2, 2]),
    group(11, 'Empty'),
    group(901, 'default_bind_group', [1]),
  ];
  expect(namesIn(devices, { label: 'porch' }, groups)).toEqual(['Porch', 'Pair l2']);
  expect(namesIn(devices, { label: 'Empty' }, groups)).toBe('No such group');
  expect(namesIn(devices, {}, groups)).toEqual(['Lamp', 'Porch', 'Pair l1', 'Pair l2']);
});

test('no name can lead a command to another device, or to the bridge', () => {
  const devices = [
    device(1, '5'),
    device(2, '6'),
    device(3, 'bridge/request/restart'),
    { ...device(4, 'Odd'), ieee_address: 'bridge/request/x' },
  ];
  const groups = [
    group(5, 'Five', [3]),
    group(6, 'bridge/request/permit_join', [3]),
    { ...group(7, 'Odd', [3]), id: 'bridge/request' },
  ];
  const things = hub.withGroups(
    hub.readDevices(devices as never)!,
    hub.readGroups(groups as never)!,
  );
  expect([...things].map(({ address }) => address)).toEqual([...[1, 2, 3].map(addressOf), 'Five']);
});

test('devices without a usable definition say why, and the rest are skipped', () => {
  const devices = [
    device(1, 'New', [], { definition: null, interview_state: 'IN_PROGRESS' }),
    device(2, 'Strange', 'nonsense'),
    device(3, 'Half', [null, { type: 'light', features: 3 }, { type: 'enum', access: 7 }]),
    device(6, 'Unknown', [value('numeric', 'linkquality', { category: 'diagnostic' })], {
      supported: false,
    }),
    device(4, 'Disabled', undefined, { disabled: true }),
    device(5, 'Coordinator', [], { type: 'Coordinator' }),
  ];
  const states = [...hub.entitiesOf(devices, [], {})].map(
    ({ name, state }) => `${name}: ${state.text}`,
  );
  expect(states).toEqual([
    'New: Joining…',
    'Strange: Not supported',
    'Half: No state yet',
    'Unknown: Not supported',
  ]);
});

test.each([
  [153, 500],
  [250, 454],
  [454, 500],
  [50, 1000],
])('each step of warmth from %i to %i mireds comes back as itself', (least, most) => {
  const exposes = [light(range('color_temp', least, most))];
  const { min, max, step } = only(exposes).ability('color_temp') as never;
  expect(max).toBeGreaterThan(min);
  for (let kelvin: number = min; kelvin <= max; kelvin += step) {
    expect(
      only(exposes, only(exposes).send('color_temp', kelvin)).ability('color_temp').value,
    ).toBe(kelvin);
  }
});

test('each per cent of brightness comes back as itself, and the least light is not none', () => {
  const exposes = [light(range('brightness', 0, 254))];
  for (let percent = 0; percent <= 100; percent++) {
    expect(
      only(exposes, only(exposes).send('brightness', percent)).ability('brightness').value,
    ).toBe(percent);
  }
  expect(only(exposes, { state: 'ON', brightness: 1 }).entity.state.text).toBe('On, 1%');
});

test.each(['color_xy', 'color_hs'])('a colour by %s comes back as itself', (name) => {
  const exposes = [light(value('composite', name, { property: 'color_top' }))];
  const sent = only(exposes).send('color_top', '#00ffff');
  expect(sent.color_top).toEqual(
    name === 'color_xy' ? { x: 0.2247, y: 0.3287 } : { hue: 180, saturation: 100 },
  );
  expect(only(exposes, sent).ability('color_top').value).toMatch(/^#0[0-9]f[ef]f[ef]$/);
});

test('access decides what is shown, what can be set, and what is left out', () => {
  const exposes = [0, 1, 2, 3].map((access) => ({ ...range(`n${access}`, 0, 9), access }));
  const { abilities } = only([...exposes, value('numeric', 'endless')]).entity;
  expect(
    [...abilities].map(({ key, kind, set, isWriteOnly }) => [key, kind, !!set, isWriteOnly]),
  ).toEqual([
    ['n1', 'measure', false, false],
    ['n2', 'number', true, true],
    ['n3', 'number', true, false],
    ['endless', 'measure', false, false],
  ]);
});

test('what lets people in or is hard to undo asks first, and Select does not do it unasked', () => {
  const definition = { description: 'Garage door opener', exposes: [gang('l1')] };
  const opener = only([], {}, { definition });
  expect(opener.ability('state_l1')).toMatchObject({ kind: 'choice', asks: true });
  expect(opener.entity.obvious).toBeUndefined();

  const features = [
    value('enum', 'state', { values: ['OPEN', 'CLOSE'] }),
    range('position', 0, 100),
  ];
  const gate = only([{ type: 'cover', features }], { position: 0 }, { friendly_name: 'Yard/Gate' });
  expect(gate.ability(gate.entity.obvious!)).toMatchObject({ label: 'Open', asks: true });
  expect(gate.ability('position').set).toBeUndefined();

  const reset = value('binary', 'factory_reset', { value_on: 'ON', value_off: 'OFF' });
  expect(only([light(), reset]).ability('factory_reset')).toMatchObject({ asks: true });
});

test.each(['Drive gates', 'GarageOpener', 'Patio doors'])('a cover named %s asks first', (name) => {
  const features = [value('enum', 'state', { values: ['OPEN', 'CLOSE'] })];
  const { ability } = only([{ type: 'cover', features }], {}, { friendly_name: name });
  expect(ability('state Open')).toMatchObject({ asks: true });
});

test('nothing reaches a garage opener unasked, by a slider or through its group', () => {
  const exposes = [{ type: 'lock', features: [power()] }, range('countdown', 0, 60)];
  const devices = [
    device(1, 'Lamp', [light(range('brightness', 0, 254), value('composite', 'color_xy'))]),
    device(2, 'Opener', [], { definition: { description: 'Garage door opener', exposes } }),
  ];
  const [, ...guarded] = hub.entitiesOf(devices, [group(1, 'Garage', [1], [2])], {});
  const unasked = guarded.map(({ abilities }) =>
    [...abilities]
      .filter((each) => each.set && !('asks' in each && each.asks))
      .map(({ key }) => key),
  );
  expect(unasked).toEqual([[], []]);
});

test.each([
  [{}, /needs the "url" of its web page, or its base "topic"/],
  [{ url: 'http://pi.local:8080', topic: 'zigbee2mqtt' }, /has both "url" and "topic"/],
  [{ url: 'pi.local' }, /must start with http/],
  [{ topic: 'zigbee2mqtt/#' }, /cannot hold a wildcard/],
  [{ topic: 'zigbee2mqtt' }, /broker|mqtt/],
])('the keys %j get a plain cause', (keys, cause) => {
  const tile = { payload: { title: 'Zigbee' }, hub: { kind: 'zigbee2mqtt', ...keys } };
  const read = readDocument(JSON.stringify({ tiles: [tile] }));
  const [problem] = read.ok ? read.warnings : read.errors;
  expect(problem.cause).toMatch(cause);
});

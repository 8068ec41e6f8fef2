// For `startPhone`: the hub's entities without a connection, and their screens without a watch.
import type { Ability, Entity } from '../../../../src/pkjs/hubs/entity';
import type { Hub } from '../../../../src/pkjs/hubs/hub';
import { openScreen } from '../../../../src/pkjs/hubs/screen';
import { entityOf } from '../../../../src/pkjs/hubs/zigbee2mqtt/entity';
import { entriesOf, nameOf } from '../../../../src/pkjs/hubs/zigbee2mqtt/lists';
import { Subject } from '../../../../src/pkjs/hubs/zigbee2mqtt/subject';
import { readDevices, readGroups, withGroups } from '../../../../src/pkjs/hubs/zigbee2mqtt/things';
import { nothing } from '../../../../src/pkjs/platform/timers';
import { displayNamed } from '../../../../src/pkjs/scene/display';
import type { Scene } from '../../../../src/pkjs/scene/model';
import { isControl, packedSize } from '../../../../src/pkjs/scene/pack';
import type { JsonObject } from '../../../../src/pkjs/text/json';
import { success } from '../../../../src/pkjs/values/result';

export { isControl, packedSize, entriesOf, withGroups, readDevices, readGroups };

const COLORS = { title: '', icon: 'bulb', color: '#0055aa', highlight: '#00aaff' };

/** `sent` gets the payload of each command. */
export function entitiesOf(
  devices: object[],
  groups: object[],
  values: object,
  sent: object[] = [],
) {
  const access = {
    values: values as JsonObject,
    stamp: 'first',
    send: (payload: object) => void sent.push(payload),
    fetch: () => nothing,
  };
  const things = withGroups(readDevices(devices as JsonObject[])!, groups as JsonObject[]);
  return things.map((thing) => entityOf(new Subject(thing, access), nameOf(thing)));
}

let shown: Entity;
const hub: Hub = {
  list: () => nothing,
  count: () => nothing,
  follow: () => nothing,
  entity: () => success(shown),
};
const server = { name: 'test', hub };

/** Its values arrive a moment later. With `only`, it is that ability's widget. */
export function open(entity: Entity, platform: string, capacity: number, only?: Ability) {
  shown = only ? { ...entity, abilities: [{ ...only, role: 'main' }] } : entity;
  const stage = {
    display: displayNamed(platform)!,
    capacity,
    invalidate: nothing,
    whenDelivered: nothing,
  };
  const screen = openScreen(server, { ...entity, id: 'one' }, COLORS as never, stage);
  return {
    ...screen,
    /** Taps the last control for which `isIt`, if there is one. */
    tap(scene: Scene, isIt: (control: { key: string; keys?: string[] }) => unknown) {
      const control = scene.items.filter(isControl).filter(isIt).pop();
      control?.onEvent({ type: 'tap', value: 0 }, nothing);
      return !!control;
    },
  };
}

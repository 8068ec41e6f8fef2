// A stand-in for Zigbee2MQTT: what it publishes, and how it takes `/set` and `/get`.
import { addressOf, type Values, type ZigbeeDevice, type ZigbeeGroup } from './devices';

/** Topics are without the base topic. An empty text clears a retained message. */
export type Publish = (topic: string, payload: unknown, retain: boolean) => void;

const COORDINATOR = {
  ieee_address: addressOf(0),
  friendly_name: 'Coordinator',
  type: 'Coordinator',
};

/** What else changes when `state` is set to this. */
const EFFECTS: Record<string, Values | undefined> = {
  LOCK: { lock_state: 'locked' },
  UNLOCK: { lock_state: 'unlocked' },
  OPEN: { position: 100 },
  CLOSE: { position: 0 },
};

function describe({ address, name, exposes, description = '' }: ZigbeeDevice): Values {
  return {
    ieee_address: address,
    friendly_name: name,
    type: 'Router',
    interview_state: 'SUCCESSFUL',
    endpoints: { 1: {} },
    definition: exposes && { description, exposes },
  };
}

export class Bridge {
  constructor(
    readonly devices: ZigbeeDevice[],
    readonly groups: ZigbeeGroup[],
    readonly publish: Publish,
  ) {}

  start(): void {
    this.publish('bridge/state', { state: 'online' }, true);
    this.publishLists();
  }

  publishLists(): void {
    const groups = this.groups.map(({ id, name, members, scenes }) => ({
      id,
      friendly_name: name,
      members: members.map(({ address }) => ({ ieee_address: address, endpoint: 1 })),
      scenes: scenes.map((scene) => ({ id: scene.id, name: scene.name })),
    }));
    this.publish('bridge/devices', [COORDINATOR, ...this.devices.map(describe)], true);
    this.publish('bridge/groups', groups, true);
  }

  device(name: string): ZigbeeDevice | undefined {
    return this.devices.find((each) => each.name === name || each.address === name);
  }

  /** As with the real one's cache, each message holds all that is known. */
  report(device: ZigbeeDevice, news: Values = {}): void {
    this.publish(device.name, Object.assign(device.state, news), false);
  }

  receive(topic: string, payload: Values): void {
    const [, name, verb] = /^(.+)\/(get|set)$/.exec(topic) ?? [];
    const device = this.device(name);
    const group = this.groups.find(({ id }) => String(id) === name);
    const news = group?.scenes.find(({ id }) => id === payload.scene_recall)?.state ?? payload;
    for (const each of device ? [device] : (group?.members ?? [])) {
      this.report(each, verb === 'set' ? { ...news, ...EFFECTS[String(news.state)] } : {});
    }
  }
}

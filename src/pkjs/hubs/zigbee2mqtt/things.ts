// The bridge's devices and groups, cut into things: each is one row, and one entity.
import { isObject, listOf, type Json, type JsonObject } from '../../text/json';
import { finite, named, readExposes, SETTABLE, textIn, type Expose } from './exposes';

/** Remotes bind to this group by default. It is the bridge's own machinery. */
const DEFAULT_BIND_GROUP = 901;
const KIND = /^(light|switch|cover|lock|climate|fan)$/;
const GROUP_KINDS = ['light', 'switch', 'cover'];
/** What is sent to a group. Of each range, it takes what all its members have. */
const GROUP_FEATURE = /^(state|brightness|color_(temp|xy|hs)|position|tilt)$/;
const WAY_IN = /garage|\bgate\b/i;

export interface Thing {
  id: string;
  /** Its state's topic, and with its slashes its place. */
  friendlyName: string;
  /** Sets it apart from others of that name: an endpoint, a kind or a scene. */
  part: string;
  /**
   * Where commands go: the IEEE address or the group's number. Unlike a name, it cannot pass to
   * another device, or lead to a topic of the bridge.
   */
  address: string;
  /** `light`, `lock` and so on; `scene`; or empty for a device that has only plain values. */
  kind: string;
  features: Expose[];
  /** The device's plain values, except those of its other things' endpoints. */
  others: Expose[];
  /** It lets people in. */
  isGuarded?: boolean;
  /** Why it has no values. */
  notice?: string;
  /** The number of its endpoint, where the device names them. */
  endpoint?: number;
  /** Of a group, whose state is theirs. */
  members?: Thing[];
  /** A group's scenes, or a scene's own. */
  scenes?: { id: number; name: string }[];
}

const isDevice = ({ ieee_address, friendly_name }: JsonObject): boolean =>
  /^0x[\da-f]{16}$/i.test(textIn(ieee_address)) && !!textIn(friendly_name);

const isGroup = ({ id, friendly_name }: JsonObject): boolean =>
  /^\d+$/.test(textIn(id)) && !!textIn(friendly_name);

/** The usable items, or undefined if the message is no such list at all. */
function itemsOf(payload: Json, isUsable: (item: JsonObject) => boolean): JsonObject[] | undefined {
  if (!Array.isArray(payload)) return undefined;
  const items = payload.filter(isObject).filter(isUsable);
  return items.length || !payload.length ? items : undefined;
}

export const readGroups = (payload: Json): JsonObject[] | undefined => itemsOf(payload, isGroup);

function thingsOfDevice(device: JsonObject): Thing[] {
  const [address, friendlyName] = [device.ieee_address, device.friendly_name].map(textIn);
  const definition = isObject(device.definition) ? device.definition : {};
  const isOpener = WAY_IN.test(textIn(definition.description));
  const wholes: Expose[] = [];
  const plain: Expose[] = [];
  for (const expose of readExposes(definition.exposes)) {
    const [first] = expose.features;
    // Thermostats dress up options such as `window_detection` as switches.
    if (expose.type === 'switch' && first && (isOpener || !/^state/.test(first.property))) {
      plain.push({ ...first, name: first.property, label: '' });
    } else if (!KIND.test(expose.type)) plain.push(expose);
    else if (!wholes.some((each) => JSON.stringify(each) === JSON.stringify(expose))) {
      wholes.push(expose);
    }
  }

  const common = { address, friendlyName, isGuarded: isOpener };
  if (!wholes.length) {
    const isJoining =
      device.interviewing || /PENDING|PROGRESS/.test(textIn(device.interview_state));
    // For a device that it does not know, the bridge makes up a definition.
    const hasValues = plain.some(({ category }) => !category || device.supported !== false);
    const notice = hasValues ? undefined : isJoining ? 'Joining…' : 'Not supported';
    return [{ ...common, id: address, part: '', kind: '', features: [], others: plain, notice }];
  }

  const endpoints = isObject(device.endpoints) ? device.endpoints : {};
  const parts: string[] = [];
  return wholes.map(({ type, endpoint, features }, place): Thing => {
    const isShared = wholes.filter((each) => each.endpoint === endpoint).length > 1;
    let part = wholes.length === 1 ? '' : `${endpoint} ${isShared ? type : ''}`.trim();
    if (parts.indexOf(part) >= 0) part += ` ${place + 1}`;
    parts.push(part);
    const isOwn = (other: Expose): boolean =>
      other.endpoint === endpoint ||
      !other.endpoint ||
      !wholes.some((each) => each.endpoint === other.endpoint);
    const [number] = Object.keys(endpoints).filter((key) =>
      [key, textIn((endpoints[key] as JsonObject | null)?.name)].some((name) => name === endpoint),
    );
    const isDoor = type === 'cover' && /(garage|gate|door)[^/]*$/i.test(friendlyName);
    return {
      ...common,
      id: part ? `${address}/${part}` : address,
      part,
      kind: type,
      features,
      others: plain.filter(isOwn),
      isGuarded: isOpener || isDoor || type === 'lock',
      endpoint: endpoint && number ? Number(number) : undefined,
    };
  });
}

export function readDevices(payload: Json): Thing[] | undefined {
  return itemsOf(payload, isDevice)
    ?.filter(({ type, disabled }) => type !== 'Coordinator' && !disabled)
    .reduce<Thing[]>((all, device) => all.concat(thingsOfDevice(device)), []);
}

/** What its members of one kind can do. A group's properties name no endpoint. */
function sharedFeatures(members: Thing[]): Expose[] {
  const shared: Expose[] = [];
  for (const { features } of members) {
    for (const each of features.filter(({ name }) => GROUP_FEATURE.test(name))) {
      const known = named(shared, each.name);
      if (!known) shared.push({ ...each, property: each.name.replace(/_(xy|hs)$/, '') });
      else if (known.min !== undefined && known.max !== undefined) {
        known.min = Math.max(known.min, each.min ?? known.min);
        known.max = Math.min(known.max, each.max ?? known.max);
      }
    }
  }
  return shared;
}

function thingsOfGroup(group: JsonObject, devices: Thing[]): Thing[] {
  const [number, friendlyName] = [group.id, group.friendly_name].map(textIn);
  // The bridge tries a number as a device's name first.
  const isShadowed = devices.some((each) => each.friendlyName === number);
  const all = devices.filter(({ address, endpoint }) =>
    listOf(group.members).some(
      (member) =>
        isObject(member) &&
        member.ieee_address === address &&
        (endpoint ?? member.endpoint) === member.endpoint,
    ),
  );
  const [kind] = GROUP_KINDS.filter((each) => all.some((member) => member.kind === each));
  if (!kind || group.id === DEFAULT_BIND_GROUP || (isShadowed && /^bridge/.test(friendlyName))) {
    return [];
  }
  // Plugs and lights are switched alike.
  const members = all.filter((each) => each.kind === kind || each.kind + kind === 'switchlight');
  const scenes = listOf(group.scenes)
    .filter(isObject)
    .filter(({ id }) => finite(id) !== undefined)
    .map(({ id, name }) => ({ id: id as number, name: textIn(name) || `Scene ${textIn(id)}` }));
  const common = {
    friendlyName,
    address: isShadowed ? friendlyName : number,
    others: [],
    isGuarded: all.some(({ isGuarded }) => isGuarded),
  };
  const id = `group/${number}`;
  const features = sharedFeatures(members);
  const whole: Thing = { ...common, id, part: '', kind, features, members, scenes };
  const sceneOf = (scene: (typeof scenes)[0]): Thing => ({
    ...common,
    id: `${id}/${scene.id}`,
    part: scene.name,
    kind: 'scene',
    features: [],
    members: [],
    scenes: [scene],
  });
  return [whole].concat(scenes.map(sceneOf));
}

/** A slider or a colour wheel cannot ask at each step, so a guarded thing's are only read. */
function withoutSliders(thing: Thing): Thing {
  const readOnly = (each: Expose): Expose =>
    each.type === 'numeric' || /^color_/.test(each.name)
      ? { ...each, access: each.access & ~SETTABLE }
      : each;
  const { features, others } = thing;
  return { ...thing, features: features.map(readOnly), others: others.map(readOnly) };
}

export function withGroups(devices: Thing[], groups: JsonObject[]): Thing[] {
  return groups
    .reduce<Thing[]>((all, group) => all.concat(thingsOfGroup(group, devices)), devices)
    .map((thing) => (thing.isGuarded ? withoutSliders(thing) : thing));
}

import {
  readDevices,
  readGroups,
  withGroups,
  type Thing,
} from '../../../pkjs/hubs/zigbee2mqtt/things';
import type { Json } from '../../../pkjs/text/json';
import {
  converse,
  GREETING_MS,
  LISTING_MS,
  TOKEN_REFUSED,
  type HubClient,
  type Listed,
} from './socket';

const PATH = '/api';
const WRONG_TOKEN = 4401;

/** As the phone cuts them up, so that each name leads to one entity. */
function listed({ friendlyName, part, kind, members }: Thing): Listed {
  const id = part ? `${friendlyName}/${part}` : friendlyName;
  const folder = friendlyName.split('/').slice(0, -1).join(' › ');
  return { id, name: id, place: members ? 'Groups' : folder || 'Devices', detail: kind };
}

export const zigbee2mqtt: HubClient = {
  port: 8080,
  path: PATH,
  rootOf: (path) => path.replace(/\/(api|index\.html)\/?$/, ''),
  greet: (base) =>
    converse(base + PATH, GREETING_MS, ({ topic, closed }) =>
      /^bridge\//.test(`${topic}`) || closed === WRONG_TOKEN ? true : undefined,
    ),
  list(base, token) {
    const url = `${base}${PATH}${token && `?token=${encodeURIComponent(token)}`}`;
    const lists: Record<string, Json | undefined> = {};
    return converse(url, LISTING_MS, ({ topic, payload, closed }) => {
      if (closed === WRONG_TOKEN) throw new Error(token ? TOKEN_REFUSED : 'It needs a token.');
      if (/^bridge\/(devices|groups)$/.test(`${topic}`)) lists[`${topic}`] = payload as never;
      const { 'bridge/devices': devices, 'bridge/groups': groups } = lists;
      if (!devices || !groups) return undefined;
      return withGroups(readDevices(devices) ?? [], readGroups(groups) ?? [])
        .map(listed)
        .sort((a, b) => a.id.localeCompare(b.id));
    });
  },
};

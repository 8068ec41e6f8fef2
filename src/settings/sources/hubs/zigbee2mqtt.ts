import {
  converse,
  GREETING_MS,
  LISTING_MS,
  TOKEN_REFUSED,
  type HubClient,
  type Listed,
} from './socket';

interface Member {
  friendly_name: string;
  disabled?: boolean;
  members?: unknown[];
  definition?: { description: string; exposes: { endpoint?: string; features?: unknown }[] };
}

const PATH = '/api';
const WRONG_TOKEN = 4401;

/** A device with several outputs is listed once for each. */
function listed({ friendly_name: name, definition, members, disabled }: Member): Listed[] {
  if (disabled || !(definition || members?.length)) return [];
  const outputs = (definition?.exposes ?? []).flatMap(
    (each) => (each.features && each.endpoint) || [],
  );
  const folder = name.split('/').slice(0, -1).join(' › ');
  return (outputs.length > 1 ? outputs.map((output) => `${name}/${output}`) : [name]).map((id) => ({
    id,
    name: id,
    place: members ? 'Groups' : folder || 'Devices',
    detail: definition?.description ?? '',
  }));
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
    const lists: Record<string, Member[]> = {};
    return converse(url, LISTING_MS, ({ topic, payload, closed }) => {
      if (closed === WRONG_TOKEN) throw new Error(token ? TOKEN_REFUSED : 'It needs a token.');
      if (/^bridge\/(devices|groups)$/.test(`${topic}`)) lists[`${topic}`] = payload as never;
      const both = Object.values(lists);
      if (both.length < 2) return undefined;
      return both
        .flat()
        .flatMap(listed)
        .sort((a, b) => a.id.localeCompare(b.id));
    });
  },
};

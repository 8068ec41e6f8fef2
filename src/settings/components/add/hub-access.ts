// What the page can reach of a hub tile's server, and as whom.
import { PLACEHOLDER } from '../../../pkjs/document/model/scope';
import { accountName } from '../../../pkjs/hubs/home-assistant/accounts';
import { own } from '../../../pkjs/text/json';
import type { App } from '../../app/app';
import { tileAt, type TileRef } from '../../model/tiles';
import { textAt, treeAt, type Tree } from '../../model/tree';
import { HUB_CLIENTS } from '../../sources/hubs';
import { candidatesFor } from '../../sources/hubs/address';
import type { Listed } from '../../sources/hubs/socket';

/** One of a hub's keys, with the document's variables filled in. */
function settingOf(tree: Tree, hub: Tree, key: string): string {
  const variable = (typed: string): string =>
    `${own(treeAt(tree, ['variables']), typed.slice(2, -2)) ?? typed}`;
  return textAt(hub, [key]).replace(PLACEHOLDER, variable).trim();
}

/** The name under which the phone keeps a hub's sign-in. */
export function accountOf(tree: Tree, hub: Tree): string {
  const [url, username] = ['url', 'username'].map((key) => settingOf(tree, hub, key));
  return accountName({ kind: 'home-assistant', url, username });
}

/** Undefined where the page cannot reach the hub: by a broker, or before its password has been used. */
export function entityListerOf(
  { draft: { tree }, data }: App,
  tile: TileRef,
): (() => Promise<Listed[]>) | undefined {
  const hub = treeAt(tileAt(tree, tile), ['hub']);
  const client = own(HUB_CLIENTS, textAt(hub, ['kind']));
  const [base] = client ? candidatesFor(settingOf(tree, hub, 'url'), client) : [];
  const token = settingOf(tree, hub, 'token') || data.hubTokens[accountOf(tree, hub)] || '';
  const needsToken = hub.kind === 'home-assistant';
  return client && base && (token || !needsToken) ? () => client.list(base, token) : undefined;
}

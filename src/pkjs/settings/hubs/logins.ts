import type { HomeAssistantHub } from '../../document/model';
import { everyTile } from '../../document/model/tree';
import { readDocument } from '../../document/read';
import { asWholeDocument } from '../../document/whole';
import { parseText, type Spot } from '../../document/text/parse';
import { accountName } from '../../hubs/home-assistant/accounts';
import { filledSettings } from '../../hubs/settings';
import { inheritedBy, type Inherited } from '../../sources/scope';

export interface Login {
  name: string;
  /** With its variables filled in. */
  settings: HomeAssistantHub;
  inherited: Inherited;
  typed: HomeAssistantHub;
  spot: Spot;
}

/** The hubs of `text` that sign in by name, and where its variables stand. */
export function loginsIn(text = ''): { logins: Login[]; variables: Record<string, Spot> } {
  const logins: Login[] = [];
  const parsed = /hub/.test(text) && parseText(text);
  const read = parsed && readDocument(text);
  if (!parsed || !parsed.ok || !read || !read.ok) return { logins, variables: {} };
  const { added } = asWholeDocument(parsed.value);
  for (const { tile, segments } of everyTile(read.document)) {
    if (!('hub' in tile) || tile.hub.kind !== 'home-assistant' || !tile.hub.username) continue;
    const inherited = inheritedBy(read.document, tile);
    const settings = filledSettings(tile.hub, inherited);
    const path = segments.slice(added.length).concat('hub');
    const spot = path.reduce((outer, key) => outer.members?.[key] ?? outer, parsed.spot);
    logins.push({ name: accountName(settings), settings, inherited, typed: tile.hub, spot });
  }
  return { logins, variables: parsed.spot.members?.variables?.members ?? {} };
}

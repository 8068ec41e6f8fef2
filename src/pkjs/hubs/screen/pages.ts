// The one mapping from an entity's abilities to pages: the first, and the lists behind it.
import type { CompoundKind, CompoundWidget } from '../../document/model';
import { localAction } from '../../scene/kit/controls';
import { SIDE_KEYS, type SideIcon } from '../../scene/kit/side-icons';
import { light } from '../../widgets/kinds/light';
import { media } from '../../widgets/kinds/media';
import { thermostat } from '../../widgets/kinds/thermostat';
import { statePage } from '../../widgets/pages/state';
import { listPage, type Row } from '../../widgets/parts/list';
import type { Page, Session } from '../../widgets/parts/session';
import type { Ability, Command, Role } from '../entity';
import { pinsOf, setPinned } from '../list/pins';
import { commandAction, latest, statusOf, type Layer, type Screen } from './actions';
import { iconOf, keysOf, valueText, widgetPage } from './widgets';

type Parts = Partial<Record<Role, Ability>>;

interface FirstPage {
  /** It is chosen for an entity that has one of these. */
  needs: Role[];
  /** It shows these too. */
  takes: Role[];
  build(screen: Screen, session: Session, parts: Parts): Page;
}

function compound<Kind extends CompoundKind>(kind: Kind, parts: Parts): CompoundWidget<Kind> {
  const parameters: Record<string, object> = {};
  for (const role of Object.keys(parts) as Role[]) {
    parameters[role === 'level' ? 'brightness' : role] = keysOf(parts[role] as Ability);
  }
  return { kind, qos: 0, retain: false, parameters } as CompoundWidget<Kind>;
}

function commandsPage(screen: Screen, session: Session, parts: Parts): Page {
  const [up, select, down] = SIDE_KEYS.map((key): SideIcon | undefined => {
    const command = parts[key] as Command | undefined;
    return command && { ...commandAction(screen, session, command), icon: iconOf(command) };
  });
  return statePage(session, { up, select, down }, () => ({
    icon: screen.entity().icon,
    state: statusOf(screen),
  }));
}

const FIRST_PAGES: FirstPage[] = [
  {
    needs: ['main'],
    takes: [],
    build: (screen, session, { main }) => widgetPage(screen, session, main as Ability),
  },
  {
    needs: ['playing', 'volume'],
    takes: ['title', 'artist', 'previous', 'next'],
    build: (_, session, parts) => media(compound('media', parts), session),
  },
  {
    needs: ['setpoint'],
    takes: ['temperature', 'humidity', 'mode'],
    build: (_, session, parts) => thermostat(compound('thermostat', parts), session),
  },
  {
    needs: ['level'],
    takes: ['power'],
    build: (_, session, parts) => light(compound('light', parts), session, parts.level?.icon),
  },
  { needs: ['up', 'select', 'down'], takes: [], build: commandsPage },
  {
    needs: ['power'],
    takes: [],
    build: (screen, session, { power }) => widgetPage(screen, session, power as Ability),
  },
];

/** The first page, if a widget fits, and the abilities that it leaves to the lists. */
function planOf({ entity }: Screen): { first?: FirstPage; parts: Parts; rest: Ability[] } {
  const { abilities } = entity();
  const isAmong = (roles: Role[], { role }: Ability): boolean => roles.indexOf(role as Role) >= 0;
  const [first] = FIRST_PAGES.filter(({ needs }) => abilities.some((a) => isAmong(needs, a)));
  const parts: Parts = {};
  const rest = abilities.filter((ability) => {
    const role = ability.role as Role;
    if (!first || parts[role] || !isAmong(first.needs.concat(first.takes), ability)) return true;
    parts[role] = ability;
    return false;
  });
  return { first, parts, rest };
}

/** A switch or a command acts from its row; anything else opens its widget. */
function rowOf(screen: Screen, session: Session, ability: Ability): () => Row {
  const { key, label } = ability;
  const build = (own: Session): Page => widgetPage(screen, own, latest(screen, ability));
  const layer = { name: 'widget', key, title: label, icon: iconOf(ability), build };
  let { run } = localAction(key, () => screen.open(layer));
  if (ability.kind === 'command') ({ run } = commandAction(screen, session, ability));
  if (ability.kind === 'switch' && ability.set && !ability.isWriteOnly) {
    run = (reply) => screen.remote.flip(latest(screen, ability), reply);
  }
  return () => {
    const value = statusOf(screen).isTrouble ? '' : valueText(latest(screen, ability));
    return { id: `ability ${key}`, label: value ? `${label}: ${value}` : label, run };
  };
}

function abilityList(
  screen: Screen,
  session: Session,
  abilities: Ability[],
  last: (() => Row)[] = [],
): Page {
  const rows = abilities.map((ability) => rowOf(screen, session, ability)).concat(last);
  return listPage(session, 'row', () => ({
    title: session.theme.title,
    status: statusOf(screen),
    rows: rows.map((row) => row()),
  }));
}

function pinRow({ server, entity }: Screen): Row {
  const { id } = entity();
  const isPinned = pinsOf(server).indexOf(id) >= 0;
  const label = isPinned ? 'Unpin' : 'Pin to top';
  const run: Row['run'] = (reply) =>
    reply(
      setPinned(server, id, !isPinned)
        ? { outcome: 'ok' }
        : { outcome: 'failed', text: 'Phone storage is full' },
    );
  return { id: 'pin', label, icon: 'star', run };
}

function restOf(screen: Screen, areSettings: boolean): Ability[] {
  return planOf(screen).rest.filter(({ isSetting }) => !!isSetting === areSettings);
}

/** What the first page leaves over, the way to the settings, and the pin. */
function morePage(screen: Screen, session: Session): Page {
  const build = (own: Session): Page => abilityList(screen, own, restOf(screen, true));
  const { run } = localAction('', () => screen.open({ name: 'settings', build }));
  const opener = (): Row => ({ id: 'settings', label: 'Settings', icon: 'settings', run });
  const last = (restOf(screen, true).length ? [opener] : []).concat(() => pinRow(screen));
  // There is no more than this.
  session.more = undefined;
  return abilityList(screen, session, restOf(screen, false), last);
}

export function moreLayer(screen: Screen): Layer {
  return { name: 'more', build: (session) => morePage(screen, session) };
}

/** Where no widget fits, it is the list of the abilities, or without any just the state. */
export function firstLayer(screen: Screen): Layer {
  function build(session: Session): Page {
    const { first, parts } = planOf(screen);
    if (first) return first.build(screen, session, parts);
    return restOf(screen, false).length
      ? morePage(screen, session)
      : commandsPage(screen, session, parts);
  }
  return { name: 'first', build };
}

// The table of domains, and a state as an entity.
import { ICON_NAMES, ICONS, type IconName } from '../../../icons/table';
import { own } from '../../../text/json';
import { success, type Result } from '../../../values/result';
import { UNAVAILABLE } from '../../causes';
import type { Ability, Entity } from '../../entity';
import type { Entry } from '../../hub';
import type { State } from '../states';
import type { Member } from '../templates';
import { AGENDAS } from './agendas';
import { CLIMATE } from './climate';
import { INPUTS } from './inputs';
import { MACHINES } from './machines';
import { OPENINGS } from './openings';
import { plainWords, SENSORS } from './sensors';
import { Subject, type Domain, type Server } from './subject';
import { SWITCHES, ROUTINES } from './switches';
import { inWords } from './words';

/** In the order of a list. */
const DOMAINS = {
  ...SWITCHES,
  ...OPENINGS,
  ...CLIMATE,
  ...MACHINES,
  ...ROUTINES,
  ...INPUTS,
  ...AGENDAS,
  ...SENSORS,
};
const NAMES = Object.keys(DOMAINS);
/** The server's own machinery, and what is nearly always configuration. */
const NO_FOLDER = /^(ai_task|conversation|notify|stt|tts|update|wake_word|zone)$/;

function domainNamed(name: string): Domain {
  return own(DOMAINS, name) ?? { title: inWords(name), icons: ['eye'] };
}

function isOn(it: Subject): boolean | undefined {
  const domain = domainNamed(it.domain);
  return domain.isOn ? domain.isOn(it) : it.is('on', 'off') ? it.is('on') : undefined;
}

function iconOf(it: Subject): IconName {
  const chosen = it.text('icon').replace(/[:-](.)/g, (_, first: string) => first.toUpperCase());
  const { icons } = domainNamed(it.domain);
  const [off, on = off] = typeof icons === 'function' ? icons(it) : icons;
  // Before its state is known, it looks like neither a lit lamp nor an open door.
  return ICON_NAMES.filter((name) => ICONS[name] === chosen)[0] ?? (isOn(it) ? on : off);
}

export function rankOf(id: string): number {
  const place = NAMES.indexOf(id.split('.')[0]);
  return place < 0 ? NAMES.length : place;
}

export function entryOf([id, name, device_class, icon]: Member): Entry {
  const it = new Subject(id, { state: '', attributes: { device_class, icon } }, {} as Server);
  const isQuick = typeof domainNamed(it.domain).obvious === 'string' || undefined;
  return { id, name, icon: iconOf(it), isQuick };
}

/** The domains that share a folder with this one. */
export function domainsOfKind(name: string): string[] {
  const { title } = domainNamed(name);
  return own(DOMAINS, name) ? NAMES.filter((each) => DOMAINS[each].title === title) : [name];
}

/** A folder for each kind among `domains`. Its id is the first domain of the kind. */
export function kindsOf(domains: string[]): Entry[] {
  return domains
    .filter((name) => !NO_FOLDER.test(name))
    .map((name) => domainsOfKind(name)[0])
    .filter((name, place, all) => all.indexOf(name) === place)
    .sort((a, b) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1))
    .map((id) => {
      const icon = iconOf(new Subject(id, { state: 'on', attributes: {} }, {} as Server));
      return { id, name: domainNamed(id).title, icon: id === 'lock' ? id : icon, isPlace: true };
    });
}

export function entityOf(server: Server, id: string, state: State): Result<Entity> {
  const it = new Subject(id, state, server);
  if (it.is('unavailable')) return UNAVAILABLE;
  const { words, abilities, obvious } = domainNamed(it.domain);
  const on = isOn(it);
  return success({
    id,
    name: it.text('friendly_name') || id.split('.')[1].replace(/_/g, ' '),
    icon: iconOf(it),
    state: { text: words?.(it) || plainWords(it), state: on ? 'good' : undefined },
    abilities: (abilities?.(it) ?? []).filter((each): each is Ability => !!each),
    obvious: typeof obvious === 'function' ? obvious(it) : obvious,
  });
}

// Things as lists. A slash in a friendly name makes a folder.
import { refusal, success, type Result } from '../../values/result';
import type { Entry, Query } from '../hub';
import { sorted } from '../words';
import { iconOf, isQuick } from './entity';
import { rankOf } from './kinds';
import type { Thing } from './things';

/** The watch nests lists only so deep. Further levels stay in the name. */
const DEEPEST = 2;

function plain(name: string): string {
  return name.replace(/[_\s]+/g, ' ').trim();
}

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
/** What two spellings of a name have in common. */
const keyOf = (name: string): string => plain(name).toLowerCase();

function foldersOf({ friendlyName }: Thing): string[] {
  return friendlyName.split('/').slice(0, -1).slice(0, DEEPEST).map(plain);
}

/** With its folder's name, which a pin or a question needs, and which that folder leaves out. */
export function nameOf(thing: Thing): string {
  const depth = foldersOf(thing).length;
  const levels = thing.friendlyName.split('/').map(plain);
  const [folder = '', own] = [levels[depth - 1], levels.slice(depth).join(' ')];
  const whole = capital(keyOf(own).indexOf(keyOf(folder)) ? `${folder} ${own}` : own);
  return thing.kind === 'scene' ? `${thing.part} (${whole})` : plain(`${whole} ${thing.part}`);
}

function entryOf(thing: Thing): Entry {
  return {
    id: thing.id,
    name: nameOf(thing),
    icon: iconOf(thing),
    isQuick: isQuick(thing) || undefined,
  };
}

/** By kind, with groups ahead of devices, and then by name. */
function inOrder(things: Thing[]): Entry[] {
  const order = (each: Thing): string =>
    `${rankOf(each)} ${each.members ? 'a' : 'b'} ${nameOf(each)}\0${each.id}`;
  return sorted(things, order).map(entryOf);
}

/** Its folders, then its things. */
function placeAt(things: Thing[], path: string): Entry[] {
  const depth = path ? path.split('/').length : 0;
  const pathOf = (thing: Thing, levels: number): string =>
    keyOf(foldersOf(thing).slice(0, levels).join('/'));
  const within = things.filter((thing) => pathOf(thing, depth) === path);
  const folders: Entry[] = [];
  const here = within.filter((thing) => {
    const [name, id] = [foldersOf(thing)[depth], pathOf(thing, depth + 1)];
    if (!name) return true;
    if (folders.every((each) => each.id !== id))
      folders.push({ id, name: capital(name), icon: 'room', isPlace: true });
    return false;
  });
  return sorted(folders, ({ name }) => name).concat(inOrder(here));
}

/** A name that two things share is neither's: a press must not go to the wrong one. */
function chosen(things: Thing[], typed: string): Entry {
  const spellings: ((thing: Thing) => string)[] = [
    ({ id }) => id,
    ({ friendlyName, part }) => (part ? `${friendlyName}/${part}` : friendlyName),
    nameOf,
    ({ friendlyName }) => friendlyName,
  ];
  const [found = []] = spellings
    .map((spelling) => things.filter((each) => keyOf(spelling(each)) === keyOf(typed)))
    .filter(({ length }) => length);
  if (found.length === 1) return entryOf(found[0]);
  return { id: typed, name: found.length ? `Several: ${typed}` : typed, icon: 'question' };
}

export function entriesOf(
  things: Thing[],
  { place = '', area, label, entities }: Query,
): Result<Entry[]> {
  if (entities) return success(entities.map((typed) => chosen(things, typed)));
  if (label) {
    const groups = things.filter(({ members }) => members?.length);
    const { id } = chosen(groups, label);
    const [group] = groups.filter((each) => each.id === id);
    if (!group) return refusal('No such group');
    const own = things.filter((each) => `${each.id}/`.indexOf(`${id}/`) === 0);
    return success(inOrder(own.concat(group.members ?? [])));
  }
  const entries = placeAt(things, area ? keyOf(area).replace(/\/$/, '') : place);
  return area && !entries.length ? refusal('No such folder') : success(entries);
}

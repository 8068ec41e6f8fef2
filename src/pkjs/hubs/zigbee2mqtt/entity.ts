// A thing as an entity.
import type { IconName } from '../../icons/table';
import type { Ability, Entity } from '../entity';
import { named, SETTABLE, type Expose } from './exposes';
import { kindOf, scenes, withRole } from './kinds';
import { color } from './light';
import { headlineValuesOf, sensorOf } from './sensors';
import type { Subject } from './subject';
import type { Thing } from './things';

/** The features that are used day by day. The rest are settings. */
const DAILY =
  /^(state|mode|position|tilt|(fan|swing)_mode|preset|running_state|occupied_.*|color_temp)$/;
/** A row cuts a longer name, and with it the endpoint that tells it from the next. */
const LONGEST_NAME = 14;

/** What its row shows, and so what is asked for. */
export function shownBy(thing: Thing): Expose[] {
  const { shows } = kindOf(thing);
  return thing.kind
    ? thing.features.filter(({ name }) => shows.indexOf(name) >= 0)
    : headlineValuesOf(thing.others);
}

export function iconOf(thing: Thing, isOn?: boolean): IconName {
  const [first] = thing.kind ? [] : shownBy(thing);
  const icons = thing.kind ? kindOf(thing).icons : (first && sensorOf(first))?.icons;
  const [off, on = off] = icons ?? [thing.notice ? 'question' : 'eye'];
  return isOn ? on : off;
}

function abilitiesOf(it: Subject): Ability[] {
  const { kind, features, others, members } = it.thing;
  const own = kindOf(it.thing).abilities(it);
  // The commands of a cover or a lock stand for these.
  const isSpent = (name: string): boolean => /cover|lock/.test(kind) && /state$/.test(name);
  const rest = features
    .filter(({ name }) => !isSpent(name))
    .map((each) => (DAILY.test(each.name) ? each : { ...each, category: 'config' }))
    .concat(others)
    .map((each) => (/^color_(hs|xy)$/.test(each.name) ? color(it, each) : it.ability(each)));
  const spent = features.filter(({ name }) => isSpent(name)).map(({ property }) => property);
  return own
    .concat(members && kind !== 'scene' ? scenes(it) : [], rest)
    .filter(
      (each): each is Ability => !!each && spent.indexOf(each.key) < 0 && spent.push(each.key) > 0,
    );
}

/** A sensor of one value opens on its chart or, with nothing to list, on its state. */
function focused(abilities: Ability[]): Ability[] {
  const [only, second] = abilities.filter(({ isSetting }) => !isSetting);
  if (!only || second || only.kind === 'command') return abilities;
  const change = only.kind === 'text' ? { isSetting: true } : ({ role: 'main' } as const);
  return abilities.map((each) => (each === only ? { ...only, ...change } : each));
}

export function entityOf(it: Subject, name: string): Entity {
  const { thing } = it;
  const kind = kindOf(thing);
  const abilities = thing.kind ? abilitiesOf(it) : focused(abilitiesOf(it));
  const isOn = kind.isOn ? kind.isOn(it) : it.isOn();
  const words = kind.words(it, abilities) || 'No state yet';
  const isCut = thing.part && !thing.members && name.length > LONGEST_NAME;
  return {
    id: thing.id,
    name,
    icon: iconOf(thing, isOn),
    state: {
      text: isCut ? `${words} (${thing.part})` : words,
      state: isOn && thing.kind !== 'lock' ? 'good' : undefined,
    },
    abilities,
    obvious: kind.obvious ? kind.obvious(it) : withRole(abilities, 'power')?.key,
  };
}

/** Select acts on it without a question, whatever its state. */
export function isQuick(thing: Thing): boolean {
  const isSwitched =
    /light|switch|fan/.test(thing.kind) &&
    !!((named(thing.features, 'state')?.access ?? 0) & SETTABLE);
  return !thing.isGuarded && (isSwitched || thing.kind === 'scene');
}

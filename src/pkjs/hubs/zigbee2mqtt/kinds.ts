// What each kind of thing shows and offers.
import type { IconName } from '../../icons/table';
import { own } from '../../text/json';
import type { Ability, Command, Role } from '../entity';
import { listed, measured } from '../words';
import { named, SETTABLE, type Expose } from './exposes';
import { color, level, warmth } from './light';
import { sensorOf, headlineValuesOf } from './sensors';
import { payloadOf, type Subject } from './subject';
import type { Thing } from './things';

type Offered = Ability | undefined;

interface Kind {
  /** For off, and for on if that differs. */
  icons: IconName[];
  /** The features that its row shows. */
  shows: string[];
  /** Made of its features. Those that it leaves out are plain values. */
  abilities(it: Subject): Offered[];
  words(it: Subject, abilities: Ability[]): string;
  isOn?(it: Subject): boolean | undefined;
  /** The key for Select. Default: its `power`. */
  obvious?(it: Subject): string | undefined;
}

const HEATING = ['occupied_heating_setpoint', 'current_heating_setpoint'];

function inRole(role: Role, ability: Offered, icon?: IconName): Offered {
  const fits = ability && (role !== 'power' || ability.kind === 'switch');
  return ability && { ...ability, icon, role: fits ? role : undefined };
}

const power = (it: Subject): Offered => inRole('power', it.ability(it.feature('state')));
export const withRole = (abilities: Ability[], role: Role): Offered =>
  abilities.filter((each) => each.role === role)[0];

/** "On, 40%", or with no level "On, 12 W". */
function onOffWords(it: Subject, abilities: Ability[]): string {
  const dial = withRole(abilities, 'level');
  const detail =
    dial?.kind === 'number'
      ? measured(dial.value, dial.unit)
      : it.words(it.feature('mode') ?? named(it.thing.others, 'power'));
  const isOn = it.isOn();
  return isOn === undefined ? detail : isOn ? listed('On', detail !== 'On' && detail) : 'Off';
}

/** A command that sets `state`, if the device takes this value. */
function stateCommand(
  it: Subject,
  label: string,
  value: Expose['on'],
  more: Partial<Command>,
): Offered {
  const state = it.feature('state');
  if (!state || !(state.access & SETTABLE) || value === undefined) return undefined;
  if (state.type === 'enum' && state.values.indexOf(value) < 0) return undefined;
  return it.command(`${state.property} ${label}`, label, payloadOf(state, value), more);
}

const stateKey = (it: Subject, label: string): string =>
  `${it.feature('state')?.property} ${label}`;

/** Many covers only repeat the last command in `state`, so the position counts first. */
function openness(it: Subject): number | undefined {
  const state = String(it.value(it.feature('state')));
  return it.number(it.feature('position')) ?? own({ OPEN: 100, CLOSE: 0 }, state);
}

/** Its `state` may be only what it was told, so `lock_state` counts first. */
function lockState(it: Subject): string {
  const isOn = it.isOn();
  return it.words(it.feature('lock_state')) || (isOn ? 'Locked' : isOn === false ? 'Unlocked' : '');
}

export function scenes(it: Subject, role?: Role): Offered[] {
  return (it.thing.scenes ?? []).map(({ id, name }) =>
    it.command(`scene ${id}`, name, { scene_recall: id }, { role, icon: 'play' }),
  );
}

/** In the order of a list. */
const KINDS: Record<string, Kind> = {
  light: {
    icons: ['bulb_off', 'bulb'],
    shows: ['state', 'brightness'],
    abilities: (it) => [
      power(it),
      level(it, it.feature('brightness')),
      // A hue comes back as it was sent, but only x and y are sure to suit all of a group.
      color(
        it,
        it.thing.members ? it.feature('color_xy', 'color_hs') : it.feature('color_hs', 'color_xy'),
      ),
      warmth(it, it.feature('color_temp')),
    ],
    words: onOffWords,
  },
  scene: {
    icons: ['palette'],
    shows: [],
    abilities: (it) => scenes(it, 'select'),
    words: () => 'Scene',
    obvious: (it) => `scene ${it.thing.scenes?.[0].id}`,
  },
  switch: {
    icons: ['switch_off', 'switch'],
    shows: ['state'],
    abilities: (it) => [power(it)],
    words: onOffWords,
  },
  fan: {
    icons: ['fan_off', 'fan'],
    shows: ['state', 'speed', 'mode'],
    abilities: (it) => [power(it), inRole('level', level(it, it.feature('speed')), 'fan')],
    words: onOffWords,
  },
  cover: {
    icons: ['blinds', 'blinds_open'],
    shows: ['position', 'state'],
    abilities(it) {
      const at = openness(it);
      const slider = (expose: Expose | undefined): Offered =>
        it.ability(expose && { ...expose, step: 10 });
      return [
        stateCommand(it, 'Open', 'OPEN', { role: 'up', icon: 'up', value: at === 100 }),
        stateCommand(it, 'Stop', 'STOP', { role: 'select', icon: 'stop', asks: false }),
        stateCommand(it, 'Close', 'CLOSE', { role: 'down', icon: 'down', value: at === 0 }),
        slider(it.feature('position')),
        slider(it.feature('tilt')),
      ];
    },
    words(it) {
      const at = openness(it);
      if (at === undefined) return it.words(it.feature('state'));
      return at ? listed('Open', at < 100 && measured(at, '%')) : 'Closed';
    },
    isOn: (it) => !!openness(it),
    obvious: (it) =>
      openness(it) === undefined ? undefined : stateKey(it, openness(it) ? 'Close' : 'Open'),
  },
  lock: {
    icons: ['lock', 'unlock'],
    shows: ['state'],
    abilities(it) {
      const { on, off } = it.feature('state') ?? {};
      const now = lockState(it);
      const fault = /^Not/.test(now) ? now : undefined;
      return [
        stateCommand(it, 'Lock', on, { role: 'up', icon: 'lock', value: now === 'Locked', fault }),
        stateCommand(it, 'Unlock', off, {
          role: 'down',
          icon: 'unlock',
          value: now === 'Unlocked',
        }),
      ];
    },
    words: lockState,
    isOn: (it) => /^(Un|Not)/.test(lockState(it)),
    obvious: (it) => stateKey(it, own({ Locked: 'Unlock', Unlocked: 'Lock' }, lockState(it)) ?? ''),
  },
  climate: {
    icons: ['thermostat'],
    shows: ['local_temperature', 'system_mode'].concat(HEATING),
    abilities(it) {
      const cooling = it.feature('occupied_cooling_setpoint');
      const isCooling = it.value(it.feature('system_mode')) === 'cool';
      const target = (isCooling && cooling) || it.feature(...HEATING) || cooling;
      const setpoint = it.ability(target && { ...target, step: target.step ?? 0.5 });
      const mode = it.ability(it.feature('system_mode', 'preset'));
      return [
        setpoint?.kind === 'number' ? inRole('setpoint', setpoint) : setpoint,
        inRole('temperature', it.ability(it.feature('local_temperature'))),
        mode?.kind === 'choice' ? inRole('mode', mode) : mode,
      ];
    },
    words: (it) =>
      listed(
        it.words(it.feature('system_mode', 'preset')),
        it.words(it.feature('local_temperature')) || it.words(it.feature(...HEATING)),
      ),
    isOn: () => false,
  },
};

/** A device that has only plain values. */
const SENSOR: Kind = {
  icons: [],
  shows: [],
  abilities: () => [],
  words(it) {
    const { others, notice } = it.thing;
    const headlines = headlineValuesOf(others).map((each) => {
      const words = it.words(each);
      return words && !sensorOf(each)?.words && !each.unit && each.name !== 'action'
        ? `${it.common(each, undefined).label}: ${words}`
        : words;
    });
    const [battery, link] = ['battery', 'linkquality'].map((name) => it.words(named(others, name)));
    return (
      notice ??
      (listed(...headlines) || (battery && `Battery ${battery}`) || (link && `Link ${link}`))
    );
  },
  isOn(it) {
    const [first] = headlineValuesOf(it.thing.others);
    return first?.type === 'binary' && it.isOn(first);
  },
};

export const kindOf = ({ kind }: Thing): Kind => own(KINDS, kind) ?? SENSOR;

export function rankOf({ kind }: Thing): number {
  return Object.keys(KINDS).concat('').indexOf(kind);
}

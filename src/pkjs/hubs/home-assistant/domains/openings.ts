// What lets people in, or keeps them out. Whatever does so asks first.
import type { IconName } from '../../../icons/table';
import { own } from '../../../text/json';
import type { Ability } from '../../entity';
import { listed, measured } from '../../words';
import { PERCENT, type Domain, type Offered, type Subject } from './subject';
import { inWords } from './words';

const COVER_ICONS: Record<string, IconName[]> = {
  door: ['door', 'door_open'],
  garage: ['garage', 'garage_open'],
  gate: ['gate', 'gate_open'],
  window: ['window', 'window_open'],
  curtain: ['curtains'],
};
const STOPS = [0, 25, 50, 75, 100];
/** The bit of each way to arm. */
const ARMINGS: Record<string, number> = {
  away: 2,
  home: 1,
  night: 4,
  vacation: 32,
  custom_bypass: 16,
};

/** Many a garage has no class, and then its id is the only hint. */
function isWayIn(it: Subject): boolean {
  return it.domain === 'cover' && /door|garage|gate/.test(it.deviceClass || it.id);
}

/** A slider cannot ask at each step, so a way in has a few positions to choose from. */
function position(it: Subject, label: string, field: string): Ability {
  const service = `set_${it.domain}_${field}`;
  const slider = it.range(label, `current_${field}`, { ...PERCENT, step: 10 }, service, field);
  if (!isWayIn(it)) return slider;
  const verb = field === 'position' ? 'Open' : 'Tilt';
  const options = STOPS.map((value) => ({ label: `${verb} to ${value}%`, value }));
  return {
    kind: 'choice',
    key: slider.key,
    label,
    options,
    asks: true,
    value: slider.value,
    set: it.setter(service, field),
  };
}

/** A cover and a valve have the same first four bits. */
function travel(it: Subject): Offered[] {
  const { domain } = it;
  const asks = isWayIn(it);
  const isOpen =
    it.is('opening') || (it.is('open') && (it.number('current_position') ?? 100) === 100);
  return [
    it.supports(1) &&
      it.command('Open', `open_${domain}`, isOpen, { role: 'up', icon: 'up', asks }),
    it.supports(8) &&
      it.command('Stop', `stop_${domain}`, it.is('open', 'closed'), {
        role: 'select',
        icon: 'stop',
      }),
    it.supports(2) &&
      it.command('Close', `close_${domain}`, it.is('closing', 'closed'), {
        role: 'down',
        icon: 'down',
        asks,
      }),
    it.supports(4) && position(it, 'Position', 'position'),
  ];
}

function tilt(it: Subject): Offered[] {
  const asks = isWayIn(it);
  const at = it.number('current_tilt_position');
  const isAt = (end: number): boolean | undefined =>
    at === undefined ? at : at === end || it.is(end ? 'opening' : 'closing');
  return [
    it.supports(128) && position(it, 'Tilt', 'tilt_position'),
    it.supports(16) &&
      it.command('Tilt open', 'open_cover_tilt', isAt(100), { role: 'up', icon: 'up', asks }),
    it.supports(64) &&
      it.command('Stop tilting', 'stop_cover_tilt', undefined, { role: 'select', icon: 'stop' }),
    it.supports(32) &&
      it.command('Tilt closed', 'close_cover_tilt', isAt(0), { role: 'down', icon: 'down', asks }),
  ];
}

function moving(title: string, icons: Domain['icons']): Domain {
  return {
    title,
    icons,
    words(it) {
      const at = it.number('current_position');
      const tilted = !it.known() && measured(it.number('current_tilt_position'), '%');
      return tilted
        ? `Tilt ${tilted}`
        : listed(inWords(it.state), !!at && at < 100 && measured(at, '%'));
    },
    isOn: (it) => (it.is('closed') ? false : it.is('open', 'opening', 'closing') || undefined),
    abilities(it) {
      const tilting = it.domain === 'cover' ? tilt(it) : [];
      // The buttons tilt only a cover that does nothing else.
      const hasButtons = !it.supports(1 | 2 | 8);
      return travel(it).concat(
        tilting.map((each) => each && (hasButtons ? each : { ...each, role: undefined })),
      );
    },
    obvious: (it) =>
      `${it.is('closed') ? 'open' : it.is('open') ? 'close' : it.known() ? 'stop' : ''}_${it.domain}`,
  };
}

export const OPENINGS: Record<string, Domain> = {
  cover: moving('Covers', (it) => own(COVER_ICONS, it.deviceClass) ?? ['blinds', 'blinds_open']),
  valve: moving('Valves', ['valve']),
  lock: {
    title: 'Locks',
    icons: (it) => [
      it.is('jammed') ? 'alert' : it.is('locked', 'unlocking', '') ? 'lock' : 'unlock',
    ],
    abilities(it) {
      const guard = {
        asks: true,
        needsCode: !!it.text('code_format'),
        fault: it.is('jammed') ? 'Jammed' : undefined,
      };
      return [
        it.command('Lock', 'lock', it.is('locked'), { ...guard, role: 'up', icon: 'lock' }),
        it.command('Unlock', 'unlock', it.is('unlocked'), {
          ...guard,
          role: 'down',
          icon: 'unlock',
        }),
        it.supports(1) && it.command('Open', 'open', it.is('open', 'opening'), guard),
      ];
    },
    obvious: (it) => (it.is('locked') ? 'unlock' : it.is('unlocked', 'open') ? 'lock' : undefined),
  },
  alarm_control_panel: {
    title: 'Alarms',
    icons: (it) => [it.is('triggered') ? 'siren' : it.is('disarmed') ? 'shield_off' : 'shield'],
    abilities(it) {
      const needsCode = !!it.text('code_format');
      const arming = {
        asks: true,
        needsCode: needsCode && it.attributes.code_arm_required !== false,
      };
      const ways = Object.keys(ARMINGS).filter((way) => it.supports(ARMINGS[way]));
      // An exit delay outlasts any wait, so its start counts.
      const arm = (way: string): Ability =>
        it.command(
          inWords(`arm_${way}`),
          `alarm_arm_${way}`,
          it.is(`armed_${way}`, 'arming'),
          arming,
        );
      return [
        it.command('Disarm', 'alarm_disarm', it.is('disarmed'), { asks: true, needsCode }),
        ...ways.map(arm),
      ];
    },
  },
};

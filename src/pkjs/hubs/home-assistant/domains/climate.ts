// What heats, cools and moistens.
import type { Range } from '../../../document/model';
import type { Done } from '../../../values/result';
import type { Ability } from '../../entity';
import { listed, measured } from '../../words';
import { inRole, type Domain, type Offered, type Subject } from './subject';
import { inWords } from './words';

function degrees({ server }: Subject): string {
  return server.connection.config?.degrees ?? '°';
}

function temperatures(it: Subject): Range {
  const unit = degrees(it);
  const step = it.number('target_temp_step') || (unit === '°F' ? 1 : 0.5);
  // The steps count from the minimum, which may be 43.3.
  const min = Number((Math.ceil((it.number('min_temp') ?? 7) / step - 1e-6) * step).toFixed(2));
  return { min, max: it.number('max_temp') ?? 35, step, unit };
}

function humidities(it: Subject): Range {
  const [min = 0, max = 100] = [it.number('min_humidity'), it.number('max_humidity')];
  return { min, max, step: it.number('target_humidity_step') || 1, unit: '%' };
}

/** The server takes only both ends at once. */
function rangeEnd(it: Subject, label: string, name: string): Ability {
  const { target_temp_low, target_temp_high } = it.attributes;
  return {
    ...it.range(label, name, temperatures(it), 'set_temperature'),
    icon: /low/.test(name) ? 'flame' : 'snowflake',
    set: (value: number, done: Done<null>) =>
      it.call('set_temperature', { target_temp_low, target_temp_high, [name]: value }, done),
  };
}

function hasRange(it: Subject): boolean {
  return it.domain === 'climate' && it.supports(2) && it.number('target_temp_low') !== undefined;
}

/** In some modes, such as off, there is no target to set. */
function setpoint(it: Subject): Offered {
  const target = it.range('Target', 'temperature', temperatures(it), 'set_temperature');
  return (
    it.supports(1) && target.value !== undefined && !hasRange(it) && inRole('setpoint', target)
  );
}

function current(it: Subject): Offered {
  return inRole('temperature', it.measure('Now', 'current_temperature', degrees(it)));
}

function heatWords(it: Subject): string {
  const shown = it.number('current_temperature') ?? it.number('temperature');
  return listed(inWords(it.state), measured(shown, degrees(it)));
}

export const CLIMATE: Record<string, Domain> = {
  climate: {
    title: 'Climate',
    icons: (it) => [it.is('heat') ? 'flame' : it.is('cool') ? 'snowflake' : 'thermostat'],
    words: heatWords,
    isOn: () => undefined,
    abilities: (it) => [
      setpoint(it),
      hasRange(it) && rangeEnd(it, 'Heat to', 'target_temp_low'),
      hasRange(it) && rangeEnd(it, 'Cool to', 'target_temp_high'),
      inRole('mode', it.choice('Mode', 'hvac_modes', 'set_hvac_mode', 'hvac_mode', true)),
      it.supports(16) && it.choice('Preset', 'preset_modes', 'set_preset_mode', 'preset_mode'),
      it.supports(8) && it.choice('Fan', 'fan_modes', 'set_fan_mode', 'fan_mode'),
      it.supports(32) && it.choice('Swing', 'swing_modes', 'set_swing_mode', 'swing_mode'),
      it.supports(4) && it.range('Humidity', 'humidity', humidities(it), 'set_humidity'),
      current(it),
      inRole('humidity', it.measure('Humidity now', 'current_humidity', '%')),
    ],
  },
  water_heater: {
    title: 'Climate',
    icons: ['radiator'],
    words: heatWords,
    isOn: () => undefined,
    abilities: (it) => [
      setpoint(it),
      it.supports(2) &&
        inRole(
          'mode',
          it.choice('Mode', 'operation_list', 'set_operation_mode', 'operation_mode', true),
        ),
      it.supports(4) && it.flag('Away', 'away_mode', 'set_away_mode'),
      it.supports(8) && it.power(),
      current(it),
    ],
  },
  humidifier: {
    title: 'Climate',
    icons: ['droplet_off', 'humidity'],
    obvious: 'power',
    words: (it) => listed(inWords(it.state), it.is('on') && measured(it.number('humidity'), '%')),
    abilities: (it) => [
      it.power(),
      inRole('level', it.range('Target', 'humidity', humidities(it), 'set_humidity'), 'humidity'),
      it.supports(1) && it.choice('Mode', 'available_modes', 'set_mode', 'mode'),
      it.measure('Now', 'current_humidity', '%'),
    ],
  },
};

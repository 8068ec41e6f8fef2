// What is turned on and off, and what is run.
import type { IconName } from '../../../icons/table';
import { channelsOf, fromChannels, toHex } from '../../../scene/rgb';
import { listOf } from '../../../text/json';
import type { Ability } from '../../entity';
import { listed, measured } from '../../words';
import { inRole, PERCENT, type Domain, type Offered, type Subject } from './subject';
import { fromNow, inWords, isMoment } from './words';

const KELVIN_STEP = 250;
/** A fan with more speeds than this is set in per cent. */
const MOST_SPEEDS = 10;

function switchable(title: string, icons: Domain['icons'], more: Partial<Domain> = {}): Domain {
  return { title, icons, obvious: 'power', abilities: (it) => [it.power()], ...more };
}

function brightnessOf(it: Subject): number | undefined {
  const raw = it.number('brightness');
  return it.is('off') ? 0 : raw && Math.max(1, Math.round(raw / 2.55));
}

function warmth(it: Subject): Ability {
  // On round numbers, within the light's own ends.
  const min = Math.ceil((it.number('min_color_temp_kelvin') ?? 2000) / 50) * 50;
  const max = Math.floor((it.number('max_color_temp_kelvin') ?? 6500) / 50) * 50;
  const range = { min, max, step: KELVIN_STEP, unit: 'K' };
  const ability = it.range('Warmth', 'color_temp_kelvin', range, 'turn_on');
  // A light that is off or coloured reports none, and stepping must start somewhere.
  const isWriteOnly = ability.value === undefined;
  return { ...ability, icon: 'thermometer', isWriteOnly };
}

function lightAbilities(it: Subject): Offered[] {
  const modes = listOf(it.attributes.supported_color_modes).join();
  const rgb = it.attributes.rgb_color;
  return [
    it.power(),
    /brightness|color_temp|hs|xy|rgb|white/.test(modes) && {
      ...it.range('Brightness', 'brightness_pct', PERCENT, 'turn_on'),
      role: 'level',
      value: brightnessOf(it),
    },
    /hs|xy|rgb/.test(modes) && {
      kind: 'color',
      key: 'color',
      label: 'Colour',
      value: Array.isArray(rgb) ? toHex(fromChannels(rgb as number[])) : undefined,
      set: it.setter<string>('turn_on', 'rgb_color', (hex) =>
        channelsOf(parseInt(hex.slice(1), 16)),
      ),
    },
    /color_temp/.test(modes) && warmth(it),
    it.supports(4) && it.choice('Effect', 'effect_list', 'turn_on', 'effect'),
  ];
}

function fanSpeed(it: Subject): Ability {
  const speeds = Math.round(100 / (it.number('percentage_step') || 1));
  const inPercent = it.range('Speed', 'percentage', { ...PERCENT, step: 10 }, 'set_percentage');
  const percent = inPercent.value ?? 0;
  if (speeds > MOST_SPEEDS) return { ...inPercent, value: percent };
  const set = it.setter<number>('set_percentage', 'percentage', (speed) =>
    Math.floor((100 * speed) / speeds),
  );
  const value = Math.round((percent * speeds) / 100);
  return { ...inPercent, max: speeds, step: 1, unit: `of ${speeds}`, value, set };
}

/** Each run leaves its time, in the state or in the attribute `stamp`. */
function runnable(
  title: string,
  icon: IconName,
  label: string,
  service: string,
  stamp?: string,
): Domain {
  const lastRun = (it: Subject): string => (stamp ? it.text(stamp) : it.state);
  return {
    title,
    icons: [icon],
    obvious: service,
    isOn: (it) => it.is('on') || undefined,
    words: (it) =>
      it.is('on') ? 'Running' : isMoment(lastRun(it)) ? fromNow(lastRun(it)) : 'Not run yet',
    abilities: (it) => [
      it.command(label, service, lastRun(it), { role: 'select' }),
      !!stamp && it.command('Stop', 'turn_off', it.is('off'), { role: 'down', icon: 'stop' }),
    ],
  };
}

const SWITCH = switchable('Switches', (it) =>
  it.deviceClass === 'outlet' ? ['plug'] : ['switch_off', 'switch'],
);

export const SWITCHES: Record<string, Domain> = {
  light: switchable('Lights', ['bulb_off', 'bulb'], {
    words: (it) => listed(inWords(it.state), it.is('on') && measured(brightnessOf(it), '%')),
    abilities: lightAbilities,
  }),
  switch: SWITCH,
  input_boolean: SWITCH,
  fan: switchable('Fans', ['fan_off', 'fan'], {
    words: (it) =>
      listed(
        inWords(it.state),
        it.is('on') &&
          (inWords(it.text('preset_mode')) || measured(it.number('percentage'), '%', 0)),
      ),
    abilities: (it) => [
      it.supports(16 | 32) && it.power(),
      it.supports(1) && inRole('level', fanSpeed(it), 'fan'),
      it.supports(8) && it.choice('Preset', 'preset_modes', 'set_preset_mode', 'preset_mode'),
      it.supports(2) && it.flag('Oscillate', 'oscillating', 'oscillate'),
      it.supports(4) && {
        kind: 'switch',
        key: 'direction',
        label: 'Reverse',
        value: it.text('direction') === 'reverse',
        set: it.setter<boolean>('set_direction', 'direction', (isOn) =>
          isOn ? 'reverse' : 'forward',
        ),
      },
    ],
  }),
};

const BUTTON = runnable('Buttons', 'power', 'Press', 'press');

export const ROUTINES: Record<string, Domain> = {
  scene: runnable('Scenes', 'palette', 'Activate', 'turn_on'),
  script: runnable('Scripts', 'script', 'Run', 'turn_on', 'last_triggered'),
  button: BUTTON,
  input_button: BUTTON,
  automation: switchable('Automations', ['robot'], {
    abilities: (it) => [it.power(), it.command('Run now', 'trigger', it.text('last_triggered'))],
  }),
  // Select opens it: a siren is not to be set off in passing.
  siren: {
    title: 'Sirens',
    icons: ['siren'],
    abilities: (it) => [it.supports(1 | 2) && it.power()],
  },
  remote: switchable('Remotes', ['tv']),
  group: {
    title: 'Groups',
    icons: ['list'],
    abilities: (it) => [it.is('on', 'off') && it.power('homeassistant')],
    obvious: () => 'power',
  },
};

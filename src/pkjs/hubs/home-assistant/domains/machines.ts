// What is started, paused and stopped.
import { now } from '../../../platform/timers';
import type { Ability } from '../../entity';
import { PERCENT, type Domain, type Offered, type Subject } from './subject';
import { countdown, epochOf, inWords } from './words';

const START = { role: 'up', icon: 'play' } as const;
const PAUSE = { role: 'select', icon: 'pause' } as const;
const DOCK = { role: 'down', icon: 'home' } as const;

function caption(role: 'title' | 'artist', label: string, value: string): Ability {
  return { kind: 'text', key: role, label, role, value };
}

function playerAbilities(it: Subject): Offered[] {
  const power = it.supports(128 | 256) && it.power();
  if (it.is('off')) return [power];
  const level = it.number('volume_level');
  const hasLevel = it.supports(4) && level !== undefined;
  const isPlayer = it.supports(1 | 16384) || hasLevel;
  const stepsOnly = it.supports(1024) && !hasLevel;
  const title = it.text('media_title') || it.text('app_name') || it.text('source');
  return [
    it.supports(1 | 16384) && {
      kind: 'switch',
      key: 'playing',
      label: 'Playing',
      role: 'playing',
      value: it.is('playing', 'buffering'),
      set: (isOn, done) => it.call(isOn ? 'media_play' : 'media_pause', {}, done),
    },
    hasLevel && {
      ...it.range('Volume', 'volume_level', PERCENT, 'volume_set'),
      role: 'volume',
      value: Math.round(100 * level),
      set: it.setter<number>('volume_set', 'volume_level', (percent) => percent / 100),
    },
    isPlayer && caption('title', 'Title', title),
    isPlayer &&
      caption('artist', 'Artist', it.text('media_artist') || it.text('media_series_title')),
    it.supports(16) &&
      it.command('Previous', 'media_previous_track', undefined, { role: 'previous' }),
    it.supports(32) && it.command('Next', 'media_next_track', undefined, { role: 'next' }),
    it.supports(2048) && it.choice('Source', 'source_list', 'select_source', 'source'),
    stepsOnly && it.command('Volume up', 'volume_up', undefined),
    stepsOnly && it.command('Volume down', 'volume_down', undefined),
    it.supports(8) && it.flag('Mute', 'is_volume_muted', 'volume_mute'),
    power,
    it.supports(32768) && it.flag('Shuffle', 'shuffle', 'shuffle_set'),
    it.supports(65536) && it.choice('Sound', 'sound_mode_list', 'select_sound_mode', 'sound_mode'),
  ];
}

function timerWords(it: Subject): string {
  if (it.is('active')) return countdown((epochOf(it.text('finishes_at')) - now()) / 1000 || 0);
  const left = it.text(it.is('paused') ? 'remaining' : 'duration').replace(/^0:0?/, '');
  return `${inWords(it.state)}, ${left}`;
}

export const MACHINES: Record<string, Domain> = {
  media_player: {
    title: 'Media players',
    icons: (it) => [it.deviceClass === 'tv' ? 'tv' : it.is('playing') ? 'music' : 'speaker'],
    words: (it) => (it.is('playing') && it.text('media_title')) || inWords(it.state),
    isOn: (it) => it.is('playing') || undefined,
    abilities: playerAbilities,
    obvious: (it) => (it.is('playing', 'paused') ? 'playing' : undefined),
  },
  vacuum: {
    title: 'Vacuums',
    icons: ['vacuum'],
    abilities: (it) => [
      it.supports(8192) && it.command('Start', 'start', it.is('cleaning'), START),
      it.supports(4) && it.command('Pause', 'pause', it.is('paused', 'idle', 'docked'), PAUSE),
      it.supports(16) && it.command('Dock', 'return_to_base', it.is('returning', 'docked'), DOCK),
      it.supports(8) &&
        it.command('Stop', 'stop', it.is('idle', 'docked'), { ...PAUSE, icon: 'stop' }),
      it.supports(32) && it.choice('Suction', 'fan_speed_list', 'set_fan_speed', 'fan_speed'),
      it.supports(512) && it.command('Locate', 'locate', undefined),
    ],
  },
  lawn_mower: {
    title: 'Mowers',
    icons: ['plant'],
    abilities: (it) => [
      it.supports(1) && it.command('Start', 'start_mowing', it.is('mowing'), START),
      it.supports(2) && it.command('Pause', 'pause', it.is('paused'), PAUSE),
      it.supports(4) && it.command('Dock', 'dock', it.is('returning', 'docked'), DOCK),
    ],
  },
  timer: {
    title: 'Timers',
    icons: ['timer'],
    words: timerWords,
    abilities: (it) => [
      it.command('Start', 'start', it.is('active'), START),
      it.command('Pause', 'pause', !it.is('active'), PAUSE),
      it.command('Cancel', 'cancel', it.is('idle'), { role: 'down', icon: 'stop' }),
    ],
    obvious: (it) => (it.is('active') ? 'pause' : 'start'),
  },
};

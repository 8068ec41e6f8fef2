// Numbers, switches, options and texts, as devices say them and as the watch shows them.
import type { Channel, Json, OnOff, Option } from '../../document/model';
import type { Range } from '../../document/model/widget';
import { decimalsOf } from '../../text/decimals';
import { listOf, textOf } from '../../text/json';
import { indexOfValue, isNoValue } from '../../values/compare';
import { observe } from '../../values/interpret';
import { fromDevice, numberIn, rounded, toDevice } from '../../values/numbers';
import type { Codec } from './binding';

type Measured = Channel & { unit?: string };

export const PLAYING_WORDS = ['Paused', 'Playing'];
const OFF_WORDS: Json[] = [0, 'off', 'no', 'pause', 'paused', 'stopped', 'idle', 'standby'];
const ON_WORDS: Json[] = [1, 'on', 'yes', 'play', 'playing', 'buffering'];

/** Through the reading's `labels` and `format`, if either has something to say about `value`. */
function ownText({ read }: Channel, value: Json): string | undefined {
  const text = read && observe(read, value, 0).text;
  return text === observe({ variable: '', decimals: read?.decimals }, value, 0).text
    ? undefined
    : text;
}

export function withUnit(text: string, channel: Measured): string {
  const { unit = '' } = channel;
  return ownText(channel, text) ?? text + (/^(%|°$|\s|$)/.test(unit) ? '' : ' ') + unit;
}

/** Without the long tail that sensors give. */
function shortNumber(value: number, decimals: number): string {
  const isSmall = Math.abs(value) < 10 && decimals < 4;
  return String(Number(isSmall ? value.toPrecision(4) : value.toFixed(Math.max(2, decimals))));
}

export function numberCodec(channel: Measured & Partial<Range>): Codec<number> {
  const decimals = channel.read?.decimals;
  const digitsOf = (value: number): string =>
    decimals === undefined
      ? shortNumber(value, decimalsOf(channel.step ?? 1))
      : rounded(value, decimals).toFixed(decimals);
  return {
    parse({ value }) {
      const number = numberIn(value);
      return number === undefined ? undefined : fromDevice(number, channel);
    },
    encode: (value) => toDevice(value, channel),
    text: (value) => withUnit(digitsOf(value), channel),
  };
}

export function switchCodec(channel: Channel & OnOff, words = ['Off', 'On']): Codec<boolean> {
  const encode = (isOn: boolean): Json => (isOn ? channel.on : channel.off);
  const spoken = (isOn: boolean): Json => {
    const named = isOn ? channel.read?.good : channel.read?.bad;
    return listOf(named).filter((each) => !/\*/.test(textOf(each)))[0] ?? encode(isOn);
  };
  return {
    parse({ value, state }) {
      if (state) return state === 'good';
      const own = indexOfValue([channel.off, channel.on], value);
      if (own >= 0) return own === 1;
      const common = indexOfValue(OFF_WORDS.concat(ON_WORDS), value);
      return common < 0 ? undefined : common >= OFF_WORDS.length;
    },
    encode,
    text: (isOn) => ownText(channel, spoken(isOn)) ?? words[Number(isOn)],
    isExact: true,
    index: (isOn) => (isOn ? 0 : 1),
  };
}

/** The value is the option's place. */
export function optionCodec(channel: Channel & { options: Option[] }): Codec<number> {
  const { options } = channel;
  const values = options.map((option) => option.value);
  return {
    parse({ value }) {
      const place = indexOfValue(values, value);
      return place < 0 ? undefined : place;
    },
    encode: (place) => values[place],
    isExact: true,
    index: (place) => place,
    text(place) {
      const { label, value } = options[place];
      return (label === textOf(value) && ownText(channel, value)) || label;
    },
  };
}

export function textCodec(channel: Measured): Codec<string> {
  return {
    parse({ value, isAbsent }) {
      const plain = { variable: '', decimals: channel.read?.decimals };
      return isAbsent
        ? undefined
        : isNoValue(value)
          ? textOf(value)
          : observe(plain, value, 0).text;
    },
    encode: (text) => text,
    text: (text) =>
      isNaN(Number(text || NaN)) ? (ownText(channel, text) ?? text) : withUnit(text, channel),
  };
}

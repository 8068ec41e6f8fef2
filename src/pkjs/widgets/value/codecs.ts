// Numbers, switches, options and texts, as devices say them and as the watch shows them.
import type { Channel, Json, OnOff, Option } from '../../document/model';
import { decimalsOf } from '../../text/decimals';
import { textOf } from '../../text/json';
import { indexOfValue } from '../../values/compare';
import { observe } from '../../values/interpret';
import type { Codec } from './binding';

type Measured = Channel & { unit?: string };

export const PLAYING_WORDS = ['Paused', 'Playing'];
const OFF_WORDS: Json[] = [0, 'off', 'no', 'pause', 'paused', 'stopped', 'idle', 'standby'];
const ON_WORDS: Json[] = [1, 'on', 'yes', 'play', 'playing', 'buffering'];

/** A number and perhaps its unit, but not the start of a date, a time, an address or a range. */
const MEASURE = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?![\d.,:x-]|\s*\/?\s*\d)/i;

/** Takes `"40"`, `"40 %"`, `"21,5"` and `"1,234.5"` too. */
export function numberIn(value: Json | undefined): number | undefined {
  if (typeof value !== 'number' && typeof value !== 'string') return undefined;
  // Of a comma and a point, the one that comes first groups thousands.
  const digits = String(value).replace(/"|,(?=(\d{3},)*\d{3}\.\d)|\.(?=(\d{3}\.)*\d{3},\d)/g, '');
  const number = Number(MEASURE.exec(digits.replace(',', '.'))?.[1]);
  return isFinite(number) ? number : undefined;
}

/** Through the reading's `labels` and `format`, if either has something to say about `value`. */
function ownText({ read }: Channel, value: Json): string | undefined {
  const text = read && observe(read, value, 0).text;
  return text === observe({ variable: '' }, value, 0).text ? undefined : text;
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

export function numberCodec(channel: Measured & { step?: number }): Codec<number> {
  return {
    parse: ({ value }) => numberIn(value),
    encode: (value) => value,
    text: (value) => withUnit(shortNumber(value, decimalsOf(channel.step ?? 1)), channel),
  };
}

export function switchCodec(channel: Channel & OnOff, words = ['Off', 'On']): Codec<boolean> {
  const encode = (isOn: boolean): Json => (isOn ? channel.on : channel.off);
  const spoken = (isOn: boolean): Json => {
    const named = isOn ? channel.read?.good : channel.read?.bad;
    return (Array.isArray(named) ? named[0] : named) ?? encode(isOn);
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
    parse: ({ value }) => (value === null ? undefined : observe({ variable: '' }, value, 0).text),
    encode: (text) => text,
    text: (text) =>
      isNaN(Number(text || NaN)) ? (ownText(channel, text) ?? text) : withUnit(text, channel),
  };
}

// Numbers, options, texts, dates and times that the user sets.
import { now } from '../../../platform/timers';
import { formatMoment, localMoment } from '../../../text/date-time';
import type { Done } from '../../../values/result';
import type { Ability } from '../../entity';
import { measured } from '../../words';
import { inRole, type Domain, type Subject } from './subject';
import { epochOf, isMoment } from './words';

const NUMBER: Domain = {
  title: 'Numbers',
  icons: ['sliders'],
  abilities(it) {
    const [min = 0, max = 100] = [it.number('min'), it.number('max')];
    const range = { min, max, step: it.number('step') || 1, unit: it.text('unit_of_measurement') };
    return [
      max > min && {
        ...it.range('Value', 'value', range, 'set_value'),
        role: 'main',
        value: it.number(),
      },
    ];
  },
  words: (it) => measured(it.number(), it.text('unit_of_measurement')),
};

const SELECT: Domain = {
  title: 'Options',
  icons: ['list'],
  isOn: () => undefined,
  abilities: (it) => [
    inRole('main', it.choice('Option', 'options', 'select_option', 'option', true)),
  ],
};

/** A password stays off the watch. */
function shownText(it: Subject): string | undefined {
  return it.text('mode') === 'password' ? '•••' : it.known();
}

const TEXT: Domain = {
  title: 'Texts',
  icons: ['message'],
  isOn: () => undefined,
  words: (it) => shownText(it) ?? '',
  abilities: (it) => [
    {
      kind: 'text',
      key: 'value',
      label: 'Text',
      role: 'main',
      value: shownText(it),
      set: it.setter('set_value', 'value'),
    },
  ],
};

/** A `datetime` is in UTC, and is shown and set in the phone's time. */
function partsOf({ state }: Subject): { date?: string; time?: string } {
  const local = isMoment(state)
    ? formatMoment(localMoment(epochOf(state)), 'yyyy-MM-dd HH:mm:ss')
    : state;
  return { date: /\d{4}-\d\d-\d\d/.exec(local)?.[0], time: /\d\d:\d\d:\d\d/.exec(local)?.[0] };
}

function momentAbilities(it: Subject): Ability[] {
  const parts = partsOf(it);
  const kinds = (['date', 'time'] as const).filter(
    (kind) => it.domain.indexOf(kind) >= 0 && it.attributes[`has_${kind}`] !== false,
  );
  const service = it.domain === 'input_datetime' ? 'set_datetime' : 'set_value';

  function set(kind: 'date' | 'time', value: string, done: Done<null>): void {
    if (kinds.length === 1) return it.call(service, { [kind]: value }, done);
    const today = formatMoment(localMoment(now()), 'yyyy-MM-dd');
    const date = kind === 'date' ? value : (parts.date ?? today);
    const time = kind === 'time' ? value : (parts.time ?? '00:00:00');
    const [year, month, day, hour, minute] = `${date} ${time}`.split(/\D/).map(Number);
    const utc = new Date(year, month - 1, day, hour, minute).toISOString();
    it.call(service, { datetime: it.domain === 'datetime' ? utc : `${date} ${time}` }, done);
  }

  return kinds.map((kind) => ({
    kind,
    key: kind,
    label: kind === 'date' ? 'Date' : 'Time',
    role: kinds.length === 1 ? 'main' : undefined,
    // The watch sets whole minutes.
    value: kind === 'date' ? parts.date : parts.time?.replace(/\d\d$/, '00'),
    set: (value, done) => set(kind, value, done),
  }));
}

const MOMENT: Domain = {
  title: 'Dates and times',
  icons: (it) => [it.domain === 'time' || it.attributes.has_date === false ? 'clock' : 'calendar'],
  words: (it) => [partsOf(it).date, partsOf(it).time?.slice(0, 5)].filter(Boolean).join(' '),
  abilities: momentAbilities,
};

export const INPUTS: Record<string, Domain> = {
  number: NUMBER,
  input_number: NUMBER,
  counter: {
    title: 'Numbers',
    icons: ['plus'],
    abilities: (it) => [
      it.command('Add', 'increment', it.state, { role: 'up', icon: 'plus' }),
      it.command('Subtract', 'decrement', it.state, { role: 'down', icon: 'minus' }),
      it.command('Reset', 'reset', it.number() === it.number('initial')),
    ],
  },
  select: SELECT,
  input_select: SELECT,
  text: TEXT,
  input_text: TEXT,
  date: MOMENT,
  time: MOMENT,
  datetime: MOMENT,
  input_datetime: MOMENT,
};

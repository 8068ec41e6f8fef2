// Entities that hold a list: things to do, and the days to come.
import type { Json } from '../../../document/model';
import type { IconName } from '../../../icons/table';
import { formatMoment, localMoment } from '../../../text/date-time';
import { listOf, type JsonObject } from '../../../text/json';
import { success } from '../../../values/result';
import type { Item, List } from '../../entity';
import { listed, measured } from '../../words';
import { objectAt } from '../states';
import type { Domain, Offered, Subject } from './subject';
import { epochOf, inWords } from './words';

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const MOST_FORECASTS = 12;
const CONDITIONS: [RegExp, IconName][] = [
  [/lightning/, 'bolt'],
  [/snow|hail/, 'snowflake'],
  [/rain|pour/, 'rain'],
  [/wind/, 'wind'],
  [/night/, 'moon'],
  [/sunny/, 'sun'],
  [/^cloudy|fog/, 'cloud'],
  [/exceptional/, 'alert'],
  [/(?:)/, 'partly_cloudy'],
];

function skyIcon(condition: string): IconName {
  return CONDITIONS.filter(([name]) => name.test(condition))[0][1];
}

/** The server pushes the whole list, under `key`, at each change. */
function feedOf(
  it: Subject,
  message: JsonObject,
  key: string,
  itemsOf: (all: JsonObject[]) => Item[],
): List['feed'] {
  return (listener) =>
    it.server.connection.ask(
      { ...message, entity_id: it.id },
      (reply) => reply.ok || listener(reply),
      (event) => {
        const all = listOf(event[key] ?? undefined).map((each) => objectAt(each));
        listener(success(itemsOf(all) as unknown as Json));
      },
    );
}

function todoList(it: Subject): List {
  const itemOf = ({ uid, summary, status }: JsonObject): Item => ({
    id: String(uid ?? summary),
    label: String(summary),
    isDone: status === 'completed',
  });
  return {
    kind: 'list',
    key: 'items',
    label: 'Items',
    role: 'main',
    canAdd: it.supports(1),
    canTick: it.supports(4),
    feed: feedOf(it, { type: 'todo/item/subscribe' }, 'items', (all) => all.map(itemOf)),
    set(item, done) {
      if (typeof item === 'string') return it.call('add_item', { item }, done);
      it.call(
        'update_item',
        { item: item.id, status: item.isDone ? 'completed' : 'needs_action' },
        done,
      );
    },
  };
}

function forecast(it: Subject): Offered {
  const type = it.supports(1) ? 'daily' : it.supports(4) ? 'twice_daily' : 'hourly';
  function itemOf(
    { datetime, condition, temperature, templow, is_daytime }: JsonObject,
    place: number,
  ): Item {
    const moment = localMoment(epochOf(String(datetime)) || 0);
    const day = DAYS[new Date(moment).getUTCDay()] + (is_daytime === false ? ' night' : '');
    const temperatures = [temperature, type === 'daily' && templow]
      .filter((each) => typeof each === 'number')
      .map((each) => measured(each, '°', 0));
    const label = `${type === 'hourly' ? formatMoment(moment, 'HH:mm') : day}  ${temperatures.join(' / ')}`;
    return { id: String(place), label, icon: skyIcon(String(condition)) };
  }
  const message = { type: 'weather/subscribe_forecast', forecast_type: type };
  const feed = feedOf(it, message, 'forecast', (all) => all.slice(0, MOST_FORECASTS).map(itemOf));
  return (
    it.supports(1 | 2 | 4) && {
      kind: 'list',
      key: 'forecast',
      label: 'Forecast',
      role: 'main',
      feed,
    }
  );
}

export const AGENDAS: Record<string, Domain> = {
  todo: {
    title: 'To-do lists',
    icons: ['ticked'],
    words: (it) => (it.known() ? `${it.number() || 'Nothing'} to do` : ''),
    abilities: (it) => [todoList(it)],
  },
  weather: {
    title: 'Weather',
    icons: (it) => [skyIcon(it.state)],
    words: (it) =>
      listed(inWords(it.state), measured(it.number('temperature'), it.text('temperature_unit'))),
    abilities: (it) => [
      forecast(it),
      it.measure('Humidity', 'humidity', '%'),
      it.measure('Wind', 'wind_speed', it.text('wind_speed_unit')),
      it.measure('Pressure', 'pressure', it.text('pressure_unit')),
    ],
  },
};

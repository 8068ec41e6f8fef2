// A list that an entity holds: things to do, which Select ticks, or the days of a forecast.
import type { Json } from '../../document/model';
import { SILENT } from '../../scene/kit/controls';
import type { Reply } from '../../values/answer';
import { listPage, type Row } from '../../widgets/parts/list';
import type { Page, Session } from '../../widgets/parts/session';
import { textCodec } from '../../widgets/value/codecs';
import type { Item, List } from '../entity';
import { channelOf } from '../remote';
import { statusOf, type Screen } from './actions';

function itemsIn(value: Json | undefined): Item[] {
  return Array.isArray(value) ? (value as unknown as Item[]) : [];
}

export function itemsPage(screen: Screen, session: Session, list: List): Page {
  const { theme } = session;
  const { sensor } = session.bind({ read: channelOf(list).read }, textCodec({}));

  function tick({ id, label, isDone }: Item, reply: Reply): void {
    const isTicked = (now: Json): boolean =>
      itemsIn(now).some((item) => item.id === id && !item.isDone === !!isDone);
    screen.remote.command(list.key, { id, label, isDone: !isDone }, isTicked, reply);
  }

  function add(words: string, reply: Reply): void {
    const countIn = (now: Json | undefined): number =>
      itemsIn(now).filter(({ label }) => label === words.trim()).length;
    const before = countIn(sensor.seen?.value);
    screen.remote.command(list.key, words.trim(), (now) => countIn(now) > before, reply);
  }

  const stay = (reply: Reply): void => reply(SILENT);
  const rowOf = (item: Item): Row => ({
    id: `item ${item.id}`,
    label: item.label,
    icon: item.icon ?? (item.isDone ? 'ticked' : 'unticked'),
    run: list.canTick ? (reply) => tick(item, reply) : stay,
  });
  const adder: Row = { id: 'add', label: 'Add', icon: 'microphone', run: stay, onText: add };

  function rows(): Row[] {
    if (!sensor.seen) return [];
    const items = itemsIn(sensor.seen.value).map(rowOf);
    return list.canAdd && theme.microphone ? [adder].concat(items) : items;
  }

  // A list chooses how to draw itself by its first rows, so it starts afresh when they grow.
  let page: Page;
  let drawnFor = -1;
  return () => {
    const shown = rows();
    const size = JSON.stringify(shown.map(({ label }) => label)).length;
    if (size > drawnFor || !shown.length) {
      drawnFor = size;
      page = listPage(session, 'row', () => ({
        title: theme.title,
        status: session.trouble() ?? statusOf(screen),
        rows: rows(),
      }));
    }
    return page();
  };
}

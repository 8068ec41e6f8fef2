// One ability as the ordinary widget of its kind.
import type { Json } from '../../document/model';
import type { IconName } from '../../icons/table';
import { textOf } from '../../text/json';
import { chart } from '../../widgets/kinds/chart';
import { colorWidget } from '../../widgets/kinds/color';
import { dateTime } from '../../widgets/kinds/date-time';
import { image } from '../../widgets/kinds/image';
import { select } from '../../widgets/kinds/select';
import { progress, slider } from '../../widgets/kinds/slider';
import { textWidget } from '../../widgets/kinds/text';
import { toggle } from '../../widgets/kinds/toggle';
import type { Page, Session } from '../../widgets/parts/session';
import { numberCodec } from '../../widgets/value/codecs';
import type { Ability } from '../entity';
import { channelOf, ON_OFF } from '../remote';
import type { Screen } from './actions';
import { itemsPage } from './items';

const CHART_POINTS = 120;
const PICTURE_SECONDS = 5;

type Kind = Ability['kind'];
/** The keys are as the widget's own in a document. */
type Opener = (keys: never, session: Session) => Page;

const KINDS: Record<Exclude<Kind, 'list'>, [icon: IconName, keys: object, open?: Opener]> = {
  switch: ['switch', ON_OFF, toggle],
  number: ['sliders', {}, slider],
  choice: ['list', {}, select],
  measure: ['chart', { points: CHART_POINTS }, chart],
  text: ['message', {}, textWidget],
  color: ['palette', { color_format: 'hex' }, colorWidget],
  date: ['calendar', { kind: 'date', pattern: 'yyyy-MM-dd' }, dateTime],
  time: ['clock', { kind: 'time', pattern: 'HH:mm:ss', step: 1 }, dateTime],
  picture: ['camera', { read: undefined, fit: 'contain', refresh: PICTURE_SECONDS }, image],
  command: ['play', { value: '' }],
};

export function iconOf({ kind, icon }: Ability): IconName {
  return icon ?? (kind === 'list' ? kind : KINDS[kind][0]);
}

export function keysOf(ability: Ability): object {
  const { min, max, step, unit, options, asks } = ability as unknown as Record<string, Json>;
  const own = ability.kind === 'list' ? {} : KINDS[ability.kind][1];
  return { ...channelOf(ability), min, max, step, unit, options, confirm: asks, ...own };
}

export function widgetPage(screen: Screen, session: Session, ability: Ability): Page {
  if (ability.kind === 'list') return itemsPage(screen, session, ability);
  const { width, height } = session.theme;
  const url = JSON.stringify([width, height, ability.key]);
  const open = ability.kind === 'number' && !ability.set ? progress : KINDS[ability.kind][2];
  return (open as Opener)({ ...keysOf(ability), url } as never, session);
}

/** For a row of a list. Empty where there is nothing to say in a few letters. */
export function valueText(ability: Ability): string {
  const { kind, value } = ability;
  if (value === undefined || value === null || kind === 'command' || kind === 'color') return '';
  if (kind === 'switch') return value ? 'On' : 'Off';
  if (kind === 'number' || kind === 'measure') return numberCodec(ability).text(value as number);
  if (kind === 'time') return textOf(value).slice(0, 5);
  const chosen = kind === 'choice' && ability.options.filter((each) => each.value === value)[0];
  return chosen ? chosen.label : textOf(value);
}

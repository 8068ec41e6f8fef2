import type { Reply } from '../../actions/answer';
import { failed, undecided } from '../../actions/results';
import { parametersOf } from '../../document/compound';
import type { CompoundWidget } from '../../document/widget';
import { framed, type Frame } from '../look/frame';
import { barGauge } from '../look/gauges';
import { listPage, type Row } from '../parts/list';
import type { Page, Session } from '../parts/session';
import { Stepper } from '../parts/stepper';
import type { Status } from '../value/cell';
import { switchCodec } from '../value/codecs';
import { colorCodec } from '../value/colors';
import { colorWidget, watchColor } from './color';
import { gaugeItems, slider } from './slider';
import { flip, toggle } from './toggle';

export function light(widget: CompoundWidget<'light'>, session: Session): Page {
  const { look } = session;
  const { power, brightness, color, temperature } = parametersOf(widget);
  const extras: (Row & { page: Page })[] = [];
  const addExtra = (label: string, icon: Row['icon'], page: Page): void => {
    extras.push({ label, icon, page, run: session.opener(label, page).run });
  };
  if (color) addExtra('Colour', 'palette', colorWidget(color, session, 'Colour'));
  if (temperature) addExtra('Warmth', 'thermometer', slider(temperature, session, 'Warmth'));
  const more =
    extras.length === 1
      ? extras[0].page
      : listPage(session, 'extra', () => ({ title: look.title, rows: extras }));
  const hold: Frame['hold'] = extras.length
    ? {
        ...session.opener('more', more),
        label: extras.length > 1 ? 'more' : extras[0].label.toLowerCase(),
      }
    : undefined;
  if (!brightness) return power ? toggle(power, session, hold) : more;

  const stepper = new Stepper(session, 'brightness', brightness);
  const level = stepper.cell;
  const powerCell = power && session.cell(power, switchCodec(power));
  const colorCell = color && session.cell(color, colorCodec(color.color_format));
  let lastLit = brightness.max;

  /** Without a power parameter, off is a brightness of 0. */
  function flipLevel(reply: Reply): void {
    level.whenRead(() => {
      const value = level.value();
      const { failure, seen } = level.sensor;
      if (value === undefined && failure) return reply(failed(failure));
      // A brightness of null is how some lights say that they are off.
      if (value === undefined && seen && seen.value !== null) return reply(undecided(seen));
      if (value) lastLit = value;
      level.set(value ? 0 : lastLit, reply);
    });
  }

  function status(isOff: boolean): Status | undefined {
    const progress = powerCell?.progress() ?? level.progress() ?? colorCell?.progress();
    if (progress) return progress;
    // A light that is off may have no brightness to report.
    if (isOff) return { text: 'Off' };
    return (
      (brightness?.read && stepper.status()) ??
      (power?.read && powerCell?.status()) ??
      session.trouble()
    );
  }

  return () => {
    const isOff = powerCell ? powerCell.settled() === false : level.settled() === 0;
    const rgb = colorCell?.settled();
    const tint = look.color && rgb !== undefined && !isOff ? watchColor(rgb) : look.ink;
    const paint = tint === look.paper || tint === look.track ? look.ink : tint;
    const frame: Frame = {
      ...stepper.hints(),
      hold,
      select: {
        name: 'power',
        icon: 'power',
        run: (reply) => (powerCell ? flip(powerCell, reply) : flipLevel(reply)),
      },
      status: status(isOff),
    };
    if (!(power ?? brightness).write) frame.select = undefined;
    return framed(look, frame, (body) =>
      gaugeItems(look, stepper, barGauge(look, body, paint), isOff ? 'bulb_off' : 'bulb', paint),
    );
  };
}

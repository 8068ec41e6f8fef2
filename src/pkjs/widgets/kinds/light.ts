import { parametersOf } from '../../document/compound';
import type { CompoundWidget } from '../../document/model';
import type { IconName } from '../../icons/table';
import { framed, type Frame, type Status } from '../../scene/kit/frame';
import { barGauge } from '../../scene/kit/gauges';
import { failed, undecided } from '../../sources/commands/results';
import type { Reply } from '../../values/answer';
import { listPage, type Row } from '../parts/list';
import type { Page, Session } from '../parts/session';
import { Stepper } from '../parts/stepper';
import { switchCodec } from '../value/codecs';
import { colorCodec } from '../value/colors';
import { colorWidget, watchColor } from './color';
import { gaugeItems, slider } from './slider';
import { flip, toggle } from './toggle';

/** With an `icon`, it is something else that has power and a level, such as a fan. */
export function light(widget: CompoundWidget<'light'>, session: Session, icon?: IconName): Page {
  const { theme } = session;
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
      : listPage(session, 'extra', () => ({ title: theme.title, rows: extras }));
  const hold: Frame['hold'] = extras.length
    ? {
        ...session.opener('more', more),
        label: extras.length > 1 ? 'more' : extras[0].label.toLowerCase(),
      }
    : undefined;
  if (!brightness) return power ? toggle(power, session, hold) : more;

  const stepper = new Stepper(session, 'brightness', brightness);
  const level = stepper.binding;
  const powerValue = power && session.bind(power, switchCodec(power));
  const colorValue = color && session.bind(color, colorCodec(color.color_format));
  let lastLit = brightness.max;

  /** Without a power parameter, off is a brightness of 0. */
  function flipLevel(reply: Reply): void {
    level.whenRead(reply, () => {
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
    const progress = powerValue?.progress() ?? level.progress() ?? colorValue?.progress();
    if (progress) return progress;
    // A light that is off may have no brightness to report.
    if (isOff) return { text: 'Off' };
    return (
      (brightness?.read && stepper.status()) ??
      (power?.read && powerValue?.status()) ??
      session.trouble()
    );
  }

  return () => {
    const isOff = powerValue ? powerValue.settled() === false : level.settled() === 0;
    const rgb = colorValue?.settled();
    const tint = theme.color && rgb !== undefined && !isOff ? watchColor(rgb) : theme.ink;
    const paint = tint === theme.paper || tint === theme.track ? theme.ink : tint;
    const frame: Frame = {
      ...stepper.sideIcons(),
      hold,
      select: {
        name: 'power',
        icon: 'power',
        run: (reply) => (powerValue ? flip(powerValue, reply) : flipLevel(reply)),
      },
      status: status(isOff),
    };
    if (!(power ?? brightness).write) frame.select = undefined;
    return framed(theme, frame, (body) =>
      gaugeItems(
        theme,
        stepper,
        barGauge(theme, body, paint),
        icon ?? (isOff ? 'bulb_off' : 'bulb'),
        paint,
      ),
    );
  };
}

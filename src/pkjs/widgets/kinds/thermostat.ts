import { parametersOf } from '../../document/compound';
import type { CompoundWidget } from '../../document/model';
import type { IconName } from '../../icons/table';
import { BLACK, colorFromHex, type Color } from '../../scene/color';
import { boxOf, stack } from '../../scene/kit/box';
import { framed, type Frame } from '../../scene/kit/frame';
import { ringGauge } from '../../scene/kit/gauges';
import { badge, label } from '../../scene/kit/text-fit';
import type { Item } from '../../scene/model';
import type { Page, Session } from '../parts/session';
import { middleOf, Stepper } from '../parts/stepper';
import { numberCodec, optionCodec } from '../value/codecs';
import { select } from './select';

/** What a mode's name suggests: its icon, and the ring's colour on a dark and on a light tile. */
const MODES: [RegExp, IconName, string?, string?][] = [
  [/off/i, 'power'],
  [/auto|heat.?cool/i, 'refresh'],
  [/heat/i, 'flame', 'ffaa00', 'aa0000'],
  [/cool/i, 'snowflake', '55ffff', '0000aa'],
  [/eco/i, 'plant', '55ff55', '005500'],
  [/fan/i, 'fan'],
  [/dry/i, 'droplet'],
  [/(?:)/, 'list'],
];

export function thermostat(widget: CompoundWidget<'thermostat'>, session: Session): Page {
  const { theme } = session;
  const { setpoint, temperature, humidity, mode } = parametersOf(widget);
  const stepper = setpoint && new Stepper(session, 'setpoint', setpoint, middleOf(setpoint));
  const measured = temperature && session.bind(temperature, numberCodec(temperature));
  const moisture = humidity && session.bind(humidity, numberCodec(humidity));
  const modeValue = mode && session.bind(mode, optionCodec(mode));
  const modes = mode?.write && session.opener('mode', select(mode, session, 'Mode'));

  return () => {
    const modeText =
      modeValue?.settled() === undefined
        ? modeValue?.sensor.seen?.text
        : modeValue.text(modeValue.settled());
    const [, modeIcon, onDark, onLight] = MODES.filter(([name]) => name.test(modeText ?? ''))[0];
    const tint = theme.ink === BLACK ? onLight : onDark;
    const color: Color =
      theme.color && tint && colorFromHex(tint) !== theme.paper ? colorFromHex(tint) : theme.ink;
    const frame: Frame = {
      ...stepper?.sideIcons(),
      select: modes && { ...modes, icon: modeIcon },
      status:
        (stepper ? stepper.status() : measured?.status()) ??
        session.trouble() ??
        modeValue?.progress() ??
        (modeValue && { text: `Mode: ${modeText ?? '--'}` }),
    };
    return framed(theme, frame, (body) => {
      const gauge = ringGauge(theme, body, color);
      const { inside } = gauge;
      // A small ring is narrow near its top, where only the smallest font clears it.
      const line = theme.size(theme.round ? 18 : 16, 23);
      const [top, middle, bottom] = stack(
        inside,
        line,
        theme.round ? 44 : theme.size(30, 42),
        line,
      );
      const items: Item[] = [];
      if (stepper) items.push(stepper.control(gauge, middle));
      else if (measured)
        items.push(label(middle, theme.ink, measured.text(measured.value()), 'huge'));
      if (stepper && measured)
        items.push(...badge(top, theme.ink, 'thermometer', measured.text(measured.value())));
      if (moisture?.value() !== undefined) {
        const place = boxOf(bottom.x, bottom.y + (theme.round ? 0 : line / 2), bottom.w, line);
        items.push(...badge(place, theme.ink, 'droplet', moisture.text(moisture.value())));
      }
      return items;
    });
  };
}

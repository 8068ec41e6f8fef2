import { parametersOf } from '../../document/compound';
import type { CompoundWidget } from '../../document/widget';
import type { IconName } from '../../icons/table';
import { BLACK, colorFromHex, type Color } from '../../scene/color';
import type { Item } from '../../scene/model';
import { framed, type Frame } from '../look/frame';
import { ringGauge } from '../look/gauges';
import { badge, box, label, rows } from '../look/shapes';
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
  const { look } = session;
  const { setpoint, temperature, humidity, mode } = parametersOf(widget);
  const stepper = setpoint && new Stepper(session, 'setpoint', setpoint, middleOf(setpoint));
  const measured = temperature && session.cell(temperature, numberCodec(temperature));
  const moisture = humidity && session.cell(humidity, numberCodec(humidity));
  const modeCell = mode && session.cell(mode, optionCodec(mode));
  const modes = mode?.write && session.opener('mode', select(mode, session, 'Mode'));

  return () => {
    const modeText =
      modeCell?.settled() === undefined
        ? modeCell?.sensor.seen?.text
        : modeCell.text(modeCell.settled());
    const [, modeIcon, onDark, onLight] = MODES.filter(([name]) => name.test(modeText ?? ''))[0];
    const tint = look.ink === BLACK ? onLight : onDark;
    const color: Color =
      look.color && tint && colorFromHex(tint) !== look.paper ? colorFromHex(tint) : look.ink;
    const frame: Frame = {
      ...stepper?.hints(),
      select: modes && { ...modes, icon: modeIcon },
      status:
        (stepper ? stepper.status() : measured?.status()) ??
        session.trouble() ??
        modeCell?.progress() ??
        (modeCell && { text: `Mode: ${modeText ?? '--'}` }),
    };
    return framed(look, frame, (body) => {
      const gauge = ringGauge(look, body, color);
      const { inside } = gauge;
      // A small ring is narrow near its top, where only the smallest font clears it.
      const line = look.size(look.round ? 18 : 16, 23);
      const [top, middle, bottom] = rows(inside, line, look.round ? 44 : look.size(30, 42), line);
      const items: Item[] = [];
      if (stepper) items.push(stepper.control(gauge, middle));
      else if (measured)
        items.push(label(middle, look.ink, measured.text(measured.value()), 'huge'));
      if (stepper && measured)
        items.push(...badge(top, look.ink, 'thermometer', measured.text(measured.value())));
      if (moisture?.value() !== undefined) {
        const place = box(bottom.x, bottom.y + (look.round ? 0 : line / 2), bottom.w, line);
        items.push(...badge(place, look.ink, 'droplet', moisture.text(moisture.value())));
      }
      return items;
    });
  };
}

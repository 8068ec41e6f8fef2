import type { Channel, Range } from '../../document/model';
import type { IconName } from '../../icons/table';
import type { Color } from '../../scene/color';
import { stack } from '../../scene/kit/box';
import { framed } from '../../scene/kit/frame';
import { barGauge, ringGauge, type Gauge } from '../../scene/kit/gauges';
import { icon } from '../../scene/kit/shapes';
import type { Theme } from '../../scene/kit/theme';
import type { Item } from '../../scene/model';
import { refresher, timestampOf, type Page, type Session } from '../parts/session';
import { Stepper } from '../parts/stepper';

const VALUE_HEIGHT = 44;

/** A gauge, with an icon over its value. */
export function gaugeItems(
  theme: Theme,
  stepper: Stepper,
  gauge: Gauge,
  name: IconName,
  color: Color = theme.ink,
): Item[] {
  const { inside } = gauge;
  const [top, bottom] = stack(
    inside,
    Math.min(inside.h - VALUE_HEIGHT, theme.size(36, 56)),
    VALUE_HEIGHT,
  );
  return [stepper.control(gauge, bottom), icon(top, color, name)];
}

function gaugePage(name: IconName, gaugeIn: typeof ringGauge) {
  return (widget: Range & Channel, session: Session, title?: string): Page => {
    const { theme } = session;
    const stepper = new Stepper(session, title ?? 'value', widget);
    return () =>
      framed(
        theme,
        {
          ...stepper.sideIcons(),
          title,
          select: refresher(stepper.binding),
          status: stepper.status() ?? timestampOf(stepper.binding),
        },
        (body) =>
          gaugeItems(
            theme,
            stepper,
            gaugeIn(theme, body, theme.ink, theme.round && !widget.write),
            stepper.binding.icon() ?? (title ? 'thermometer' : session.icon(name)),
          ),
      );
  };
}

export const slider = gaugePage('sliders', barGauge);
export const progress = gaugePage('gauge', ringGauge);

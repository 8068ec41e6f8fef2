import type { Document, Widget, WidgetTile } from '../document/model';
import type { SceneSource, Stage } from '../scene/source';
import { devicesFor } from '../sources';
import { button } from './kinds/button';
import { chart } from './kinds/chart';
import { colorWidget } from './kinds/color';
import { dateTime } from './kinds/date-time';
import { image } from './kinds/image';
import { light } from './kinds/light';
import { media } from './kinds/media';
import { select } from './kinds/select';
import { progress, slider } from './kinds/slider';
import { textWidget } from './kinds/text';
import { thermostat } from './kinds/thermostat';
import { toggle } from './kinds/toggle';
import { Session, type Page } from './parts/session';
import { bindingsOf } from './value/bindings';

export { followMenuValue } from './menu-value';

type Opener<Some> = (widget: Some, session: Session) => Page;

const KINDS: { [Kind in Widget['kind']]: Opener<Extract<Widget, { kind: Kind }>> } = {
  button,
  toggle,
  select,
  text: textWidget,
  progress,
  slider,
  date: dateTime,
  time: dateTime,
  chart,
  color: colorWidget,
  image,
  thermostat,
  light,
  media,
};

export function openWidget(document: Document, tile: WidgetTile, stage: Stage): SceneSource {
  const session = new Session(
    tile.payload,
    stage,
    devicesFor(document, tile),
    bindingsOf(document, tile),
  );
  const first = (KINDS[tile.widget.kind] as Opener<Widget>)(tile.widget, session);
  return { render: () => session.render(first), close: () => session.close() };
}

// What must be started or stopped once the objects have changed.
import { now } from '../../../platform/timers';
import { isWebAddress } from '../../files/paths';
import type { Pictures } from '../../files/pictures';
import type { Plate } from '../plate/plate';
import { detach, numberOf, stringOf, visitAll } from '../tree/objects';
import { tickMs } from './clock';
import { fileOf } from './picture';

export function syncWithObjects(plate: Plate, pictures: Pictures): void {
  const { pages, current } = plate.state;
  const wanted: { name: string; version: number }[] = [];
  const waits: number[] = [];
  visitAll(pages, (object) => {
    const closesAfter = object.type === 'msgbox' ? numberOf(object, 'auto_close') : 0;
    if (closesAfter > 0) {
      object.closesAt ??= now() + closesAfter;
      if (object.closesAt <= now()) detach(object);
      else waits.push(object.closesAt - now());
    }
    if (object.page && object.page !== current) return;
    const name = object.type === 'img' && fileOf(object);
    if (name) wanted.push({ name, version: isWebAddress(name) ? (object.version ?? 0) : 0 });
    const template = object.values.template && stringOf(object, 'template');
    if (template) waits.push(tickMs(template) - (now() % tickMs(template)));
  });
  pictures.keep(wanted);
  plate.setTimer('redraw', waits.length ? Math.min(...waits) : undefined, plate.changed);
}

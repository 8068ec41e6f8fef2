import type { Reply } from '../../../values/answer';
import type { Pictures } from '../../files/pictures';
import type { Page } from '../../model/page';
import { respond } from '../plate/events';
import type { Plate } from '../plate/plate';
import { swipeHandler } from './controls';
import { elementsOf } from './elements';
import { painterFor } from './painter';

/** What the plate shows now. */
export function pageOf(plate: Plate, pictures: Pictures, status: string | undefined): Page {
  const { pages, current, theme, backlight } = plate.state;
  const { width, height, layout } = plate.panel;
  const page = pages[current];
  const perform = (command: string, reply: Reply): void =>
    respond(plate, page, reply, true, (gesture) => gesture.perform({ command }, 'command'));
  return {
    key: `p${current}`,
    width,
    height,
    layout,
    background: { rgb: painterFor(theme, page, 1).paint('bg').rgb },
    elements: elementsOf(plate, pictures, page),
    overlay: elementsOf(plate, pictures, pages[0]),
    pager: {
      numbers: pages.filter((each) => each.page && each.children.length).map((each) => each.page),
      current,
      show: (number, reply) => perform(`page ${number}`, reply),
    },
    onSwipe: swipeHandler(plate, page),
    brightness: backlight.brightness / 255,
    wake: backlight.on ? undefined : (reply) => perform('backlight on', reply),
    status,
  };
}

// From the object tree to the elements of a page.
import type { Box } from '../../../scene/model';
import type { Pictures } from '../../files/pictures';
import type { Element } from '../../model/elements';
import type { Plate } from '../plate/plate';
import { hardwareId, VERSION } from '../plate/reports';
import { numberOf, stringOf, type HaspObject } from '../tree/objects';
import type { ObjectType } from '../tree/types';
import { captionOf } from './caption';
import { controlOf } from './controls';
import { painterFor } from './painter';
import { img } from './picture';
import type { KindFields, StyledObject } from './presenter';
import { arc, bar, gauge, linemeter, slider } from './ranges';
import { btnmatrix, cpicker, dropdown, msgbox, roller, tabview } from './selectors';
import { btn, checkbox, label, led, line, qrcode, spinner, toggleSwitch } from './simple';
import { fillVariables, runsOf } from './text';

const plainBox = (): KindFields => ({ kind: 'box' });

// prettier-ignore
const PRESENTERS: Record<ObjectType, (styled: StyledObject, pictures: Pictures) => KindFields> = {
  page: plainBox, obj: plainBox, tab: plainBox, switch: toggleSwitch,
  label, btn, checkbox, led, spinner, line, img, qrcode,
  cpicker, roller, dropdown, btnmatrix, msgbox, tabview,
  bar, slider, arc, linemeter, gauge,
};

function boxOf(object: HaspObject, room: Box): Box {
  const side = (name: 'w' | 'h'): number =>
    Math.max(0, numberOf(object, name)) || (object.type === 'tabview' ? room[name] : 0);
  return { x: numberOf(object, 'x'), y: numberOf(object, 'y'), w: side('w'), h: side('h') };
}

export function elementsOf(plate: Plate, pictures: Pictures, page: HaspObject): Element[] {
  const { node, model, panel, state } = plate;
  // The phone script cannot learn the network's name or its own address.
  const variables = {
    hostname: node,
    model,
    version: VERSION,
    mac: hardwareId(plate),
    ip: node,
    ssid: 'Bluetooth',
  };
  const fill = (text: string): string => fillVariables(text, variables);

  function elementOf(object: HaspObject, room: Box, opacity: number): Element {
    const painter = painterFor(state.theme, object, opacity);
    const look = painter.look();
    const styled: StyledObject = {
      ...painter,
      object,
      box: boxOf(object, room),
      number: (property) => numberOf(object, property),
      text: (property) => stringOf(object, property),
      runs: (text) => (look.ink?.opacity ? runsOf(fill(text)) : []),
      elementsIn: (parent, inner) => within(parent, inner, painter.opacity),
    };
    return {
      key: `p${object.page}b${object.id}:${object.serial}`,
      box: styled.box,
      look,
      caption: captionOf(styled, fill),
      children: styled.elementsIn(object, styled.box),
      ...controlOf(plate, object),
      ...PRESENTERS[object.type](styled, pictures),
    } as Element;
  }

  function within(parent: HaspObject, room: Box, opacity: number): Element[] {
    return parent.children
      .filter(({ type, values }) => !values.hidden && type !== 'tab')
      .map((child) => elementOf(child, room, opacity));
  }

  return page.values.hidden ? [] : within(page, { x: 0, y: 0, w: panel.width, h: panel.height }, 1);
}

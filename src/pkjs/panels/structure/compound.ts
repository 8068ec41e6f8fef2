// Elements that are made of simpler ones. Each function gives children for the element itself.
import { iconNumber } from '../../icons/table';
import { fromHsv } from '../../scene/hsv';
import { boxOf, centredIn, inset } from '../../scene/kit/box';
import { ignore } from '../../scene/kit/controls';
import { isBlank, plain, type Run } from '../../scene/kit/rich-text';
import type { Box } from '../../scene/model';
import { merged } from '../../text/json';
import type { Reply } from '../../values/answer';
import type { Element, ElementOf } from '../model/elements';
import { isRing } from '../render/color-picker';

const KEY_GAP = 2;
const CHANNEL_NAMES = ['Hue', 'Sat', 'Val'];

type Keyed = ElementOf<'matrix' | 'message' | 'tabs'>;

function tapWith(owner: Element, value: number): Element['onEvent'] {
  const { onEvent } = owner;
  return onEvent && ((_event, reply) => onEvent({ type: 'tap', value }, reply));
}

/** The button that sends its owner's `tap` with `index`. */
export function itemButton(
  owner: Keyed,
  index: number,
  runs: Run[],
  box: Box,
  lit?: boolean,
): Element {
  const look = (lit && owner.onItemLook) || owner.itemLook;
  const key = `${owner.key}.${index}`;
  return { kind: 'button', key, box, look, runs, lit, onEvent: tapWith(owner, index) };
}

export function matrixParts(matrix: ElementOf<'matrix'>): Element[] {
  const { w, h } = inset(matrix.box, KEY_GAP);
  const height = h / matrix.rows.length;
  const keys: Element[] = [];
  matrix.rows.forEach((row, down) => {
    const width = w / row.length;
    row.forEach(({ runs, on }, across) => {
      const cell = boxOf(KEY_GAP + across * width, KEY_GAP + down * height, width, height);
      keys.push(itemButton(matrix, keys.length, runs, inset(cell, KEY_GAP), on));
    });
  });
  return keys;
}

export function tabsParts(view: ElementOf<'tabs'>): Element[] {
  const { tabs, selected, bar, box, key } = view;
  const isUpright = bar === 'left' || bar === 'right';
  const depth = bar === 'none' ? 0 : isUpright ? box.w / 4 : 2.5 * (view.itemLook.fontSize ?? 16);
  const [w, h] = isUpright ? [box.w - depth, box.h] : [box.w, box.h - depth];
  const showTab = (index: number, reply: Reply): void =>
    ((tabs[index] && tapWith(view, index)) || ignore)({ type: 'tap', value: index }, reply);
  const content: Element = {
    kind: 'box',
    key: `${key}.content`,
    box: boxOf(bar === 'left' ? depth : 0, bar === 'top' ? depth : 0, w, h),
    look: {},
    children: tabs[selected]?.children,
    onSwipe: (direction, reply) =>
      showTab(
        direction === 'left' ? selected + 1 : direction === 'right' ? selected - 1 : -1,
        reply,
      ),
  };
  if (bar === 'none') {
    // Only a swipe turns such tabs on a plate, and most watches cannot be swiped.
    const index = (selected + 1) % tabs.length;
    const runs = plain(`Tab ${index + 1}`).concat({ icon: iconNumber('right') });
    const button = itemButton(view, index, runs, boxOf(0, h - 1, w, 1));
    const next = merged(button, { key: `${key}.next`, look: { radius: 6 }, floats: true });
    return tabs.length > 1 ? [content, next] : [content];
  }
  const length = (isUpright ? h : w) / tabs.length;
  const keys = tabs.map(({ runs }, i) => {
    const cell = isUpright
      ? boxOf(bar === 'left' ? 0 : w, i * length, depth, length)
      : boxOf(i * length, bar === 'top' ? 0 : h, length, depth);
    const name = isBlank(runs) ? plain(String(i + 1)) : runs;
    return itemButton(view, i, name, inset(cell, KEY_GAP), i === selected);
  });
  return keys.concat(content);
}

export const channelKeyOf = ({ key }: Element): string => `${key}.channel`;

/** The button that turns a picker to its next channel: in a ring's middle, or under a strip. */
export function channelButton(picker: ElementOf<'colorPicker'>): Element {
  const { w, h } = picker.box;
  return {
    kind: 'button',
    key: channelKeyOf(picker),
    box: isRing(picker.box) ? centredIn(boxOf(0, 0, w, h), 60, 36) : boxOf(w - 60, h + 4, 60, 32),
    look: { fill: { rgb: fromHsv(picker.hsv) }, radius: 8 },
    runs: plain(CHANNEL_NAMES[picker.channel]),
    onEvent: tapWith(picker, 0),
  };
}

// Which objects take presses and swipes.
import { isObject } from '../../../text/json';
import type { Element, SwipeHandler } from '../../model/elements';
import { respond } from '../plate/events';
import { isPlain, work } from '../plate/gestures';
import type { Plate } from '../plate/plate';
import type { HaspObject } from '../tree/objects';

type Control = Pick<Element, 'onEvent' | 'touchOnly' | 'holds' | 'onSwipe'>;

export function swipeHandler(plate: Plate, object: HaspObject): SwipeHandler | undefined {
  const { swipe } = object.values;
  if (!swipe) return undefined;
  return (direction, reply) =>
    respond(plate, object, reply, true, ({ perform }) => perform(swipe, direction));
}

export function controlOf(plate: Plate, object: HaspObject): Control {
  const { type, values } = object;
  const { action, click } = values;
  // What covers the page must be answerable.
  const covers = type === 'msgbox' || (type === 'dropdown' && values.open);
  if (!covers && (values.enabled === false || click === false)) return {};
  const onSwipe = swipeHandler(plate, object);
  if (type === 'line' || type === 'qrcode') return { onSwipe };
  const plain = isPlain(object);
  // Every object reports touches, but only these were surely meant to be pressed.
  const isMeant = !plain || type === 'btn' || !!action || !!click || (values.tag ?? null) !== null;
  const waitsForLong = !isObject(action) || !!(action.long || action.hold || action.release);
  return {
    onSwipe,
    touchOnly: !isMeant,
    holds: plain && waitsForLong && /^(btn|obj|label|img)$/.test(type),
    onEvent(event, reply) {
      const quiet = !isMeant || /^(change|cancel|hold|release)$/.test(event.type);
      respond(plate, object, reply, quiet, (gesture) => work(gesture, event));
    },
  };
}

// A scene as the nodes of src/c/store/nodes.h.
import { joinBytes, u16, u32 } from '../../text/bytes';
import { hashText } from '../../text/hash';
import { CLEAR } from '../color';
import type { Control, Item, RangeControl, Scene } from '../model';
import { SCENE_FORMAT } from './format';
import { packAngles, packNode, packShape, within } from './shapes';

const { NODE, NODE_FLAG, CONTROL, CONTROL_FLAG, KEY, DRAG, SCENE_LIMIT } = SCENE_FORMAT;

const KINDS = {
  button: CONTROL.BUTTON,
  toggle: CONTROL.TOGGLE,
  range: CONTROL.RANGE,
  dictation: CONTROL.DICTATION,
};
const KEYS = {
  back: KEY.BACK,
  up: KEY.UP,
  select: KEY.SELECT,
  down: KEY.DOWN,
  'hold-select': KEY.HOLD_SELECT,
};

/** From the key alone, so that a press still names its control after the script restarts. */
export const controlId = hashText;

export function isControl(item: Item): item is Control {
  return 'control' in item;
}

const number = (value: number, least = -SCENE_LIMIT.VALUE): number[] =>
  u32(within(value, least, SCENE_LIMIT.VALUE));

function packRange({ min, max, step, drag }: RangeControl): number[] {
  const isArc = typeof drag === 'object';
  return joinBytes([
    number(min),
    number(Math.max(min, max)),
    number(step, 1),
    [isArc ? DRAG.ARC : drag === 'bar' ? DRAG.BAR : drag === 'wheel' ? DRAG.WHEEL : DRAG.NONE],
    packAngles(isArc ? drag : { start: 0, sweep: 0 }),
  ]);
}

function packControl(control: Control): number[] {
  const range = control.control === 'range' ? control : undefined;
  const flags =
    (control.focus === 'none' ? CONTROL_FLAG.NO_FOCUS : 0) |
    (control.focus === 'own' ? CONTROL_FLAG.NO_RING : 0) |
    (control.control === 'button' && control.holds ? CONTROL_FLAG.HOLDS : 0) |
    (range?.direct ? CONTROL_FLAG.DIRECT : 0) |
    (range?.inverted ? CONTROL_FLAG.INVERTED : 0) |
    (range?.wraps ? CONTROL_FLAG.WRAPS : 0);
  const keys = (control.keys ?? []).reduce((bits, key) => bits | KEYS[key], 0);
  const rest = joinBytes([
    u32(controlId(control.key)),
    [KINDS[control.control], flags, keys],
    u16(within(control.order ?? 0, 0, 0xffff)),
    number(control.control === 'dictation' ? 0 : (control.value ?? 0)),
    range ? packRange(range) : [],
  ]);
  return packNode(NODE.CONTROL, control.fixed ? NODE_FLAG.FIXED : 0, CLEAR, control.box, rest);
}

function packItem(item: Item): number[][] {
  if (!isControl(item)) return packShape(item, item.fixed);
  return [packControl(item)].concat(...item.shapes.map((shape) => packShape(shape, item.fixed)));
}

export function packScene(scene: Scene): number[][] {
  const page = joinBytes([
    u32(hashText(scene.page ?? '')),
    u32(scene.focus === undefined ? 0 : controlId(scene.focus)),
    [scene.onSwipe ? 1 : 0],
  ]);
  const box = { x: 0, y: 0, w: 0, h: scene.height ?? 0 };
  const nodes = [packNode(NODE.PAGE, 0, scene.background, box, page)];
  for (const item of scene.items) for (const node of packItem(item)) nodes.push(node);
  return nodes;
}

export function totalLength(nodes: ArrayLike<unknown>[]): number {
  return nodes.reduce((sum, node) => sum + node.length, 0);
}

/** The bytes of a stage's capacity that a scene of these items takes. */
export function packedSize(items: Item[]): number {
  return totalLength(packScene({ background: CLEAR, items }));
}

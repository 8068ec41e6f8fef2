// Finds the control that a press names, and tells it what happened.
import type { Control, ControlEvent, Direction, Scene } from '../scene/model';
import { controlId, isControl } from '../scene/pack';
import { SCENE_FORMAT } from '../scene/pack/format';
import { NOT_READY } from '../sources/causes';
import type { Reply } from '../values/answer';
import type { PressFrame } from './frames';
import { WIRE } from './wire';

const { EVENT, SWIPE } = WIRE;
const { KEY } = SCENE_FORMAT;

type Router = (scene: Scene, press: PressFrame, reply: Reply) => void;

function nameIn(group: Record<string, number>, code: number): string {
  return (Object.keys(group).filter((name) => group[name] === code)[0] ?? '').toLowerCase();
}

/** `key` is a button that was pressed before the watch had the scene, or had caught up with it. */
function takesEarly(control: Control, key: number): boolean {
  if (control.control !== 'button' || !control.early) return false;
  const steps = (control.keys ?? []).filter((each) => each === 'up' || each === 'down');
  return key === KEY.SELECT ? !steps.length : steps.indexOf(key === KEY.UP ? 'up' : 'down') >= 0;
}

function controlFor(scene: Scene, press: PressFrame): Control | undefined {
  const isMeant = (control: Control): boolean =>
    press.event === EVENT.EARLY
      ? takesEarly(control, press.value)
      : controlId(control.key) === press.control;
  return scene.items.filter(isControl).filter(isMeant).pop();
}

function eventOf({ event, value, text }: PressFrame): ControlEvent {
  if (event === EVENT.EARLY) return { type: 'tap', value: 0 };
  return { type: nameIn(EVENT, event), value, text } as ControlEvent;
}

export function sceneEventRouter(): Router {
  // A hold may change the page, and its control must still hear of the release.
  let held: Control | undefined;
  return (scene, press, reply) => {
    const stillHeld = press.event === EVENT.HOLD || press.event === EVENT.RELEASE;
    const wasHeld = stillHeld && held && controlId(held.key) === press.control ? held : undefined;
    const control = controlFor(scene, press) ?? wasHeld;
    if (press.event === EVENT.LONG) held = control;

    if (press.event === EVENT.SWIPE && scene.onSwipe) {
      scene.onSwipe(nameIn(SWIPE, press.value) as Direction, control?.key, reply);
    } else if (control && press.event !== EVENT.SWIPE) {
      control.onEvent(eventOf(press), reply);
    } else if (press.event === EVENT.EARLY && press.value !== KEY.SELECT) {
      reply({ outcome: 'ok', quiet: true, replay: true });
    } else {
      reply({
        outcome: 'failed',
        text: press.event === EVENT.EARLY ? NOT_READY.cause : 'Screen changed',
      });
    }
  };
}

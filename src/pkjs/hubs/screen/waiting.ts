// A screen that the server has yet to describe, and that it may describe anew at any time.
import type { ShortPayload } from '../../document/model';
import { after, type Cancel } from '../../platform/timers';
import { colorFromHex } from '../../scene/color';
import { control } from '../../scene/kit/controls';
import { SIDE_KEYS } from '../../scene/kit/side-icons';
import type { Key, Scene } from '../../scene/model';
import { noticeScene } from '../../scene/notice';
import { isControl } from '../../scene/pack';
import type { SceneSource, Stage } from '../../scene/source';
import { failed } from '../../sources/commands/results';
import { TOO_LATE } from '../../sources/causes';
import { markUnsent, type Unsent } from '../../sources/commands/unsent';
import type { Reply } from '../../values/answer';
import { refusal, type Failure, type Result } from '../../values/result';
import { CONNECTING, NOT_CONNECTED } from '../causes';

const PATIENCE_MS = 8000;

/** The screen is opened again whenever its `name` is another. */
export interface Description {
  name: string;
  open(): SceneSource;
}

/**
 * `check` says that `describe` may give something else. A failure shows only while there is no
 * screen: one that is open says so itself. Presses wait for it, as after a Quick Launch.
 */
export function waitingScreen(
  payload: ShortPayload,
  stage: Stage,
  describe: () => Result<Description> | undefined,
): SceneSource & { check(): void } {
  let opened: { name: string; source: SceneSource } | undefined;
  let failure: Failure | undefined;
  const presses: { key: Key; reply: Reply; unsent: Unsent; stopTimer: Cancel }[] = [];

  function release(why?: Failure): void {
    for (const { key, reply, unsent, stopTimer } of presses.splice(0)) {
      const cause = unsent.isLate() ? TOO_LATE : why;
      unsent.clear();
      stopTimer();
      const [taker] = (cause ? [] : render().items)
        .filter(isControl)
        .filter((each) => each.control === 'button' && each.early && each.keys?.[0] === key);
      if (taker) taker.onEvent({ type: 'tap', value: 0 }, reply);
      else reply(failed(cause ?? refusal('Not ready yet')));
    }
  }

  function hold(key: Key, reply: Reply): void {
    const stopTimer = after(PATIENCE_MS, () => release(NOT_CONNECTED));
    presses.push({ key, reply, unsent: markUnsent(), stopTimer });
    if (failure) release(failure);
  }

  function check(): void {
    const found = describe();
    failure = found?.ok ? undefined : found;
    if (found?.ok && found.value.name !== opened?.name) {
      const before = opened;
      opened = { name: found.value.name, source: found.value.open() };
      before?.source.close();
    }
    if (found) release(failure);
  }

  function render(): Scene {
    if (opened) return opened.source.render();
    const notice = {
      icon: failure ? 'alert' : 'wifi',
      title: payload.title,
      detail: failure?.cause ?? CONNECTING,
      color: colorFromHex(payload.color),
    } as const;
    const scene = noticeScene(notice, stage.display);
    const takers = SIDE_KEYS.map((key) =>
      control(`early ${key}`, { keys: [key], early: true, onEvent: (_, r) => hold(key, r) }),
    );
    return { ...scene, items: scene.items.concat(takers) };
  }

  check();
  return {
    render,
    check: () => [check(), stage.invalidate()],
    close() {
      release(NOT_CONNECTED);
      opened?.source.close();
    },
  };
}

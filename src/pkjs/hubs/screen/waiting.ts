// A screen that the server has yet to describe, and that it may describe anew at any time.
import type { ShortPayload } from '../../document/model';
import { colorFromHex } from '../../scene/color';
import { control } from '../../scene/kit/controls';
import { SIDE_KEYS } from '../../scene/kit/side-icons';
import type { Key, Scene } from '../../scene/model';
import { noticeScene } from '../../scene/notice';
import { isControl } from '../../scene/pack';
import type { SceneSource, Stage } from '../../scene/source';
import { failed } from '../../sources/commands/results';
import { NOT_READY } from '../../sources/causes';
import { holdBack, type Release } from '../../sources/commands/unsent';
import type { Reply } from '../../values/answer';
import type { Failure, Result } from '../../values/result';
import { CONNECTING, NOT_CONNECTED } from '../causes';
import { PATIENCE_MS } from '../remote';

/** The screen is opened again whenever its `name` is another. */
interface Description {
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
  const presses: Release[] = [];
  const release: Release = (why) => presses.splice(0).forEach((each) => each(why));

  function pass(key: Key, reply: Reply): void {
    const [taker] = render()
      .items.filter(isControl)
      .filter((each) => each.control === 'button' && each.early && each.keys?.[0] === key);
    if (taker) taker.onEvent({ type: 'tap', value: 0 }, reply);
    else reply(failed(NOT_READY));
  }

  function hold(key: Key, reply: Reply): void {
    const go: Release = (why) => (why ? reply(failed(why)) : pass(key, reply));
    presses.push(holdBack(PATIENCE_MS, NOT_CONNECTED, go));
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

// Follows what the watch is showing: reading starts when a screen opens and stops when it closes.
import type { Document } from '../document/model';
import { loadNow } from '../platform/lazy';
import { after } from '../platform/timers';
import { withoutLingering } from '../sources/lingering';
import type { Reply } from '../values/answer';
import { comesAfter, type PressFrame, type ViewFrame } from './frames';
import { LiveView } from './live-view';
import type { Outbox } from './outbox';
import type { SceneView } from './scene-view';
import { WIRE } from './wire';

const { VIEW } = WIRE;

/** How long a press waits for its scene, which the watch asks for just after it. */
const SCENE_WAIT_MS = 4000;

/** A frame that claims an older launch than this is from a watch whose clock was set back. */
const LATEST_STRAGGLER_MS = 60000;

export class Views {
  private last: ViewFrame | undefined;
  private live: LiveView | undefined;
  private scene: SceneView | undefined;
  private waitingPresses: (() => void)[] = [];

  constructor(private outbox: Outbox) {}

  show(view: ViewFrame, document: Document): void {
    const { last } = this;
    if (last && this.isStraggler(view, last)) return;
    // What was read before a silence is old, so the view then starts over and reads again.
    if (last && last.silences !== view.silences) withoutLingering(() => this.close());
    const isSame =
      last?.launch === view.launch &&
      last.screen === view.screen &&
      last.capacity === view.capacity;
    if (!isSame || (view.screen === VIEW.TILE && view.tile !== last.tile)) this.close();
    this.last = view;

    const tile = document.tiles[view.tile];
    if (view.screen === VIEW.IDLE || !tile) return;
    if (view.screen === VIEW.MENU || 'buttons' in tile) {
      (this.live ??= new LiveView(this.outbox, document)).show(view);
    } else {
      this.scene ??= new (loadNow(import('./scene-view')).SceneView)(
        this.outbox,
        document,
        tile,
        view,
      );
      this.scene.show(view);
      for (const press of this.waitingPresses.splice(0, Infinity)) press();
    }
  }

  /** `msLeft` is how much longer the press may wait. */
  press(press: PressFrame, msLeft: number, reply: Reply): void {
    const openScene = (): SceneView | undefined =>
      this.last?.tile === press.tile ? this.scene : undefined;
    const scene = openScene();
    if (scene) return scene.press(press, reply);

    const refuse = (): void => reply({ outcome: 'failed', text: 'Not ready yet' });
    const cancel = after(Math.min(msLeft, SCENE_WAIT_MS), () => {
      this.waitingPresses.splice(this.waitingPresses.indexOf(resume), 1);
      refuse();
    });
    const resume = (): void => {
      cancel();
      const opened = press.document === this.last?.document ? openScene() : undefined;
      if (opened) opened.press(press, reply);
      else refuse();
    };
    this.waitingPresses.push(resume);
  }

  close(): void {
    this.live?.close();
    this.scene?.close();
    this.live = this.scene = undefined;
  }

  private isStraggler(view: ViewFrame, last: ViewFrame): boolean {
    if (view.launch === last.launch) return comesAfter(last.serial, view.serial);
    return (last.launch - view.launch) >>> 0 < LATEST_STRAGGLER_MS;
  }
}

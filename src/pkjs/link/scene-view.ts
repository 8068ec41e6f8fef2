// Keeps the watch's copy of an open widget or panel current, and hands it the watch's presses.
import type { Scene } from '../scene/model';
import { noticeScene } from '../scene/notice';
import { packScene, totalLength } from '../scene/pack';
import { nextSplices, nodeText, type NodeText } from '../scene/pack/splices';
import type { SceneSource, Stage } from '../scene/source';
import { u16 } from '../text/bytes';
import type { Reply } from '../values/answer';
import type { PressFrame, ViewFrame } from './frames';
import type { Outbox } from './outbox';
import { sceneEventRouter } from './scene-events';
import { throttle } from './throttle';
import { WIRE } from './wire';

const { PHONE, SCENE_FLAG } = WIRE;
const BODY_HEADER_SIZE = 3;

export class SceneView {
  private source: SceneSource;
  private scene: Scene | undefined;
  private wanted: NodeText[] = [];
  private held: NodeText[] = [];
  private isClosed = false;
  private awaitingDelivery: (() => void)[] = [];
  private route = sceneEventRouter();
  private throttle = throttle(() => this.post(false));

  constructor(
    private outbox: Outbox,
    open: (stage: Stage) => SceneSource,
    private view: ViewFrame,
  ) {
    const stage: Stage = {
      display: view.watch.display,
      capacity: view.capacity,
      invalidate: () => {
        this.scene = undefined;
        this.throttle.request();
      },
      whenDelivered: (callback) => {
        this.awaitingDelivery.push(callback);
        this.throttle.request();
      },
    };
    this.source = open(stage);
  }

  /** The watch has no scene, or cannot be sure of the one it has. */
  show(view: ViewFrame): void {
    this.view = view;
    this.held = [];
    this.post(false);
  }

  press(press: PressFrame, reply: Reply): void {
    this.route(this.current(), press, (answer) => {
      // The watch shows the user's value until the answer, so the scene must be right before it.
      this.scene = undefined;
      this.post(true);
      reply(answer);
    });
  }

  close(): void {
    this.isClosed = true;
    this.throttle.stop();
    this.source.close();
  }

  private current(): Scene {
    if (this.scene) return this.scene;
    let scene = this.source.render();
    let nodes = packScene(scene);
    if (totalLength(nodes) > this.view.capacity) {
      const notice = {
        icon: 'alert',
        title: 'Too large',
        detail: 'This watch cannot hold it',
      } as const;
      scene = noticeScene(notice, this.view.watch.display);
      nodes = packScene(scene);
    }
    this.wanted = nodes.map(nodeText);
    return (this.scene = scene);
  }

  private post(urgent: boolean): void {
    if (this.isClosed) return;
    // The key is this tile's own, so that it cannot replace or give way to an earlier view's.
    const key = `scene ${this.view.serial}`;
    this.outbox.post({ key, type: PHONE.SCENE, urgent, write: () => this.write() });
  }

  private write(): number[] | undefined {
    if (this.isClosed) return undefined;
    this.current();
    const flags = this.held.length ? 0 : SCENE_FLAG.RESET;
    const { splices, held } = nextSplices(
      this.held,
      this.wanted,
      this.view.watch.bodySize - BODY_HEADER_SIZE,
    );
    this.held = held;
    if (held.length !== this.wanted.length || held.some((node, i) => node !== this.wanted[i])) {
      this.post(false);
    } else {
      for (const callback of this.awaitingDelivery.splice(0, Infinity)) callback();
    }
    return splices.length ? u16(this.view.serial).concat(flags, splices) : undefined;
  }
}

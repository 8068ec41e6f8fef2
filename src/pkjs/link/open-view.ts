// All that is open for the screen that the watch shows: the lists that lead to it, and the screen.
import type { Document } from '../document/model';
import { loadNow } from '../platform/lazy';
import { nothing } from '../platform/timers';
import { noticeScene } from '../scene/notice';
import type { SceneSource, Stage } from '../scene/source';
import type { Reply } from '../values/answer';
import type { PressFrame, ViewFrame } from './frames';
import { ListView } from './lists/list-view';
import { fingerprintOf } from './lists/records';
import { noticeOfMissingRow, Trail } from './lists/trail';
import { LiveValues } from './live-values';
import type { Outbox } from './outbox';
import type { SceneView } from './scene-view';
import { throttle } from './throttle';
import { followTile, type TileValues } from './tile-values';
import { WIRE } from './wire';

const { VIEW, EVENT } = WIRE;

function screenName({ screen, capacity, folders, tile }: ViewFrame): string {
  return [screen, capacity, screen === VIEW.TILE ? tile : '', folders].join();
}

export class OpenView {
  private throttle = throttle(() => this.update());
  private trail: Trail;
  private values: LiveValues;
  private list: ListView | undefined;
  private tile: TileValues | undefined;
  private scene: SceneView | undefined;
  /** The scene only says why its row is not there. */
  private isStandIn = false;

  /** `changed` is told when a press that could not be placed is worth another try. */
  constructor(
    private outbox: Outbox,
    private document: Document,
    private view: ViewFrame,
    private changed: () => void,
  ) {
    this.trail = new Trail(document, view.watch.display, () => this.throttle.request());
    this.values = new LiveValues(outbox, view);
  }

  show(view: ViewFrame): void {
    if (screenName(view) !== screenName(this.view)) this.closeScreen();
    this.view = view;
    this.values.show(view);
    this.trail.go(view.folders);
    if (view.screen === VIEW.MENU) {
      (this.list ??= new ListView(this.outbox, this.trail, this.values, view)).show(view);
    } else {
      if (view.capacity) (this.scene ??= this.openScene()).show(view);
      this.tile ??= followTile(this.document, view.tile, () => this.throttle.request());
      this.values.set(this.tile.values());
    }
    this.changed();
  }

  /** False if what the press names is not open, but may yet be. */
  press(press: PressFrame, reply: Reply): boolean {
    if (press.document !== this.view.document) return false;
    if (press.event !== EVENT.ROW) {
      const scene = press.tile === this.view.tile && !this.isStandIn ? this.scene : undefined;
      scene?.press(press, reply);
      return !!scene;
    }
    const list = this.trail.current();
    const row = this.trail.row(press.tile);
    if (!row && (list.tileList || !list.rows.length)) return false;
    if (row?.action && fingerprintOf(row, press.tile) === press.value) row.action.run(reply);
    else reply({ outcome: 'failed', text: 'List changed' });
    return true;
  }

  close(): void {
    this.closeScreen();
    this.trail.close();
    this.throttle.stop();
  }

  private update(): void {
    this.list?.update();
    if (this.tile) this.values.set(this.tile.values());
    if (this.scene && this.isStandIn) {
      this.scene.close();
      (this.scene = this.openScene()).show(this.view);
    }
    this.changed();
  }

  private openScene(): SceneView {
    const list = this.trail.current();
    const target = list.row(this.view.tile)?.target;
    this.isStandIn = !target || !('scene' in target);
    const open = (stage: Stage): SceneSource => {
      if (target && 'scene' in target) return target.scene(stage);
      const notice = { icon: 'list', title: '', detail: noticeOfMissingRow(list) } as const;
      return { render: () => noticeScene(notice, stage.display), close: nothing };
    };
    return new (loadNow(import('./scene-view')).SceneView)(this.outbox, open, this.view);
  }

  private closeScreen(): void {
    this.list?.close();
    this.tile?.stop();
    this.scene?.close();
    this.values.close();
    this.list = this.tile = this.scene = undefined;
  }
}

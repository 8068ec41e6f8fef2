// An entity's screen: its first page, and over it the pages that a held Select leads to.
import type { ShortPayload } from '../../document/model';
import { actionControl, localAction, SILENT } from '../../scene/kit/controls';
import type { Scene } from '../../scene/model';
import { isControl } from '../../scene/pack';
import type { SceneSource, Stage } from '../../scene/source';
import { hashText } from '../../text/hash';
import { success } from '../../values/result';
import { Session, type Page } from '../../widgets/parts/session';
import { NOT_FOUND, UNAVAILABLE } from '../causes';
import type { Entity } from '../entity';
import type { Entry } from '../hub';
import { remoteOf } from '../remote';
import type { Server } from '../server';
import type { Layer, Screen } from './actions';
import { firstLayer, moreLayer } from './pages';
import { waitingScreen } from './waiting';

interface OpenLayer {
  layer: Layer;
  /** Stands for all that the page was built from. Empty if its ability is gone. */
  shape: string;
  session: Session;
  page: Page;
}

function shapeOf({ id, name, abilities }: Entity, layer: Layer): string {
  const shown = abilities.filter(({ key }) => layer.key === undefined || key === layer.key);
  const shapes = shown.map((ability) => ({ ...ability, value: 0, fault: 0, set: !!ability.set }));
  const isGone = layer.key !== undefined && !shown.length;
  return isGone ? '' : `${hashText(JSON.stringify([id, name, layer.name, shapes]))} `;
}

/** Gives the page's controls keys of their own, so a late press cannot land on another page. */
function scoped(scene: Scene, name: string): Scene {
  const items = scene.items.map((item) =>
    isControl(item) ? { ...item, key: name + item.key } : item,
  );
  const { page = '', focus } = scene;
  return { ...scene, items, page: name + page, focus: focus && name + focus };
}

class Layers implements Screen, SceneSource {
  private stack: OpenLayer[] = [];
  private more = { ...localAction('more', () => this.open(moreLayer(this))), label: 'more' };

  constructor(
    readonly server: Server,
    readonly remote: Screen['remote'],
    readonly entity: () => Entity,
    private payload: ShortPayload,
    private stage: Stage,
  ) {
    this.open(firstLayer(this));
  }

  open(layer: Layer): void {
    const { payload, remote } = this;
    const entity = this.entity();
    const { title = payload.title || entity.name, icon = entity.icon } = layer;
    const session = new Session({ ...payload, icon, title }, this.stage, remote, remote.find);
    if (!this.stack.length) session.more = this.more;
    this.stack.push({ layer, shape: shapeOf(entity, layer), session, page: layer.build(session) });
  }

  back(): void {
    if (this.stack.length > 1) this.stack.pop()?.session.close();
  }

  /** Builds anew the pages whose abilities have changed, as with a thermostat's mode. */
  update(): void {
    for (const each of this.stack.splice(0)) {
      const shape = shapeOf(this.entity(), each.layer);
      if (shape === each.shape) {
        this.stack.push(each);
        continue;
      }
      if (shape) this.open(each.layer);
      each.session.close();
    }
  }

  render(): Scene {
    const { shape, session, page } = this.stack[this.stack.length - 1];
    const scene = session.render(page);
    const leave = localAction('leave', () => this.back());
    // The last control with a key has it, so these give way to the page's own.
    if (session.theme.hold)
      scene.items.unshift(actionControl(this.more, { keys: ['hold-select'] }));
    if (this.stack.length > 1) {
      scene.items.unshift(actionControl(leave, { keys: ['back'] }));
      scene.onSwipe ??= (way, _key, reply) => (way === 'right' ? leave.run(reply) : reply(SILENT));
    }
    return scoped(scene, shape);
  }

  close(): void {
    for (const { session } of this.stack) session.close();
  }
}

/** Without a `title`, it is the entity's name. */
export function openScreen(
  server: Server,
  entry: Entry,
  colors: ShortPayload,
  stage: Stage,
  title = '',
): SceneSource {
  const remote = remoteOf(server, entry.id);
  const unwatch = remote.watch(() => screen.check());
  let last: Entity | undefined;
  let layers: Layers | undefined;
  const open = (): SceneSource =>
    (layers = new Layers(server, remote, () => last as Entity, { ...colors, title }, stage));

  const screen = waitingScreen({ ...colors, title: title || entry.name }, stage, () => {
    const known = remote.entity();
    if (known?.ok) last = known.value;
    // It has nothing to offer, but may have to be unpinned.
    if (known === NOT_FOUND || known === UNAVAILABLE) {
      last ??= { ...entry, state: { text: '' }, abilities: [] };
    }
    if (!last) return known as Exclude<typeof known, { ok: true }>;
    layers?.update();
    return success({ name: entry.id, open });
  });
  return { render: screen.render, close: () => [screen.close(), unwatch()] };
}

// An open widget: the values it watches, and the pages that lie over its first.
import type { Reply } from '../../actions/answer';
import type { Document, WidgetTile } from '../../document/model';
import type { Asking, Channel } from '../../document/widget';
import { compiledIcon } from '../../icons/keys';
import type { IconName } from '../../icons/table';
import { devicesFor } from '../../net/connect';
import type { Devices } from '../../net/devices';
import { now, type Cancel } from '../../platform/timers';
import type { Scene } from '../../scene/model';
import type { Stage } from '../../scene/source';
import { framed } from '../look/frame';
import { keyControl, type Action, type Hint } from '../look/hints';
import { lookOf, type Look } from '../look/look';
import { icon, label, rows } from '../look/shapes';
import { SILENT, type Cell, type Codec, type Status } from '../value/cell';
import type { Sensor } from '../value/sensor';
import { cellsOf, type CellFinder } from '../value/cells';
import { formatMoment, localMoment } from '../value/moments';
import { LAST_TIME } from '../value/series';
import { hurryWrites } from '../value/writer';

const DOUBLE_CLICK_MS = 500;

export type Page = () => Scene;

export class Session {
  readonly look: Look;
  readonly devices: Devices;
  private find: CellFinder;
  private sensors: Sensor[] = [];
  private pages: { name: string; page: Page }[] = [];
  private cancels: Cancel[] = [hurryWrites];

  constructor(
    document: Document,
    private tile: WidgetTile,
    readonly stage: Stage,
  ) {
    this.look = lookOf(tile.payload, stage);
    this.devices = devicesFor(document, tile);
    this.find = cellsOf(document, tile);
  }

  /** The tile's own icon, unless it has none or a custom one. */
  icon(otherwise: IconName): IconName {
    return compiledIcon(this.tile.payload.icon) ?? otherwise;
  }

  /** A value that is read, and redraws the widget, until it closes. */
  cell<Value>(channel: Channel, codec: Codec<Value>): Cell<Value> {
    const cell = this.find(channel, codec);
    this.sensors.push(cell.sensor);
    this.onClose(cell.watch(() => this.stage.invalidate()));
    return cell;
  }

  /** Why one of the widget's values cannot be read. */
  trouble(): Status | undefined {
    const failure = this.sensors.map((sensor) => sensor.failure).filter(Boolean)[0];
    return failure && { text: failure.cause, isTrouble: true };
  }

  onClose(cancel: Cancel): void {
    this.cancels.push(cancel);
  }

  /** Opens a page, which Back closes. */
  opener(name: string, page: Page): Action {
    return {
      name,
      run: (reply) => {
        this.pages.push({ name, page });
        reply(SILENT);
      },
    };
  }

  /** Back to the first page. */
  home(): void {
    this.pages = [];
    this.stage.invalidate();
  }

  /** Asks first. The second click of a double click does not agree. */
  confirmed({ name, run }: Action, question: string): Action {
    const { look } = this;
    let askedAt = 0;
    const agree = (reply: Reply): void => {
      if (now() - askedAt < DOUBLE_CLICK_MS) return reply(SILENT);
      this.home();
      run(reply);
    };
    const select = { name: `agree ${name}`, run: agree, icon: 'check', mustBeSeen: true } as const;
    const open = this.opener(name, () =>
      framed(look, { select, status: { text: 'Back cancels' } }, (body) => {
        const [top, bottom] = rows(body, look.size(36, 56), look.size(48, 60));
        return [
          // Takes a press that was made before the question reached the watch, however late it comes.
          keyControl({ name, run: (reply) => reply(SILENT) }, []),
          icon(top, look.ink, 'question'),
          label(bottom, look.ink, question, 'titleBold'),
        ];
      }),
    );
    return {
      name,
      run(reply) {
        askedAt = now();
        open.run(reply);
      },
    };
  }

  render(first: Page): Scene {
    const top = this.pages[this.pages.length - 1];
    if (!top) return first();
    const back = (reply: Reply): void => {
      this.pages.pop();
      reply(SILENT);
    };
    const scene = top.page();
    scene.page = top.name;
    scene.items.push(keyControl({ name: 'back', run: back }, ['back']));
    scene.onSwipe = (direction, _key, reply) =>
      direction === 'right' ? back(reply) : reply(SILENT);
    return scene;
  }

  close(): void {
    for (const cancel of this.cancels) cancel();
  }
}

/** With `exit`, closes the app after a success that leaves nothing to say. */
export function leaving({ exit }: Asking, reply: Reply): Reply {
  return (answer) =>
    reply({
      ...answer,
      exit: exit && answer.outcome !== 'failed' && !answer.text && !answer.quiet,
    });
}

/** The time of a reading that has a `timestamp`, with its date unless that is today. */
export function stampOf<Value>({ channel, sensor }: Cell<Value>): Status | undefined {
  const time = channel.read?.timestamp && sensor.seen?.time;
  if (!time || !(time > 0 && time < LAST_TIME)) return undefined;
  const dateOf = (epoch: number): string => formatMoment(localMoment(epoch), 'yyyy-MM-dd ');
  const date = dateOf(time) === dateOf(now()) ? 'At ' : dateOf(time);
  return { text: date + formatMoment(localMoment(time), 'HH:mm') };
}

/** Select reads an HTTP value again. Its icon shows only when that is needed. */
export function refresher<Value>({ sensor }: Cell<Value>): Hint | undefined {
  if (!sensor.isPolled) return undefined;
  return {
    name: 'refresh',
    icon: 'refresh',
    isHidden: !sensor.failure,
    run: (reply) => sensor.refresh((failure) => reply({ outcome: failure ? 'failed' : 'ok' })),
  };
}

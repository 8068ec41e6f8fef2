// An open widget: the values it watches, and the pages that lie over its first.
import type { Asking, Channel, ShortPayload } from '../../document/model';
import { compiledIcon } from '../../icons/keys';
import type { IconName } from '../../icons/table';
import { now, type Cancel } from '../../platform/timers';
import { stack } from '../../scene/kit/box';
import { actionControl, control, localAction, SILENT, type Action } from '../../scene/kit/controls';
import { framed, type Status } from '../../scene/kit/frame';
import { icon } from '../../scene/kit/shapes';
import type { SideIcon } from '../../scene/kit/side-icons';
import { label } from '../../scene/kit/text-fit';
import { userFont } from '../../scene/kit/text-size';
import { themeOf, type Theme } from '../../scene/kit/theme';
import type { Scene } from '../../scene/model';
import type { Stage } from '../../scene/source';
import type { Devices } from '../../sources';
import { formatMoment, localMoment } from '../../text/date-time';
import type { Reply } from '../../values/answer';
import type { Binding, Codec } from '../value/binding';
import type { BindingFinder } from '../value/bindings';
import type { Sensor } from '../value/sensor';
import { LAST_TIME } from '../value/series';
import { hurryWrites } from '../value/writer';

const DOUBLE_CLICK_MS = 500;

export type Page = () => Scene;

export class Session {
  readonly theme: Theme;
  /** What a held Select does on the first page, where the widget has no use for it. */
  more: Theme['hold'];
  private sensors: Sensor[] = [];
  private pages: { name: string; page: Page }[] = [];
  private cancels: Cancel[] = [hurryWrites];

  constructor(
    private payload: ShortPayload,
    readonly stage: Stage,
    readonly devices: Devices,
    private find: BindingFinder,
  ) {
    this.theme = themeOf(payload, stage);
  }

  /** The tile's own icon, unless it has none or a custom one. */
  icon(otherwise: IconName): IconName {
    return compiledIcon(this.payload.icon) ?? otherwise;
  }

  /** A value that is read, and redraws the widget, until it closes. */
  bind<Value>(channel: Channel, codec: Codec<Value>): Binding<Value> {
    const binding = this.find(channel, codec);
    this.sensors.push(binding.sensor);
    this.onClose(binding.watch(() => this.stage.invalidate()));
    return binding;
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
    return localAction(name, () => this.pages.push({ name, page }));
  }

  /** Back to the first page. */
  home(): void {
    this.pages = [];
    this.stage.invalidate();
  }

  /** Asks first. The second click of a double click does not agree. */
  confirmed({ name, run }: Action, question: string): Action {
    const { theme } = this;
    let askedAt = 0;
    const agree = (reply: Reply): void => {
      if (now() - askedAt < DOUBLE_CLICK_MS) return reply(SILENT);
      this.home();
      run(reply);
    };
    const select = { name: `agree ${name}`, run: agree, icon: 'check', mustBeSeen: true } as const;
    const open = this.opener(name, () =>
      framed(theme, { select, status: { text: 'Back cancels' } }, (body) => {
        const [top, bottom] = stack(body, theme.size(36, 56), theme.size(48, 60));
        return [
          // Takes a press that was made before the question reached the watch, however late it comes.
          control(name, {}),
          icon(top, theme.ink, 'question'),
          label(bottom, theme.ink, question, userFont(theme, 'titleBold')),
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
    this.theme.hold = top ? undefined : this.more;
    if (!top) return first();
    const back = localAction('back', () => this.pages.pop());
    const scene = top.page();
    scene.page = top.name;
    scene.items.push(actionControl(back, { keys: ['back'] }));
    scene.onSwipe = (direction, _key, reply) =>
      direction === 'right' ? back.run(reply) : reply(SILENT);
    return scene;
  }

  close(): void {
    for (const cancel of this.cancels) cancel();
  }
}

/** With `exit`, closes the app after a success that leaves nothing to say. */
export function withExit({ exit }: Asking, reply: Reply): Reply {
  return (answer) =>
    reply({
      ...answer,
      exit: exit && answer.outcome !== 'failed' && !answer.text && !answer.quiet,
    });
}

/** The time of a reading that has a `timestamp`, with its date unless that is today. */
export function timestampOf<Value>({ channel, sensor }: Binding<Value>): Status | undefined {
  const time = channel.read?.timestamp && sensor.seen?.time;
  if (!time || !(time > 0 && time < LAST_TIME)) return undefined;
  const dateOf = (epoch: number): string => formatMoment(localMoment(epoch), 'yyyy-MM-dd ');
  const date = dateOf(time) === dateOf(now()) ? 'At ' : dateOf(time);
  return { text: date + formatMoment(localMoment(time), 'HH:mm') };
}

/** Select reads an HTTP value again. Its icon shows only when that is needed. */
export function refresher<Value>({ sensor }: Binding<Value>): SideIcon | undefined {
  if (!sensor.isPolled) return undefined;
  return {
    name: 'refresh',
    icon: 'refresh',
    isHidden: !sensor.failure,
    run: (reply) => sensor.refresh((failure) => reply({ outcome: failure ? 'failed' : 'ok' })),
  };
}

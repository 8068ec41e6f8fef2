// Select plays and pauses. Up and Down set the volume, or after a held Select change the track.
import { parametersOf } from '../../document/compound';
import type { Channel, CompoundWidget, Json, Request } from '../../document/model';
import { boxOf, snappedIn, stack } from '../../scene/kit/box';
import { localAction } from '../../scene/kit/controls';
import { framed, type Frame } from '../../scene/kit/frame';
import { barGauge } from '../../scene/kit/gauges';
import { icon, text } from '../../scene/kit/shapes';
import type { SideIcon } from '../../scene/kit/side-icons';
import { label, oneLine, textHeight } from '../../scene/kit/text-fit';
import { userFont } from '../../scene/kit/text-size';
import type { Item } from '../../scene/model';
import { delivered, failed } from '../../sources/commands/results';
import type { Page, Session } from '../parts/session';
import { Stepper } from '../parts/stepper';
import type { Binding } from '../value/binding';
import { PLAYING_WORDS, switchCodec, textCodec } from '../value/codecs';
import { flip } from './toggle';

export function media(widget: CompoundWidget<'media'>, session: Session): Page {
  const { theme } = session;
  const { playing, volume, title, artist, previous, next } = parametersOf(widget);
  const stepper = volume && new Stepper(session, 'volume', volume);
  const player = playing && session.bind(playing, switchCodec(playing, PLAYING_WORDS));
  const [track, performer] = [title, artist].map(
    (each): Binding<string> | undefined => each && session.bind(each, textCodec(each)),
  );

  function skip(
    name: 'previous' | 'next',
    command?: Channel & { value: Json },
  ): SideIcon | undefined {
    const binding = command && session.bind(command, textCodec(command));
    return (
      binding?.writer && {
        name,
        icon: name,
        run: (reply) =>
          binding.send({ value: command?.value }, false, reply, (sent) => {
            if (sent.ok) (track ?? performer)?.readBack();
            reply(sent.ok ? delivered(command?.write as Request) : failed(sent));
          }),
      }
    );
  }
  const skips = { up: skip('previous', previous), down: skip('next', next) };
  const hasTwoLayers = !!volume?.write && !!(skips.up ?? skips.down);
  let isSkipping = !volume?.write;

  return () => {
    const isPlaying = player?.value();
    const level = stepper?.status();
    const frame: Frame = {
      ...(isSkipping ? skips : stepper?.sideIcons()),
      select: playing?.write &&
        player && {
          name: 'play',
          icon: isPlaying === undefined ? 'play_pause' : isPlaying ? 'pause' : 'play',
          run: (reply) => flip(player, reply),
        },
      status: level?.isTrouble
        ? level
        : (session.trouble() ??
          player?.progress() ??
          stepper?.binding.progress() ??
          (isPlaying === undefined && !track?.value() ? level : undefined)),
    };
    if (hasTwoLayers) {
      const swap = localAction('layer', () => (isSkipping = !isSkipping));
      const more = isSkipping && theme.hold;
      frame.hold = more
        ? { ...more, run: (reply) => swap.run(() => more.run(reply)) }
        : { ...swap, label: isSkipping ? 'volume' : 'tracks' };
    }
    return framed(theme, frame, (body) => {
      const gauge = barGauge(theme, body);
      const { inside } = gauge;
      const line = theme.size(18, 24);
      const [top, middle, bottom] = stack(inside, inside.h - 2 * line - 6, line + 6, line);
      const state = isPlaying === undefined ? '' : (player?.text(player.settled()) ?? '');
      const heading = track?.value() || state || '--';
      const byline = [performer?.value(), isPlaying || heading === state ? '' : state]
        .filter(Boolean)
        .join(' · ');
      const font = userFont(
        theme,
        theme.size('medium', 'large'),
        (each) => textHeight(byline, each, middle.w) <= middle.h,
      );
      const items: Item[] = [
        label(top, theme.ink, heading, userFont(theme, 'titleBold')),
        text(middle, theme.ink, oneLine(byline), font),
      ];
      if (!stepper) return items;
      const meter = snappedIn(bottom, theme.size(60, 84), line);
      const control = stepper.control(
        gauge,
        boxOf(meter.x + line, meter.y, meter.w - line, line),
        'largeBold',
      );
      if (isSkipping) control.keys = [];
      return items.concat(
        control,
        icon(boxOf(meter.x, meter.y, line, line), theme.ink, 'volume_up'),
      );
    });
  };
}

// Select plays and pauses. Up and Down set the volume, or after a held Select change the track.
import { failed } from '../../actions/results';
import { parametersOf } from '../../document/compound';
import type { Json } from '../../document/model';
import type { Channel, CompoundWidget } from '../../document/widget';
import type { Item } from '../../scene/model';
import { framed, type Frame } from '../look/frame';
import type { Hint } from '../look/hints';
import { barGauge } from '../look/gauges';
import { box, centred, icon, label, oneLine, rows, text } from '../look/shapes';
import type { Page, Session } from '../parts/session';
import { Stepper } from '../parts/stepper';
import { SILENT, type Cell } from '../value/cell';
import { PLAYING_WORDS, switchCodec, textCodec } from '../value/codecs';
import { flip } from './toggle';

export function media(widget: CompoundWidget<'media'>, session: Session): Page {
  const { look } = session;
  const { playing, volume, title, artist, previous, next } = parametersOf(widget);
  const stepper = volume && new Stepper(session, 'volume', volume);
  const player = playing && session.cell(playing, switchCodec(playing, PLAYING_WORDS));
  const [track, performer] = [title, artist].map(
    (each): Cell<string> | undefined => each && session.cell(each, textCodec(each)),
  );

  function skip(name: 'previous' | 'next', command?: Channel & { value: Json }): Hint | undefined {
    const writer = command && session.cell(command, textCodec(command)).writer;
    return (
      writer && {
        name,
        icon: name,
        run: (reply) =>
          writer.send({ value: command.value }, false, (sent) => {
            if (sent.ok) (track ?? performer)?.readBack();
            reply(sent.ok ? writer.delivered : failed(sent));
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
      ...(isSkipping ? skips : stepper?.hints()),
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
          stepper?.cell.progress() ??
          (isPlaying === undefined && !track?.value() ? level : undefined)),
    };
    if (hasTwoLayers) {
      frame.hold = {
        name: 'layer',
        label: isSkipping ? 'volume' : 'tracks',
        run(reply) {
          isSkipping = !isSkipping;
          reply(SILENT);
        },
      };
    }
    return framed(look, frame, (body) => {
      const gauge = barGauge(look, body);
      const { inside } = gauge;
      const line = look.size(18, 24);
      const [top, middle, bottom] = rows(inside, inside.h - 2 * line - 6, line + 6, line);
      const state = isPlaying === undefined ? '' : (player?.text(player.settled()) ?? '');
      const heading = track?.value() || state || '--';
      const byline = [performer?.value(), isPlaying || heading === state ? '' : state]
        .filter(Boolean)
        .join(' · ');
      const items: Item[] = [
        label(top, look.ink, heading, 'titleBold'),
        text(middle, look.ink, oneLine(byline), look.size('medium', 'large')),
      ];
      if (!stepper) return items;
      const meter = centred(bottom, look.size(60, 84), line);
      const control = stepper.control(
        gauge,
        box(meter.x + line, meter.y, meter.w - line, line),
        'largeBold',
      );
      if (isSkipping) control.keys = [];
      return items.concat(control, icon(box(meter.x, meter.y, line, line), look.ink, 'volume_up'));
    });
  };
}

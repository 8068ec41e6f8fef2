import type { ButtonWidget } from '../../document/model';
import { inkOn, type Color } from '../../scene/color';
import { snappedIn, stack } from '../../scene/kit/box';
import { actionControl, type Action } from '../../scene/kit/controls';
import { framed, type Status } from '../../scene/kit/frame';
import { icon, rect, ROUND, when } from '../../scene/kit/shapes';
import { label } from '../../scene/kit/text-fit';
import { userFont } from '../../scene/kit/text-size';
import type { Shape } from '../../scene/model';
import { answerToCommand, failed } from '../../sources/commands/results';
import type { Reply } from '../../values/answer';
import { itemCount } from '../../values/body';
import type { Observation } from '../../values/result';
import type { Page, Session } from '../parts/session';
import { textCodec } from '../value/codecs';
import { recall, remember } from '../value/memory';

/** Larger text takes its room from the disc, down to this size. */
const LEAST_DISC = 44;
const TALLEST_LINE = 30;

export function button(widget: ButtonWidget, session: Session): Page {
  const { theme } = session;
  const binding = session.bind(widget, textCodec(widget));
  const words = widget.label ?? '';
  const { write } = widget;
  const cycles = itemCount(write) > 1;
  let result: Status | undefined;
  /** What `show` made of the last reply. */
  let answered: Observation | undefined;

  function send(reply: Reply): void {
    result = answered = undefined;
    // A list of bodies or URLs is sent in turn, and a failed item keeps its turn.
    const index = cycles ? Number(recall(-binding.key)) || 0 : 0;
    if (cycles) remember(-binding.key, index + 1);
    binding.send({ value: widget.value ?? '', index }, false, reply, (sent) => {
      if (cycles && !sent.ok) remember(-binding.key, index);
      const answer = sent.ok
        ? { ...answerToCommand(write, sent.value), exit: widget.exit }
        : failed(sent);
      const shown = sent.ok ? sent.value?.shown : undefined;
      answered = shown?.ok ? shown.value : undefined;
      result = { text: answered ? 'Sent' : (answer.text ?? 'Sent'), isTrouble: !sent.ok };
      if (sent.ok) binding.readBack();
      reply(answered ? { ...answer, text: undefined } : answer);
    });
  }
  const plain: Action = { name: 'press', run: send };
  const press = widget.confirm ? session.confirmed(plain, `${words || 'Send'}?`) : plain;

  return () => {
    const status =
      binding.sequenceStatus() || (widget.read && !result?.isTrouble && binding.status()) || result;
    return framed(theme, { status, select: { ...press, icon: 'right' } }, (body) => {
      const value = answered?.text ?? (widget.read ? binding.text(binding.value()) : '');
      const name = answered?.icon ?? binding.icon() ?? session.icon('power');
      const lines = [words, value].filter(Boolean);
      const usual = lines.length > 1 || theme.round ? theme.size(22, 30) : theme.size(36, 48);
      const most = Math.min(TALLEST_LINE, (body.h - 12 - LEAST_DISC) / lines.length);
      const lineHeight = Math.max(usual, Math.min(usual + 4 * theme.textStep, Math.floor(most)));
      const font = userFont(theme, 'titleBold');
      const size = Math.min(body.w - 20, body.h - 12 - lines.length * lineHeight);
      const [top, ...below] = stack(body, size + 4, ...lines.map(() => lineHeight));
      const disc = snappedIn(top, size);
      const face = (color: Color): Shape[] => [
        rect(disc, color, ROUND),
        icon(snappedIn(disc, size * 0.72), inkOn(color), name),
      ];
      const shapes = face(theme.ink).concat(when('pressed', face(theme.paper)));
      const control = actionControl(press, { box: disc, shapes });
      return [control, ...lines.map((line, i) => label(below[i], theme.ink, line, font))];
    });
  };
}

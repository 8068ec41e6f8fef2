import type { ButtonWidget } from '../../document/model';
import { inkOn, type Color } from '../../scene/color';
import { snappedIn, stack } from '../../scene/kit/box';
import { actionControl, type Action } from '../../scene/kit/controls';
import { framed, type Status } from '../../scene/kit/frame';
import { icon, rect, ROUND, when } from '../../scene/kit/shapes';
import { label } from '../../scene/kit/text-fit';
import type { Shape } from '../../scene/model';
import { delivered, failed } from '../../sources/commands/results';
import type { Reply } from '../../values/answer';
import { itemCount } from '../../values/body';
import type { Page, Session } from '../parts/session';
import { textCodec } from '../value/codecs';
import { recall, remember } from '../value/memory';

export function button(widget: ButtonWidget, session: Session): Page {
  const { theme } = session;
  const binding = session.bind(widget, textCodec(widget));
  const words = widget.label ?? '';
  const { write } = widget;
  const cycles = itemCount(write) > 1;
  let result: Status | undefined;

  function send(reply: Reply): void {
    result = undefined;
    // A list of bodies or URLs is sent in turn, and a failed item keeps its turn.
    const index = cycles ? Number(recall(-binding.key)) || 0 : 0;
    if (cycles) remember(-binding.key, index + 1);
    binding.writer?.send({ value: widget.value ?? '', index }, false, (sent) => {
      if (cycles && !sent.ok) remember(-binding.key, index);
      result = sent.ok ? { text: 'Sent' } : { text: sent.cause, isTrouble: true };
      if (sent.ok) binding.readBack();
      reply(sent.ok ? { ...delivered(write), exit: widget.exit } : failed(sent));
    });
  }
  const plain: Action = { name: 'press', run: send };
  const press = widget.confirm ? session.confirmed(plain, `${words || 'Send'}?`) : plain;

  return () => {
    const status = (widget.read && !result?.isTrouble && binding.status()) || result;
    return framed(theme, { status, select: { ...press, icon: 'right' } }, (body) => {
      const lines = [words, widget.read ? binding.text(binding.value()) : ''].filter(Boolean);
      const lineHeight = lines.length > 1 || theme.round ? theme.size(22, 30) : theme.size(36, 48);
      const size = Math.min(body.w - 20, body.h - 12 - lines.length * lineHeight);
      const [top, ...below] = stack(body, size + 4, ...lines.map(() => lineHeight));
      const disc = snappedIn(top, size);
      const face = (color: Color): Shape[] => [
        rect(disc, color, ROUND),
        icon(snappedIn(disc, size * 0.72), inkOn(color), session.icon('power')),
      ];
      const shapes = face(theme.ink).concat(when('pressed', face(theme.paper)));
      const control = actionControl(press, { box: disc, shapes });
      return [control, ...lines.map((line, i) => label(below[i], theme.ink, line, 'titleBold'))];
    });
  };
}

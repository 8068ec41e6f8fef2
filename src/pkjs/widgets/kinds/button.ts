import type { Reply } from '../../actions/answer';
import { delivered, failed } from '../../actions/results';
import type { ButtonWidget } from '../../document/widget';
import { inkOn, type Color } from '../../scene/color';
import type { Shape } from '../../scene/model';
import { framed } from '../look/frame';
import { keyControl, type Action } from '../look/hints';
import { centred, icon, label, rect, ROUND, rows, when } from '../look/shapes';
import type { Page, Session } from '../parts/session';
import type { Status } from '../value/cell';
import { textCodec } from '../value/codecs';
import { recall, remember } from '../value/memory';

export function button(widget: ButtonWidget, session: Session): Page {
  const { look } = session;
  const cell = session.cell(widget, textCodec(widget));
  const words = widget.label ?? '';
  const { write } = widget;
  const cycles = [write.data, 'url' in write && write.url].some(Array.isArray);
  let result: Status | undefined;

  function send(reply: Reply): void {
    result = undefined;
    // A list of bodies or URLs is sent in turn, and a failed item keeps its turn.
    const turn = cycles ? Number(recall(-cell.key)) || 0 : 0;
    if (cycles) remember(-cell.key, turn + 1);
    cell.writer?.send({ value: widget.value ?? '', turn }, false, (sent) => {
      if (cycles && !sent.ok) remember(-cell.key, turn);
      result = sent.ok ? { text: 'Sent' } : { text: sent.cause, isTrouble: true };
      if (sent.ok) cell.readBack();
      reply(sent.ok ? { ...delivered(write), exit: widget.exit } : failed(sent));
    });
  }
  const plain: Action = { name: 'press', run: send };
  const press = widget.confirm ? session.confirmed(plain, `${words || 'Send'}?`) : plain;

  return () => {
    const status = (widget.read && !result?.isTrouble && cell.status()) || result;
    return framed(look, { status, select: { ...press, icon: 'right' } }, (body) => {
      const lines = [words, widget.read ? cell.text(cell.value()) : ''].filter(Boolean);
      const lineHeight = lines.length > 1 || look.round ? look.size(22, 30) : look.size(36, 48);
      const size = Math.min(body.w - 20, body.h - 12 - lines.length * lineHeight);
      const [top, ...below] = rows(body, size + 4, ...lines.map(() => lineHeight));
      const disc = centred(top, size);
      const face = (color: Color): Shape[] => [
        rect(disc, color, ROUND),
        icon(centred(disc, size * 0.72), inkOn(color), session.icon('power')),
      ];
      const control = keyControl(press, [], disc);
      control.shapes = face(look.ink).concat(
        face(look.paper).map((shape) => when('pressed', shape)),
      );
      return [control, ...lines.map((line, i) => label(below[i], look.ink, line, 'titleBold'))];
    });
  };
}

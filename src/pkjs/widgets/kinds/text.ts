import type { Reply } from '../../actions/answer';
import { failed } from '../../actions/results';
import type { TextWidget } from '../../document/widget';
import { clamp } from '../../scene/clamp';
import { FONTS } from '../../scene/fonts';
import type { Box, Item, Scene } from '../../scene/model';
import { lineCount } from '../../scene/notice';
import { isControl } from '../../scene/pack';
import { framed } from '../look/frame';
import type { Hint } from '../look/hints';
import { box, cut, fontFor, icon, rows, text } from '../look/shapes';
import { listPage, type Row } from '../parts/list';
import { refresher, stampOf, type Page, type Session } from '../parts/session';
import type { Status } from '../value/cell';
import { textCodec } from '../value/codecs';

/** What a text shape holds, less some to spare. */
const PIECE_BYTES = 590;
const MOST_BYTES = 3000;
const FRAME_BYTES = 260;

/** Pieces that end at a space, and together take about `budget` bytes at most. */
function piecesOf(words: string, budget: number): string[] {
  const pieces: string[] = [];
  for (let rest = words; rest && budget > 0; budget -= PIECE_BYTES + 20) {
    const piece = cut(rest, clamp(budget, 20, PIECE_BYTES));
    const isLast = piece === rest || budget <= PIECE_BYTES + 20;
    const space = piece.search(/\s\S{0,40}$/);
    const end = isLast ? piece.length : space > 0 ? space : piece.length - 1;
    pieces.push(piece.slice(0, end));
    rest = isLast ? '' : rest.slice(end).trim();
  }
  return pieces;
}

export function textWidget(widget: TextWidget, session: Session): Page {
  const { look, stage } = session;
  const cell = session.cell(widget, textCodec(widget));
  // Where no message of a topic holds the variable, the whole message is the text.
  const { read } = widget;
  const whole =
    read?.variable && 'topic' in read
      ? session.cell({ read: { ...read, variable: '', request: undefined } }, textCodec({}))
      : undefined;
  const phrases = widget.phrases ?? [];
  let result: Status | undefined;

  function send(words: string, reply: Reply): void {
    session.home();
    const { writer } = cell;
    writer?.send({ value: words }, false, (sent) => {
      result = sent.ok ? { text: `Sent: ${words}` } : { text: sent.cause, isTrouble: true };
      if (sent.ok && cell.isLocal) cell.assume(words);
      else if (sent.ok) cell.readBack();
      reply(sent.ok ? writer.delivered : failed(sent));
    });
  }
  const cannotDictate = (reply: Reply): void =>
    reply({ outcome: 'failed', text: 'No microphone: add phrases' });
  const dictation = {
    icon: 'microphone',
    run: cannotDictate,
    onText: look.microphone ? send : undefined,
  } as const;
  const choices = phrases
    .map((phrase): Row => ({ label: phrase, run: (reply) => send(phrase, reply) }))
    .concat(look.microphone ? { ...dictation, label: 'Dictate' } : []);
  const list = listPage(session, 'phrase', () => ({
    title: look.title,
    rows: choices,
    status: result,
  }));
  const isSettable = !!widget.write;
  if (phrases.length && !widget.read) return list;

  const sender: Hint = phrases.length
    ? { ...session.opener('phrases', list), icon: 'message' }
    : { ...dictation, name: 'dictate' };

  /** Makes the page as tall as the text needs; only the buttons' icons stay in place. */
  function scrolling(draw: (content: (body: Box) => Item[]) => Scene, words: string): Scene {
    let height = 0;
    const font = look.size('mediumBold', 'largeBold');
    const scene = draw((body) => {
      let { y } = body;
      const shapes = piecesOf(words, Math.min(MOST_BYTES, stage.capacity - FRAME_BYTES)).map(
        (piece) => {
          const h = lineCount(piece, font, body.w - 4) * FONTS[font].lineHeight;
          const area = box(body.x + 1, (y += h) - h, body.w - 2, h);
          return {
            ...text(area, look.ink, piece, font, look.round ? 'center' : 'left'),
            top: true,
          };
        },
      );
      height = y + look.height - body.y - body.h;
      return shapes;
    });
    for (const item of scene.items) item.fixed = isControl(item) || item.box.x > look.width / 2;
    return { ...scene, height };
  }

  return () => {
    const shown = (cell.sensor.failure && whole) || cell;
    const words =
      shown.text(shown.value()).slice(0, MOST_BYTES).replace(/\r/g, '').trim() || '(empty)';
    const status = cell.status();
    const select = isSettable ? sender : refresher(cell);
    let isLong = false;
    const scene = framed(look, { select, status: status ?? result ?? stampOf(cell) }, (body) => {
      const font = fontFor(words, body, 'huge');
      const h = lineCount(words, font, body.w) * FONTS[font].lineHeight;
      const iconSize = look.size(36, 52);
      isLong = font === 'smallBold';
      if (h + iconSize > body.h) return [text(body, look.ink, words, font)];
      const [top, bottom] = rows(body, iconSize, h);
      return [icon(top, look.ink, session.icon('message')), text(bottom, look.ink, words, font)];
    });
    return isLong ? scrolling((content) => framed(look, { select }, content), words) : scene;
  };
}

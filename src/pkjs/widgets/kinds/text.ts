import type { Request, TextWidget } from '../../document/model';
import { clamp } from '../../scene/clamp';
import type { FontName } from '../../scene/fonts';
import { boxOf, stack } from '../../scene/kit/box';
import { framed, type Status } from '../../scene/kit/frame';
import { icon, text } from '../../scene/kit/shapes';
import type { SideIcon } from '../../scene/kit/side-icons';
import { cut, fontFor, keepsWordsWhole, textHeight } from '../../scene/kit/text-fit';
import { userFont } from '../../scene/kit/text-size';
import type { Box, Item, Scene } from '../../scene/model';
import { isControl } from '../../scene/pack';
import { answerToCommand, failed } from '../../sources/commands/results';
import type { Reply } from '../../values/answer';
import { listPage, type Row } from '../parts/list';
import { refresher, timestampOf, type Page, type Session } from '../parts/session';
import { textCodec } from '../value/codecs';

/** What a text shape holds, less some to spare. */
const CHUNK_BYTES = 590;
const MOST_BYTES = 3000;
const FRAME_BYTES = 260;

/** Chunks that end at a space, and together take about `budget` bytes at most. */
function chunksOf(words: string, budget: number): string[] {
  const chunks: string[] = [];
  for (let rest = words; rest && budget > 0; budget -= CHUNK_BYTES + 20) {
    const chunk = cut(rest, clamp(budget, 20, CHUNK_BYTES));
    const isLast = chunk === rest || budget <= CHUNK_BYTES + 20;
    const space = chunk.search(/\s\S{0,40}$/);
    const end = isLast ? chunk.length : space > 0 ? space : chunk.length - 1;
    chunks.push(chunk.slice(0, end));
    rest = isLast ? '' : rest.slice(end).trim();
  }
  return chunks;
}

export function textWidget(widget: TextWidget, session: Session): Page {
  const { theme, stage } = session;
  const binding = session.bind(widget, textCodec(widget));
  // Where no message of a topic holds the variable, the whole message is the text.
  const { read } = widget;
  const whole =
    read?.variable && !binding.sensor.isPolled
      ? session.bind(
          { read: { ...read, variable: '', match: undefined, request: undefined } },
          textCodec({}),
        )
      : undefined;
  const phrases = widget.phrases ?? [];
  let result: Status | undefined;

  function send(words: string, reply: Reply): void {
    session.home();
    binding.send({ value: words }, false, reply, (sent) => {
      const answer = sent.ok ? answerToCommand(widget.write as Request, sent.value) : failed(sent);
      result = { text: answer.text ?? `Sent: ${words}`, isTrouble: !sent.ok };
      if (sent.ok && binding.isLocal) binding.assume(words);
      else if (sent.ok) binding.readBack();
      reply(answer);
    });
  }
  const cannotDictate = (reply: Reply): void =>
    reply({ outcome: 'failed', text: 'No microphone: add phrases' });
  const dictation = {
    icon: 'microphone',
    run: cannotDictate,
    onText: theme.microphone ? send : undefined,
  } as const;
  const choices = phrases
    .map((phrase): Row => ({ label: phrase, run: (reply) => send(phrase, reply) }))
    .concat(theme.microphone ? { ...dictation, label: 'Dictate' } : []);
  const list = listPage(session, 'phrase', () => ({
    title: theme.title,
    rows: choices,
    status: binding.sequenceStatus() ?? result,
  }));
  const isSettable = !!widget.write;
  if (phrases.length && !widget.read) return list;

  const sender: SideIcon = phrases.length
    ? { ...session.opener('phrases', list), icon: 'message' }
    : { ...dictation, name: 'dictate' };

  /** Makes the page as tall as the text needs; only the buttons' icons stay in place. */
  function scrolling(draw: (content: (body: Box) => Item[]) => Scene, words: string): Scene {
    let height = 0;
    const scene = draw((body) => {
      const usual = theme.size('mediumBold', 'largeBold');
      const isWhole = (each: FontName): boolean => keepsWordsWhole(words, each, body.w - 4);
      const font = userFont(theme, usual, (each) => isWhole(each) || !isWhole(usual));
      let { y } = body;
      const shapes = chunksOf(words, Math.min(MOST_BYTES, stage.capacity - FRAME_BYTES)).map(
        (chunk) => {
          const h = textHeight(chunk, font, body.w - 4);
          const area = boxOf(body.x + 1, (y += h) - h, body.w - 2, h);
          return {
            ...text(area, theme.ink, chunk, font, theme.round ? 'center' : 'left'),
            top: true,
          };
        },
      );
      height = y + theme.height - body.y - body.h;
      return shapes;
    });
    for (const item of scene.items) item.fixed = isControl(item) || item.box.x > theme.width / 2;
    return { ...scene, height };
  }

  return () => {
    const shown = (binding.sensor.failure && whole) || binding;
    const words =
      shown.text(shown.value()).slice(0, MOST_BYTES).replace(/\r/g, '').trim() || '(empty)';
    const status = binding.status();
    const select = isSettable ? sender : refresher(binding);
    let isLong = false;
    const scene = framed(
      theme,
      { select, status: status ?? result ?? timestampOf(binding) },
      (body) => {
        const font = fontFor(words, body, 'huge');
        const h = textHeight(words, font, body.w);
        const iconSize = theme.size(36, 52);
        isLong = font === 'smallBold';
        if (h + iconSize > body.h) return [text(body, theme.ink, words, font)];
        const [top, bottom] = stack(body, iconSize, h);
        return [
          icon(top, theme.ink, binding.icon() ?? session.icon('message')),
          text(bottom, theme.ink, words, font),
        ];
      },
    );
    return isLong ? scrolling((content) => framed(theme, { select }, content), words) : scene;
  };
}

// Pages that stand in for a panel's own for a moment: a message, or the choice of a text.
import type { Display } from '../../scene/display';
import { boxOf } from '../../scene/kit/box';
import type { Paint } from '../../scene/kit/palette';
import { plain } from '../../scene/kit/rich-text';
import { merged } from '../../text/json';
import type { Reply } from '../../values/answer';
import { itemButton } from '../structure/compound';
import type { Element, ElementOf } from '../model/elements';
import type { Page } from '../model/page';

const LINE = 40;
const CHOICE_LOOK = { fill: { rgb: 0x0055aa }, radius: 8 };

function dialog(page: Page, key: string, elements: Element[], background: Paint): Page {
  const { width, height, brightness, status } = page;
  return { key, width, height, layout: 'list', background, elements, brightness, status };
}

/** The topmost message among `elements`, at any depth. */
function messageIn(elements: Element[] = []): ElementOf<'message'> | undefined {
  let message: ElementOf<'message'> | undefined;
  for (const element of elements) {
    const shown = element.kind === 'tabs' ? element.tabs[element.selected] : element;
    message = element.kind === 'message' ? element : (messageIn(shown?.children) ?? message);
  }
  return message;
}

export function messagePage(page: Page): Page | undefined {
  const message = messageIn(page.elements.concat(page.overlay ?? []));
  if (!message) return undefined;
  const { key, runs, look } = message;
  const box = boxOf(0, 0, LINE, LINE);
  const text: Element = { kind: 'label', key, box, look: { ink: look.ink }, runs, align: 'center' };
  const buttons = message.buttons.map((name, i) =>
    itemButton(message, i, name, boxOf(i * LINE, 2 * LINE, LINE, LINE)),
  );
  return dialog(page, `message ${key}`, [text, ...buttons], look.fill ?? page.background);
}

/** `close` is called once a text has been chosen. */
export function phrasesPage(
  page: Page,
  entry: ElementOf<'entry'>,
  display: Display,
  close: () => void,
): Page {
  const send = (text: string, reply: Reply): void => {
    close();
    entry.onEvent?.({ type: 'text', text }, reply);
  };
  const place = (i: number): Pick<Element, 'box' | 'look'> => ({
    box: boxOf(0, i * LINE, LINE, LINE),
    look: CHOICE_LOOK,
  });
  const choices = entry.phrases.map((phrase, i): Element =>
    merged(place(i), {
      kind: 'button' as const,
      key: `${entry.key}.${i}`,
      runs: plain(phrase),
      onEvent: (_event: unknown, reply: Reply) => send(phrase, reply),
    }),
  );
  const dictation: Element = {
    kind: 'entry',
    key: `${entry.key}.dictate`,
    box: place(choices.length).box,
    look: CHOICE_LOOK,
    text: 'Dictate',
    phrases: [],
    onEvent: (event, reply) => send(event.type === 'text' ? event.text : entry.text, reply),
  };
  const elements = display.microphone ? choices.concat(dictation) : choices;
  return dialog(page, `phrases ${entry.key}`, elements, page.background);
}

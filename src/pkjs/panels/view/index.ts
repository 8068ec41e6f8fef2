import { BLACK } from '../../scene/color';
import { screenOf } from '../../scene/kit/box';
import { actionControl, localAction, SILENT } from '../../scene/kit/controls';
import { paletteFor } from '../../scene/kit/palette';
import type { Control, Key, Scene } from '../../scene/model';
import { noticeScene } from '../../scene/notice';
import { packedSize } from '../../scene/pack';
import type { Stage } from '../../scene/source';
import { merged } from '../../text/json';
import type { Reply } from '../../values/answer';
import { flatten, type LayoutNode } from '../structure/nodes';
import type { ElementOf } from '../model/elements';
import type { Page } from '../model/page';
import { controlKey } from '../render';
import type { Canvas } from './canvas';
import { drawStatus, pageLinks } from './chrome';
import { messagePage, phrasesPage } from './dialogs';
import { listContent } from './list-scene';
import { planFor, type Plan } from './plans';
import { scaledContent, type Content } from './scaled-scene';

/** For the status and the Back key. */
const RESERVE = 200;
const MOST_OMITTED_PICTURES = 2;

function sleepingScene(wake: (reply: Reply) => void, { display }: Stage): Scene {
  const notice = { title: 'Screen off', detail: 'Press Select', color: BLACK };
  const scene = noticeScene(merged(notice, { icon: 'power' as const }), display);
  const keys: Key[] = ['up', 'select', 'down'];
  scene.items.push(actionControl({ name: 'wake', run: wake }, { keys, box: screenOf(display) }));
  return scene;
}

function swipesOf(page: Page, nodes: LayoutNode[]): Scene['onSwipe'] {
  const links = pageLinks(page);
  if (!page.onSwipe && !links.length && !nodes.some((node) => node.onSwipe)) return undefined;
  return (direction, key, reply) => {
    const [node] = nodes.filter(({ element }) => controlKey(element) === key);
    const onSwipe = node?.onSwipe ?? page.onSwipe;
    const link = direction === 'left' ? links[0] : direction === 'right' && links[links.length - 1];
    if (onSwipe) onSwipe(direction, reply);
    else if (link) link.run(reply);
    else reply(SILENT);
  };
}

/** One for each open panel: it remembers how each page was laid out, and what is unfolded. */
export function panelView(stage: Stage): (page: Page) => Scene {
  const plans: Record<string, Plan | undefined> = {};
  /** The text entry whose phrases are on offer, or were last. */
  let entry: { element: ElementOf<'entry'>; page: string; isOpen: boolean } | undefined;

  function offerPhrases(node: LayoutNode, page: Page): void {
    const { element } = node;
    if (element.kind !== 'entry' || !element.onEvent) return;
    if (stage.display.microphone && !element.phrases.length) return;
    const onEvent: Control['onEvent'] = (_event, reply) => {
      if (!element.phrases.length) return reply({ outcome: 'failed', text: 'No phrases to send' });
      entry = { element, page: page.key, isOpen: true };
      stage.invalidate();
      reply(SILENT);
    };
    node.element = merged(element, { onEvent });
  }

  function closePhrases(): void {
    if (entry) entry.isOpen = false;
    stage.invalidate();
  }

  function contentOf(page: Page, plan: Plan, canvas: Canvas): [Content, string] {
    const room = stage.capacity - RESERVE;
    for (let omitted = 0; page.layout !== 'list' && omitted <= MOST_OMITTED_PICTURES; omitted++) {
      const content = scaledContent(page, plan, canvas, omitted);
      if (!content) break;
      if (packedSize(content.items) <= room) return [content, 'scaled'];
    }
    const list = (): Content =>
      listContent(plan, canvas, room, pageLinks(page), () => stage.invalidate());
    let content = list();
    if (packedSize(content.items) > room) {
      plan.parts = undefined;
      content = list();
    }
    return [content, `part ${plan.part}`];
  }

  return (own) => {
    const { display } = stage;
    if (own.wake) return sleepingScene(own.wake, stage);
    if (entry?.page !== own.key) entry = undefined;
    const phrases = entry?.isOpen && phrasesPage(own, entry.element, display, closePhrases);
    const page = messagePage(own) ?? (phrases || own);
    const nodes = flatten(page);
    for (const node of nodes) offerPhrases(node, page);
    const name = `page ${page.key}`;
    const plan = (plans[name] = planFor(page, nodes, display, plans[name]));
    const palette = paletteFor(display, page.brightness);
    const canvas = { display, palette, background: palette.fill(page.background, BLACK) };
    const [{ items, height }, mode] = contentOf(page, plan, canvas);
    if (page.status) items.push(...drawStatus(page.status, canvas));
    if (page === phrases) {
      items.push(actionControl(localAction('cancel', closePhrases), { keys: ['back'] }));
    }
    return {
      background: canvas.background,
      items,
      height,
      page: `${page.key} ${mode}`,
      focus: entry && page === own ? controlKey(entry.element) : undefined,
      onSwipe: swipesOf(page, plan.nodes),
    };
  };
}

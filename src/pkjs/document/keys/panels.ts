import { merged } from '../../text/json';
import type { MicroPanel } from '../model';
import { taggedShape, type Report, type Shape } from './field';
import { checkSocketUrl, URL_TEXT } from './requests';

const LAYOUTS = ['auto', 'scale', 'list'];

function checkMicroPanel(panel: MicroPanel, report: Report): void {
  if (panel.url) checkSocketUrl(panel.url, report);
  if (panel.url && (panel.in_topic || panel.out_topic)) {
    report.error('has both a "url" and topics; keep only one of the two');
  } else if (!panel.definition && !panel.url && !panel.in_topic) {
    report.error('needs a "definition", or an "in_topic" or "url" to receive one from');
  }
}

export const PANEL = taggedShape('dialect', {
  openhasp: {
    keys: {
      node: { type: 'text', form: 'topic', default: 'plate' },
      pages: { type: 'text', form: 'multiline', default: 'L:/pages.jsonl' },
      width: { type: 'number', whole: true, min: 1, default: 240 },
      height: { type: 'number', whole: true, min: 1, default: 320 },
      layout: { type: 'choice', choices: LAYOUTS, default: 'auto' },
      theme: { type: 'choice', choices: ['dark', 'light'], default: 'dark' },
      group: { type: 'text', form: 'topic', default: 'plates', rare: true },
      start_page: { type: 'number', whole: true, min: 1, max: 12, default: 1, rare: true },
    },
  },
  upanel: {
    keys: {
      definition: { type: 'text', form: 'multiline' },
      in_topic: { type: 'text', form: 'topic_filter' },
      out_topic: { type: 'text', form: 'topic' },
      url: merged(URL_TEXT, { words: 'socket_url' }),
      phrases: { type: 'list', of: { type: 'text' }, rare: true },
      layout: { type: 'choice', choices: LAYOUTS, rare: true },
    },
    finish: checkMicroPanel,
  },
});

export function panelShape(): Shape {
  return PANEL;
}

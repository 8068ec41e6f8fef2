import { mdiBackspaceOutline, mdiExportVariant, mdiFolderOpenOutline, mdiHistory } from '@mdi/js';
import { decodeInput, MAX_INPUT_BYTES } from '../../../pkjs/document/text/decode';
import type { App } from '../../app/app';
import { fill, h } from '../../ui/dom';
import { textControl } from '../../ui/inputs';
import { button } from '../../ui/parts';
import { screen } from '../shell/screen';
import { jsonProblems } from './json-problems';

function replace(app: App, text: string, news: string): void {
  app.replaceText(text);
  app.say(news, true);
}

async function load(app: App, file: File): Promise<void> {
  const decoded = decodeInput(
    new Uint8Array(await file.slice(0, MAX_INPUT_BYTES + 1).arrayBuffer()),
  );
  if (decoded.ok) replace(app, decoded.text, `Opened ${file.name}.`);
  else app.say(`${file.name}: ${decoded.errors[0].cause}.`);
}

function tools(app: App, clear: () => void): HTMLElement {
  const { previous } = app.data;
  const chooser: HTMLInputElement = h('input', {
    type: 'file',
    // Without it iOS also offers the camera, which can crash the phone app.
    accept: '.json,.txt,application/json,text/plain',
    hidden: true,
    onchange: () => chooser.files?.[0] && load(app, chooser.files[0]),
  });
  const restore = button(
    'Restore previous',
    () => replace(app, previous ?? '', 'Restored the previous document. Save to use it.'),
    'plain',
    mdiHistory,
  );
  restore.disabled = !previous;
  return h(
    'div',
    { class: 'tools card' },
    button('Clear', clear, 'plain', mdiBackspaceOutline),
    button('Open file', () => chooser.click(), 'plain', mdiFolderOpenOutline),
    button('Export', () => app.open({ screen: 'export' }), 'plain', mdiExportVariant),
    restore,
    chooser,
  );
}

export const jsonManager = screen('json', (app) => {
  const box = textControl({
    label: 'Document JSON',
    value: app.draft.text,
    rows: 4,
    placeholder: '{"tiles": []}',
    oninput: (text) => app.replaceText(text, box),
  });
  box.className = 'document';
  box.setAttribute('wrap', 'off');
  const validation = h('div', { class: 'validation', role: 'status' });
  app.whileShown(() => {
    fill(validation, jsonProblems(app.draft, box));
    box.setAttribute('aria-invalid', String(!!validation.querySelector('.error')));
  });
  const clear = (): void => {
    box.value = '';
    app.replaceText('', box);
    box.focus();
  };
  return { title: 'JSON Manager', content: [tools(app, clear), box, validation] };
});

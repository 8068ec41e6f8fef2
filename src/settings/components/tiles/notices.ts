import type { App } from '../../app/app';
import { textAt } from '../../model/tree';
import { type Child, h } from '../../ui/dom';
import { button, notice } from '../../ui/parts';

function refusal(app: App): Child {
  if (!app.data.refusal) return undefined;
  const { cause, text } = app.data.refusal;
  const reopen = (refused: string): void => {
    app.replaceText(refused);
    app.data.refusal = undefined;
    app.go([{ screen: 'json' }]);
  };
  return notice(
    'error',
    h(
      'p',
      {},
      h('b', {}, 'The last save was refused'),
      ` (${cause}). The document from before is still in use.`,
    ),
    text ? button('Open the refused text', () => reopen(text)) : undefined,
  );
}

function hasComments(text: string): boolean {
  return /\/[/*]/.test(text.replace(/"(?:[^"\\\n]|\\.)*"|“[^”]*”/g, ''));
}

/** What the phone has to tell, above the tiles. */
export function notices(app: App): Child {
  const { withheld, notices: fromPhone } = app.data;
  return [
    refusal(app),
    withheld &&
      notice(
        'warning',
        'The saved document is too large to show here, and is still in use. What you save here replaces it.',
      ),
    hasComments(app.draft.text) &&
      notice('info', 'The JSON has comments. A change made outside the JSON Manager removes them.'),
    fromPhone.map((text) => notice('warning', text)),
    textAt(app.draft.tree, ['config_url']) &&
      notice(
        'info',
        'These tiles come from the document URL under Options. Edit them there: each download, also the one after Save, replaces edits made here.',
      ),
  ];
}

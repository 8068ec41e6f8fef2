import type { App } from '../../app/app';
import { bindingAt } from '../../form/binding';
import { refsWithin, tilePath } from '../../model/tiles';
import { textAt, treeAt } from '../../model/tree';
import { type Child, h } from '../../ui/dom';
import { labelled, textInput } from '../../ui/inputs';
import { button, card, notice } from '../../ui/parts';
import { accountOf } from '../add/hub-access';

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

/** A field for each account whose password was right, and that lacks only its one-time code. */
function codeFields(app: App): Child {
  const { tree } = app.draft;
  return app.data.awaitedCodes.map((account) => {
    const hubs = refsWithin(tree).map((tile) => bindingAt(app, ...tilePath(tile), 'hub'));
    const hub = hubs.find(({ value }) => accountOf(tree, treeAt(value, [])) === account);
    const label = 'One-time code';
    const code = hub?.at('one_time_code');
    const help = `To finish signing in ${account}, enter it and save.`;
    const value = textAt(code?.value, []);
    return (
      code &&
      card(
        labelled(
          label,
          textInput({ label, value, mode: 'decimal', oninput: (text) => code.type(text) }),
          help,
        ),
      )
    );
  });
}

/** What the phone has to tell, above the tiles. */
export function notices(app: App): Child {
  const { withheld, notices: fromPhone } = app.data;
  return [
    refusal(app),
    codeFields(app),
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

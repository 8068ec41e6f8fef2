import { writeDocument } from '../../../pkjs/document/text/write';
import { withoutSecrets } from '../../model/secrets';
import { switchField } from '../../ui/inputs';
import { card } from '../../ui/parts';
import { screen } from '../shell/screen';
import { copyBox } from './copy-box';

export const exportView = screen('export', (app, route) => {
  const { secrets = false } = route;
  const choose = (on: boolean): void => {
    route.secrets = on;
    app.redraw();
  };
  const help = secrets
    ? 'The whole document, for a backup. Keep it private.'
    : 'Passwords, tokens and keys are emptied. Look it over before you share it.';
  const text = secrets ? app.draft.text : writeDocument(withoutSecrets(app.draft.tree));
  return {
    title: 'Export',
    content: [
      card(switchField('Include secrets', secrets, choose, help)),
      copyBox('Exported JSON', text),
    ],
  };
});

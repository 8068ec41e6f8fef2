import { mdiTextBoxOutline } from '@mdi/js';
import { documentField } from '../../form/form';
import { badge, card, emptyState } from '../../ui/parts';
import { screen } from '../shell/screen';
import { copyBox } from './copy-box';

export const debugLog = screen('log', (app) => {
  const { log } = app.data;
  const nothing =
    'With the log on and saved, press a button on the watch, then open this page again.';
  return {
    title: 'Debug log',
    content: [
      app.draft.readable && card(documentField(app, 'debug_logging')),
      log.length
        ? copyBox('Log, newest first', [...log].reverse().join('\n\n'), 'soft')
        : emptyState(badge(mdiTextBoxOutline), 'Nothing logged', nothing),
    ],
  };
});

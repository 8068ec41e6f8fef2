import { mdiCodeJson, mdiPlus } from '@mdi/js';
import type { App } from '../../app/app';
import { type Child, h } from '../../ui/dom';
import { badge, button, row } from '../../ui/parts';
import { starters } from '../add/add-tile';
import { screen } from '../shell/screen';
import { notices } from './notices';
import { tileRows } from './tile-row';

function welcome(app: App): Child {
  return [
    h('h2', { class: 'welcome' }, 'What should your watch control?'),
    starters(
      app,
      row(badge(mdiCodeJson), 'Paste a document', 'From Tessera or Stateful', () =>
        app.go([{ screen: 'json' }]),
      ),
    ),
  ];
}

export const tileList = screen('tiles', (app) => {
  const rows = tileRows(app, [], 'Your tiles');
  const look = rows ? 'primary floating' : 'tonal';
  const adder = button('Add a tile', () => app.open({ screen: 'add' }), look, mdiPlus);
  return { title: 'Tessera', content: [notices(app), rows ?? welcome(app), adder] };
});

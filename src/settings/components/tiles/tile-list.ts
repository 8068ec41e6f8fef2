import { mdiPlus } from '@mdi/js';
import { colorFromHex } from '../../../pkjs/scene/color';
import type { App } from '../../app/app';
import { tilesOf } from '../../model/tiles';
import { iconChip } from '../../preview/tile-icon';
import { h } from '../../ui/dom';
import { button, emptyState } from '../../ui/parts';
import { screen } from '../shell/screen';
import { notices } from './notices';
import { tileRow } from './tile-row';

const MOSAIC = { bulb: 'ffaa00', garage: '0055aa', thermostat: '005555', speaker: 'aa0055' };

function welcome(app: App): HTMLElement {
  const tiles = Object.entries(MOSAIC).map(([icon, color]) =>
    iconChip({}, icon, colorFromHex(color)),
  );
  return emptyState(
    h('div', { class: 'mosaic' }, tiles),
    'No tiles yet',
    'A tile puts your devices on the buttons of your watch.',
    button('Add a tile', () => app.open({ screen: 'add' }), 'primary', mdiPlus),
    button('Paste a document', () => app.go([{ screen: 'json' }]), 'tonal'),
  );
}

export const tileList = screen('tiles', (app) => {
  const rows = tilesOf(app.draft.tree).map((tile, index) => tileRow(app, tile, index));
  const list = [
    h('div', { class: 'card', role: 'list', 'aria-label': 'Your tiles' }, rows),
    button('Add a tile', () => app.open({ screen: 'add' }), 'primary floating', mdiPlus),
  ];
  return { title: 'Tessera', content: [notices(app), rows.length ? list : welcome(app)] };
});

import { mdiPlus } from '@mdi/js';
import { colorFromHex } from '../../../pkjs/scene/color';
import type { App } from '../../app/app';
import { iconChip } from '../../preview/tile-icon';
import { h } from '../../ui/dom';
import { button, emptyState } from '../../ui/parts';
import { screen } from '../shell/screen';
import { notices } from './notices';
import { tileRows } from './tile-row';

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
  const rows = tileRows(app, [], 'Your tiles');
  const list = [
    rows,
    button('Add a tile', () => app.open({ screen: 'add' }), 'primary floating', mdiPlus),
  ];
  return { title: 'Tessera', content: [notices(app), rows ? list : welcome(app)] };
});

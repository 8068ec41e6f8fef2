import { mdiConsoleLine, mdiFolderOutline, mdiGestureTapButton } from '@mdi/js';
import { TILE } from '../../../pkjs/document/keys';
import { own } from '../../../pkjs/text/json';
import { MAX_FOLDER_DEPTH } from '../../../pkjs/document/text/limits';
import type { App } from '../../app/app';
import { completed } from '../../form/blank';
import { choiceLabel } from '../../form/choices';
import { shapeUnder } from '../../form/form';
import { appendTiles } from '../../model/adopt';
import { settled } from '../../model/draft';
import { buttonTile, iconOf, nextColors, tilesOf } from '../../model/tiles';
import type { Tree } from '../../model/tree';
import { colorOf, iconChip, iconFor } from '../../preview/tile-icon';
import { DEVICES } from '../../sources/presets';
import { type Child, h } from '../../ui/dom';
import { badge, card, pressable, row, section } from '../../ui/parts';
import { screen } from '../shell/screen';
import { addTiles, folderInView } from '../tiles/tile-actions';
import { HUB_ENTRIES } from './hub-form';

// A kind that is not here gets the default icon.
const KIND_ICONS: Record<string, string> = {
  button: 'power',
  toggle: 'switch',
  select: 'list',
  text: 'message',
  progress: 'gauge',
  slider: 'sliders',
  date: 'calendar',
  time: 'clock',
  chart: 'chart',
  color: 'palette',
  image: 'image',
  thermostat: 'thermostat',
  light: 'bulb',
  media: 'music',
  openhasp: 'dashboard',
  upanel: 'server',
};

function choices(items: [sample: Child, name: string, choose: () => void][]): HTMLElement {
  const buttons = items.map(([sample, name, onclick]) => pressable(onclick, {}, sample, name));
  return h('div', { class: 'choices' }, buttons);
}

function addBlank(app: App, tile: (colors: Tree) => Tree): void {
  addTiles(app, 1, (tree) => appendTiles(tree, tilesOf(settled([tile(nextColors(tree))]))));
}

/** Every kind of widget, or dialect of panel, in the key table. */
function kinds(app: App, part: string): HTMLElement {
  const shape = shapeUnder(TILE.fork?.options[part].keys ?? {}, part);
  const { by = '', options = {} } = shape.fork ?? {};
  return choices(
    Object.keys(options).map((kind) => {
      const [title, icon] = [choiceLabel(undefined, kind), own(KIND_ICONS, kind) ?? 'default'];
      const tile = (colors: Tree): Tree => ({
        payload: { title, icon, ...colors },
        [part]: completed(shape, { [by]: kind }),
      });
      return [badge(iconFor({}, icon)), title, () => addBlank(app, tile)];
    }),
  );
}

function devices(app: App): HTMLElement {
  return choices(
    DEVICES.map(({ name, variants }, device) => {
      const { document } = variants[0].preset;
      const [tile] = tilesOf(document);
      const chip = iconChip(document, iconOf(tile), colorOf(tile, 'color'));
      return [chip, name, () => app.open({ screen: 'preset', device })];
    }),
  );
}

/** Hubs, devices and cURL, and then `more`. */
export function starters(app: App, ...more: Child[]): Child {
  return [
    card(
      HUB_ENTRIES.map(({ badge: path, name, summary }, entry) =>
        row(badge(path), name, summary, () => app.open({ screen: 'hub', entry })),
      ),
    ),
    section('Devices', devices(app)),
    section(
      'Anything else',
      card(
        row(badge(mdiConsoleLine), 'From cURL', 'Paste a command to make a button', () =>
          app.open({ screen: 'curl' }),
        ),
        more,
      ),
    ),
  ];
}

export const addTile = screen('add', (app) => ({
  title: 'Add a tile',
  content: [
    starters(
      app,
      row(badge(mdiGestureTapButton), 'Blank tile', 'Up to six buttons of your own', () =>
        addBlank(app, (colors) => buttonTile('New tile', 'default', colors, [])),
      ),
      folderInView(app).length < MAX_FOLDER_DEPTH &&
        row(badge(mdiFolderOutline), 'Folder', 'A menu within the menu', () =>
          addBlank(app, (colors) => ({
            payload: { title: 'New folder', icon: 'list', ...colors },
            tiles: [],
          })),
        ),
    ),
    section('Widgets', kinds(app, 'widget')),
    section('Panels', kinds(app, 'panel')),
  ],
}));

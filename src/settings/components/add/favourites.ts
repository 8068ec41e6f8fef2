// Browsing a hub by area, and ticking the entities that get a tile of their own.
import { without } from '../../../pkjs/text/json';
import type { App } from '../../app/app';
import { listAround, moveTile, tileAt, type TileRef } from '../../model/tiles';
import { copyOf, listAt, setAt, textAt, treeAt, type Tree } from '../../model/tree';
import type { Listed } from '../../sources/hubs/socket';
import { type Child, fill, h } from '../../ui/dom';
import { searchBox } from '../../ui/inputs';
import { button, card, counted, fold, hint, lines, notice } from '../../ui/parts';
import { screen } from '../shell/screen';
import { hasRoom, remove } from '../tiles/tile-actions';
import { entityListerOf } from './hub-access';

const MOST_FOUND = 100;
const NARROWING = ['area', 'label', 'entity'];

/** The place of the tile itself if it lists entities, or else of one beside it that does. */
function holderOf(tree: Tree, at: TileRef): number {
  const { tiles, index } = listAround(tree, at);
  const holds = (place: number): boolean =>
    listAt(tiles[place], ['hub', 'entities']).length > 0 &&
    textAt(tiles[place], ['hub', 'url']) === textAt(tiles[index], ['hub', 'url']);
  return [index, ...tiles.keys()].find(holds) ?? -1;
}

function keep(app: App, at: TileRef, entities: string[]): void {
  const folder = at.slice(0, -1);
  const holder = holderOf(app.draft.tree, at);
  // An empty list would show the whole hub.
  if (!entities.length) {
    if (holder < 0) return app.back();
    if (holder === at[folder.length]) return app.say('Keep at least one, or delete the tile.');
    return remove(app, [...folder, holder]);
  }
  if (holder < 0 && !hasRoom(app, folder, 1)) return;
  app.edit((tree) => {
    const { tiles, index } = listAround(tree, at);
    if (holder >= 0) return setAt(tiles, [holder, 'hub', 'entities'], entities);
    const tile = copyOf(tileAt(tree, at));
    tile.hub = { ...without(treeAt(tile, ['hub']), NARROWING), entities };
    tile.payload = { ...treeAt(tile, ['payload']), title: 'Favourites', icon: 'star' };
    const wasFirst = at.length === 1 && Number(tree.default_idx) === index;
    moveTile(tree, [...folder, tiles.push(tile) - 1], index);
    if (wasFirst) tree.default_idx = index;
  });
  app.go(app.trail.slice(0, at.length), { text: 'Save sends them to the watch.', undoable: true });
}

export const favourites = screen('favourites', (app, { tile }) => {
  const { tree } = app.draft;
  const before = listAt(listAround(tree, tile).tiles, [
    holderOf(tree, tile),
    'hub',
    'entities',
  ]).map(String);
  const ticked = new Set(before);
  const list = h('div', { role: 'status' }, hint('Connecting…'));
  const apply = (): void => keep(app, tile, [...ticked]);
  const done = button('Done', apply, 'primary floating');
  let all: Listed[] = [];

  function entityRow({ id, name, detail }: Listed): HTMLElement {
    function onchange(): void {
      if (!ticked.delete(id)) ticked.add(id);
      done.textContent = `Keep ${counted(ticked.size, 'favourite')}`;
    }
    const box = h('input', { type: 'checkbox', class: 'tick', checked: ticked.has(id), onchange });
    return h('label', { class: 'row' }, lines(name, detail), box);
  }

  function place(name: string, index: number): Child {
    const members = all.filter((each) => each.place === name);
    const element = fold(name, lines(name, `${members.length}`), false);
    element.addEventListener('toggle', () => element.append(...members.map(entityRow)), {
      once: true,
    });
    element.toggleAttribute('open', index === 0);
    return element;
  }

  function show(query = ''): void {
    const words = query.toLowerCase().match(/\S+/g);
    const found = all.filter((each) =>
      words?.every((word) => `${each.name} ${each.id} ${each.place}`.toLowerCase().includes(word)),
    );
    const places = [...new Set(all.map((each) => each.place))];
    const count = words
      ? `${found.length} of ${all.length} match.`
      : `Connected: ${all.length} to pick from.`;
    fill(
      list,
      h('h2', {}, count),
      card(words ? found.slice(0, MOST_FOUND).map(entityRow) : places.map(place)),
    );
  }

  const search = searchBox('Search', show);
  entityListerOf(app, tile)?.().then(
    (listed) => {
      all = listed;
      list.removeAttribute('role');
      show(search.value);
    },
    ({ message }: Error) => fill(list, notice('error', message)),
  );
  app.unsaved = { isPending: () => `${[...ticked]}` !== `${before}`, apply };
  return { title: 'Favourites', content: [h('div', { class: 'search' }, search), list, done] };
});

import type { Document, Tile } from '../../../pkjs/document/model';
import { linkFolders, tileOnPath } from '../../../pkjs/document/model/tree';
import { findHomeAssistant, type HomeAssistant } from '../../../pkjs/settings/home-assistant';
import type { Entity } from '../../../pkjs/settings/page-data';
import { settled } from '../../model/draft';
import { putButton, tileAt, tilePath } from '../../model/tiles';
import { iconFor } from '../../preview/tile-icon';
import {
  addEntities,
  byTile,
  entityButtonsIn,
  entityIcon,
  findEntities,
} from '../../sources/entity';
import { fill, h } from '../../ui/dom';
import { searchBox } from '../../ui/inputs';
import { badge, button, card, hint, lines, notice } from '../../ui/parts';
import { screen } from '../shell/screen';
import { addTiles } from '../tiles/tile-actions';

// A home may have thousands. More rows than this are slow to draw, and no quicker than typing.
const MOST_SHOWN = 60;

function entityRow(
  entity: Entity,
  chosen: boolean,
  choose: (chosen: boolean) => void,
): HTMLElement {
  const box: HTMLInputElement = h('input', {
    type: 'checkbox',
    class: 'tick',
    checked: chosen,
    onchange: () => choose(box.checked),
  });
  return h(
    'label',
    { class: 'row' },
    badge(iconFor({}, entityIcon(entity))),
    lines(entity[1], entity[0]),
    box,
  );
}

export const entityPicker = screen('entities', (app, { target }) => {
  const title = 'Home Assistant';
  const document = settled(app.draft.tree) as unknown as Document;
  const home = Array.isArray(document.tiles) ? findHomeAssistant(linkFolders(document)) : undefined;
  if (!home)
    return {
      title,
      content: notice(
        'warning',
        'The tile that held its address and token is gone. Add Home Assistant again.',
      ),
    };

  const chosen = new Set<Entity>();
  const add = (): void =>
    addTiles(app, byTile([...chosen]).length, (tree) => addEntities(tree, home, [...chosen]));
  const adder = button('Add', add, 'primary floating');
  adder.hidden = true;
  app.unsaved = { isPending: () => chosen.size > 0, apply: add };

  function choose(entity: Entity, isChosen: boolean): void {
    if (isChosen) chosen.add(entity);
    else chosen.delete(entity);
    adder.hidden = chosen.size === 0;
    adder.textContent = chosen.size === 1 ? 'Add 1 entity' : `Add ${chosen.size} entities`;
  }

  /** For one button, a lock or a door is listed once for each action. */
  function rowsOf(entity: Entity): HTMLElement[] {
    if (!target) return [entityRow(entity, chosen.has(entity), (on) => choose(entity, on))];
    const buttons = entityButtonsIn(
      document,
      tileOnPath(document, tilePath(target.tile)).tile as Tile,
      home as HomeAssistant,
      entity,
    );
    return buttons.map((made) =>
      entityRow([entity[0], made.label, entity[2], entity[3]], false, () => {
        app.edit((tree) => putButton(tileAt(tree, target.tile), target.button, made));
        app.back();
      }),
    );
  }

  const list = card();
  const count = hint();
  count.setAttribute('role', 'status');
  function show(query: string): void {
    const found = findEntities(app.data.entities ?? [], query);
    fill(list, found.slice(0, MOST_SHOWN).flatMap(rowsOf));
    count.textContent =
      found.length > MOST_SHOWN
        ? `Showing ${MOST_SHOWN} of ${found.length}. Search for more.`
        : `${found.length} found.`;
  }
  show('');
  const search = searchBox('Search entities', show, 'Search by name or id');
  return {
    title,
    content: [
      h('div', { class: 'pinned' }, h('div', { class: 'search' }, search), count),
      list,
      adder,
    ],
  };
});

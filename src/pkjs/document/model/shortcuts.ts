// The tiles that `quick_launch` and `glance` name.
import type { Document, Shortcut, Tile } from '.';
import { listsOf, titleOf, type TileList } from './tree';

export interface Step {
  list: TileList;
  place: number;
}

/** The steps to the tile, from the menu's on; or else the title that names not one tile. */
export type Found = { tile: Tile; steps: Step[] } | { title: string; count: number; step: number };

export function findTile(document: Document, { tile = [] }: Shortcut): Found {
  const lists = listsOf(document);
  const titles = ([] as string[]).concat(tile);
  const steps: Step[] = [];
  let list: TileList | undefined = lists[0];
  for (const title of titles) {
    const tiles: Tile[] = list?.tiles ?? [];
    const places = tiles.map((_, place) => place).filter((each) => titleOf(tiles[each]) === title);
    if (!list || places.length !== 1) return { title, count: places.length, step: steps.length };
    const id: number = list.before + places[0] + 1;
    steps.push({ list, place: places[0] });
    list = lists.filter((each) => each.id === id)[0];
  }
  const last = steps[steps.length - 1];
  return last ? { tile: last.list.tiles[last.place], steps } : { title: '', count: 0, step: 0 };
}

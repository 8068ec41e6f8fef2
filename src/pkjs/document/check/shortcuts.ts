// A shortcut acts with no screen to choose on, so what it names must be there, and only once.
import { BUTTON_NAMES, LAUNCH_BUTTONS, type Document, type Shortcut, type Tile } from '../model';
import { findTile } from '../model/shortcuts';
import { everyTile, foldersAround, titleOf } from '../model/tree';
import type { Path } from '../problem';
import type { Findings } from './normalise';

function whereElse(document: Document, title: string): string {
  const [found] = everyTile(document).filter(({ tile }) => titleOf(tile) === title);
  const titles = found && foldersAround(found.tile).map(titleOf).concat(title);
  return titles ? `; did you mean ${JSON.stringify(titles)}?` : '';
}

function isList(tile: Tile): boolean {
  return 'tiles' in tile || ('hub' in tile && !tile.hub.entity);
}

function buttonFault(tile: Tile, { button }: Shortcut): string | undefined {
  if (!button) return undefined;
  if (isList(tile)) return 'a folder has no buttons; leave this out to open it';
  if (!('buttons' in tile)) {
    return /_hold$/.test(button) ? 'only a tile of buttons has a second layer' : undefined;
  }
  const isShown =
    tile.payload.texts[BUTTON_NAMES.indexOf(button)] && tile.buttons[button].type !== 3;
  return isShown ? undefined : `"${titleOf(tile)}" does not use this button`;
}

export function checkShortcuts(document: Document, { errors, warnings }: Findings): void {
  function check(shortcut: Shortcut | undefined, path: Path): Tile | undefined {
    if (!shortcut) return undefined;
    const found = findTile(document, shortcut);
    if ('title' in found) {
      const { title, count, step } = found;
      const where = step ? 'in that folder' : 'in the menu';
      const cause = count
        ? `${count} tiles ${where} are titled "${title}"; rename one`
        : `no tile ${where} is titled "${title}"${whereElse(document, title)}`;
      errors.push({
        segments: path.concat('tile', Array.isArray(shortcut.tile) ? step : []),
        cause,
      });
      return undefined;
    }
    const cause = buttonFault(found.tile, shortcut);
    if (cause) errors.push({ segments: path.concat('button'), cause });
    return found.tile;
  }

  const { quick_launch = {}, glance } = document;
  if (quick_launch.tile !== undefined) check(quick_launch, ['quick_launch']);
  else if (quick_launch.button) {
    errors.push({ segments: ['quick_launch', 'tile'], cause: 'is missing or empty' });
  }
  for (const name of LAUNCH_BUTTONS) check(quick_launch[name], ['quick_launch', name]);
  const shown = check(glance, ['glance']);
  if (shown && isList(shown)) {
    warnings.push({ segments: ['glance', 'tile'], cause: 'a folder has no value to show' });
  }
}

import paths from 'virtual:icons';
import type { Json } from '../../pkjs/document/model';
import { compiledIcon, customIconUrl } from '../../pkjs/icons/keys';
import { type Color, colorFromHex, colorToHex, inkOn } from '../../pkjs/scene/color';
import { textAt, type Tree, treeAt } from '../model/tree';
import { glyph, h } from '../ui/dom';
import { badge } from '../ui/parts';

/** The icon that the watch would show for a key. */
export function iconFor(tree: Tree, key: string): Element {
  const name = compiledIcon(key);
  const compiled = glyph(paths[name ?? 'default']);
  const url = name
    ? undefined
    : customIconUrl(key, treeAt(tree, ['icons']) as Record<string, string>);
  if (!url) return compiled;
  const picture: HTMLElement = h('img', {
    class: 'glyph',
    alt: '',
    loading: 'lazy',
    referrerpolicy: 'no-referrer',
    src: url,
    onerror: () => picture.replaceWith(compiled),
  });
  return picture;
}

export function colorOf(tile: Json, key: 'color' | 'highlight'): Color {
  return colorFromHex(textAt(tile, ['payload', key]));
}

/** CSS for a surface of a colour, with the ink that the watch would choose. */
export function paint(color: Color): string {
  return `background:${colorToHex(color)};color:${colorToHex(inkOn(color))};`;
}

export function iconChip(tree: Tree, key: string, color: Color): HTMLElement {
  return badge(iconFor(tree, key), paint(color));
}

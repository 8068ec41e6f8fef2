import { GLYPH_CODES } from '../../src/pkjs/icons/glyphs';
import { ICON_NAMES, ICON_SIZES } from '../../src/pkjs/icons/table';
import { WIRE } from '../../src/pkjs/link/wire';
import { INK } from '../../src/pkjs/scene/color';
import { FONTS } from '../../src/pkjs/scene/fonts';
import { LAYOUT } from '../../src/pkjs/scene/layout';
import { VALUE_MARK } from '../../src/pkjs/scene/model';
import { SCENE_FORMAT } from '../../src/pkjs/scene/pack/format';
import { LONGEST_PACKED_ICON } from './icon-packing';

function header(sources: string, parts: string[]): string {
  const opening = `// Derived from ${sources} by \`npm run derive\`.\n// clang-format off\n#pragma once`;
  return [opening, ...parts].join('\n\n') + '\n';
}

function cEnum(prefix: string, members: [string, number][]): string {
  const constant = (name: string): string => name.replace(/([a-z])([A-Z])/g, '$1_$2').toUpperCase();
  const lines = members.map(([name, value]) => `  ${prefix}_${constant(name)} = ${value},\n`);
  return `enum {\n${lines.join('')}};`;
}

const numbered = (names: string[]): [string, number][] =>
  [...names, 'COUNT'].map((name, place) => [name, place]);

export function wireHeader(): string {
  const groups = {
    ...WIRE,
    ...SCENE_FORMAT,
    PALETTE: { INK },
    TEXT: { VALUE_MARK: VALUE_MARK.charCodeAt(0) },
  };
  return header(
    'src/pkjs/link/wire.ts and src/pkjs/scene',
    Object.entries(groups).map(([prefix, members]) => cEnum(prefix, Object.entries(members))),
  );
}

export function iconHeader(): string {
  return header('src/pkjs/icons/table.ts', [
    `#define ICON_SIZES {${ICON_SIZES.join(', ')}}`,
    `#define ICON_LARGEST ${Math.max(...ICON_SIZES)}`,
    `#define ICON_LONGEST_PACKED ${LONGEST_PACKED_ICON}`,
    `#define ICON_STRIDE ${ICON_SIZES.reduce((sum, size) => sum + (size * size) / 8, 0)}`,
    cEnum('ICON', [
      ...numbered(ICON_NAMES).slice(0, -1),
      ['FIRST_GLYPH', ICON_NAMES.length],
      ['COUNT', ICON_NAMES.length + GLYPH_CODES.length],
    ]),
  ]);
}

export function fontHeader(): string {
  const fonts = Object.values(FONTS);
  return header('src/pkjs/scene/fonts.ts', [
    `#define FONT_KEYS {${fonts.map(({ key }) => `FONT_KEY_${key}`).join(', ')}}`,
    `#define FONT_HEIGHTS {${fonts.map(({ lineHeight }) => lineHeight).join(', ')}}`,
    `#define FONT_SAGS {${fonts.map(({ sag }) => sag).join(', ')}}`,
    cEnum('FONT', numbered(Object.keys(FONTS))),
  ]);
}

export function layoutHeader(): string {
  const bySize = ([small, large]: number[]): string => `IF_LARGE_ELSE(${large}, ${small})`;
  const byShape = (sizes: number[]): string =>
    sizes.length > 2
      ? `PBL_IF_ROUND_ELSE(${bySize(sizes.slice(2))}, ${bySize(sizes)})`
      : bySize(sizes);
  const lines = Object.entries(LAYOUT).map(([name, sizes]) => `#define ${name} ${byShape(sizes)}`);
  return header('src/pkjs/scene/layout.ts', [lines.join('\n')]);
}

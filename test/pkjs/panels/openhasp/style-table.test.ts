// The table of styles in docs/openhasp.md against what the styles do.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { STYLE_NAMES } from '../../../../src/pkjs/panels/openhasp/tree/styles';
import { OBJECT_TYPES } from '../../../../src/pkjs/panels/openhasp/tree/types';
import { benchPlate } from './bench';

const rows = [
  ...readFileSync('docs/openhasp.md', 'utf8').matchAll(
    /^\| (`.*?) \| (exact|approximated|ignored) /gm,
  ),
];

function effectsOf(name: string) {
  const covers = (pattern: string) => new RegExp(`^${pattern.replace('*', '.+')}$`).test(name);
  return rows
    .filter(([, cell]) => cell.replaceAll(/[`\s]/g, '').split(',').some(covers))
    .map((row) => row[2]);
}

/** With those set that others show only through. */
const EVERY_TYPE = OBJECT_TYPES.map((obj, place) => ({
  id: place + 1,
  obj,
  src: 'L:/a.png',
  value_str: 'a',
  outline_width: 1,
  bg_grad_color: 'red',
}));

function hasEffect(name: string) {
  const plate = benchPlate(EVERY_TYPE);
  const shown = () =>
    JSON.stringify(
      plate
        .elements()
        .map((element) => [element, element.kind === 'picture' && element.bitmap(1, 1)]),
    );
  const before = shown();
  return [0, 7].some((value) => {
    const suffixes = ['', '01', '10', '20', '40', '50'];
    plate.run(
      ...EVERY_TYPE.flatMap(({ id }) =>
        suffixes.map((suffix) => `p1b${id}.${name}${suffix}=${value}`),
      ),
    );
    return shown() !== before;
  });
}

describe('the table of styles', () => {
  it('says of each property once whether it has an effect', () => {
    const documented = STYLE_NAMES.map((name) => [
      name,
      effectsOf(name).map((effect) => effect !== 'ignored'),
    ]);
    expect(documented).toEqual(STYLE_NAMES.map((name) => [name, [hasEffect(name)]]));
  });

  it('names no other', () => {
    const named = rows.flatMap(([, cell]) => cell.match(/(?<=`)\w+(?=`)/g) ?? []);
    expect(STYLE_NAMES).toEqual(expect.arrayContaining(named));
  });
});

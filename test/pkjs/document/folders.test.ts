import { expect, test } from 'vitest';
import { everyTile, foldersAround, titleOf } from '../../../src/pkjs/document/model/tree';
import { readDocument } from '../../../src/pkjs/document/read';
import { reopenDocument } from '../../../src/pkjs/document/reopen';
import { buttonTile, documentOf, folder, rooms } from '../../support/tiles';

const lamp = buttonTile('Lamp', ['on']);
const toggle = { payload: { title: 'Fan' }, widget: { kind: 'toggle', write: { url: 'fan' } } };
const HOME = [folder('Hall', [lamp, toggle]), buttonTile('Twin', ['a']), buttonTile('Twin', ['b'])];
const nested = (depth: number): object => (depth ? folder(`${depth}`, [nested(depth - 1)]) : lamp);

function problems(tiles: object[], rest: object = {}) {
  const read = readDocument(JSON.stringify(documentOf(tiles, rest)));
  const lines = (all: typeof read.warnings) => all.map(({ path, cause }) => `${path}: ${cause}`);
  return { errors: read.ok ? [] : lines(read.errors), warnings: lines(read.warnings) };
}

test('folders go 4 deep, with 255 tiles in each and 2,000 in all', () => {
  const full = (count: number) => folder('Full', rooms(count).tiles);
  expect(problems([nested(4)])).toEqual({ errors: [], warnings: [] });
  expect(problems([nested(5)]).errors).toEqual([
    `${'tiles[0].'.repeat(5)}tiles: folders go 4 deep at most`,
  ]);
  expect(problems([full(256)]).errors).toEqual([
    'tiles[0].tiles: 256 entries, but the limit is 255',
  ]);
  expect(problems([...Array(8).fill(full(249)), lamp]).errors).toEqual([
    'tiles: 2001 tiles with those in folders, but the limit is 2000',
  ]);
});

test('a tile in a folder is checked as any other, under its own path', () => {
  const odd = buttonTile('Odd', ['on'], {}, { icon_keys: ['blub'] });
  const hidden = { payload: { texts: [''] }, buttons: { up: { type: 0 } } };
  const topic = buttonTile('Topic', ['on'], { up: { url: undefined, topic: 't' } });
  const withBroker = folder('B', [topic], { mqtt: { url: 'ws://127.0.0.1' } });
  const { errors, warnings } = problems([folder('A', [hidden, odd, topic, withBroker])]);
  expect(errors).toEqual([]);
  expect(warnings.map((line) => line.split(':')[0])).toEqual([
    'tiles[0].tiles[1].payload.icon_keys[0]',
    'tiles[0].tiles[2].buttons.up.topic',
  ]);
  expect(problems([{ ...lamp, tiles: [lamp] }]).errors).toEqual([
    'tiles[0]: has both "buttons" and "tiles"; keep only one',
  ]);
});

test('a stored document opens as it was read', () => {
  const red = { payload: { title: 'Red', color: 'a00' }, tiles: [toggle, nested(3)] };
  const text = JSON.stringify(documentOf([...HOME, red]));
  const read = readDocument(text);
  const outline = (document: ReturnType<typeof reopenDocument>) =>
    everyTile(document).map(({ tile }) => [JSON.stringify(tile), foldersAround(tile).map(titleOf)]);
  expect(outline(reopenDocument(text))).toEqual(read.ok && outline(read.document));
});

test('what 1.0.0 stored under a stray "tiles" makes no folder', () => {
  const [tile] = reopenDocument(JSON.stringify([{ ...lamp, tiles: [lamp] }])).tiles;
  expect(Object.keys(tile)).toEqual(['payload', 'buttons']);
});

test.each([
  [{ tile: 'Nope' }, 'tile: no tile in the menu is titled "Nope"'],
  [{ tile: 'Lamp' }, 'tile: no tile in the menu is titled "Lamp"; did you mean ["Hall","Lamp"]?'],
  [{ tile: ['Hall', 'Nope'] }, 'tile[1]: no tile in that folder is titled "Nope"'],
  [{ tile: ['Hall', 'Lamp', 'X'] }, 'tile[2]: no tile in that folder is titled "X"'],
  [{ tile: 'Twin' }, 'tile: 2 tiles in the menu are titled "Twin"; rename one'],
  [{ button: 'up' }, 'tile: is missing or empty'],
  [{ tile: ['Hall', 'Lamp'], button: 'down' }, 'button: "Lamp" does not use this button'],
  [{ tile: 'Hall', button: 'up' }, 'button: a folder has no buttons; leave this out to open it'],
  [
    { tile: ['Hall', 'Fan'], button: 'up_hold' },
    'button: only a tile of buttons has a second layer',
  ],
])('a shortcut of %j is an error', (shortcut, error) => {
  expect(problems(HOME, { quick_launch: shortcut }).errors).toEqual([`quick_launch.${error}`]);
  expect(problems(HOME, { quick_launch: { up: shortcut } }).errors).toEqual([
    `quick_launch.up.${error}`,
  ]);
  expect(problems(HOME, { glance: shortcut }).errors).toEqual([`glance.${error}`]);
});

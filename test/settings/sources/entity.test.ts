import { expect, test } from 'vitest';
import { BUTTON_NAMES, type ButtonTile, type StatusButton } from '../../../src/pkjs/document/model';
import { findHomeAssistant } from '../../../src/pkjs/settings/home-assistant';
import type { Entity } from '../../../src/pkjs/settings/page-data';
import { interpret } from '../../../src/pkjs/values/interpret';
import { addEntities, entityButtonsIn } from '../../../src/settings/sources/entity';
import { accepted } from '../../pkjs/document/fixtures';
import { tile } from '../visit';

test("an entity on another device's tile signs in as Home Assistant's tile does", () => {
  const headers = { Authorization: 'Bearer home' };
  const document = accepted({
    tile_globals: true,
    base_url: 'http://nas.local/',
    auth: { type: 'bearer', token: 'nas' },
    tiles: [
      tile('NAS'),
      {
        ...tile('Home', { url: 'services/light/toggle' }),
        base_url: 'http://ha.local/api/',
        headers,
      },
    ],
  });
  const home = findHomeAssistant(document)!;
  expect(entityButtonsIn(document, document.tiles[0], home, ['scene.a', 'A'])[0].button).toEqual({
    type: 0,
    method: 'POST',
    url: 'http://ha.local/api/services/scene/turn_on',
    headers,
    data: { entity_id: 'scene.a' },
  });
});

function buttonsFor(...entities: Entity[]) {
  const tree = { base_url: 'http://ha.local:8123/', tiles: [] };
  addEntities(tree, findHomeAssistant(accepted(tree))!, entities);
  return (accepted(tree).tiles as ButtonTile[]).map(({ payload, buttons }) =>
    BUTTON_NAMES.flatMap((name, slot) =>
      payload.texts[slot] ? [{ label: payload.texts[slot], ...buttons[name] }] : [],
    ),
  );
}

test.each<[Entity, string[], string[]]>([
  [
    ['lock.a', 'Front'],
    ['Unlock Front', 'Lock Front'],
    ['lock/unlock', 'lock/lock'],
  ],
  ...(
    [
      ['cover.a', 'Left', '', 'garage'],
      ['cover.a', 'Left', '', 'gate'],
      ['cover.a', 'Left', '', 'door'],
      ['cover.garage_left', 'Left'],
    ] as Entity[]
  ).map((entity): [Entity, string[], string[]] => [
    entity,
    ['Open Left', 'Close Left'],
    ['cover/open_cover', 'cover/close_cover'],
  ]),
])('%j asks first, with a button for each action', (entity, labels, services) => {
  expect(buttonsFor(entity)).toMatchObject([
    labels.map((label, i) => ({ label, url: `api/services/${services[i]}`, confirm: true })),
  ]);
});

test("a blind by the door just toggles, and a lock's buttons share a tile", () => {
  const blind: Entity = ['cover.door', 'Door', '', 'blind'];
  const tiles = buttonsFor(blind, ['light.a', 'A'], ['lock.b', 'B']);
  expect(tiles.map((each) => each.map(({ label }) => label))).toEqual([
    ['Door', 'A'],
    ['Unlock B', 'Lock B'],
  ]);
  expect(tiles[0][0]).not.toHaveProperty('confirm');
});

test('a password is not shown', () => {
  const [[button]] = buttonsFor(['text.wifi', 'Wi-Fi', '', 'password']);
  const shown = interpret((button as StatusButton).status, '{"state":"hunter2"}', 0);
  expect(shown).toMatchObject({ value: { text: '***' } });
});

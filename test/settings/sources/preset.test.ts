import { expect, test } from 'vitest';
import type { Document } from '../../../src/pkjs/document/model';
import { readDocument } from '../../../src/pkjs/document/read';
import { inheritedBy } from '../../../src/pkjs/sources/scope';
import { settled } from '../../../src/settings/model/draft';
import type { Tree } from '../../../src/settings/model/tree';
import {
  addPreset,
  devicesOf,
  firstAnswer,
  presetsOf,
  tidyAnswer,
} from '../../../src/settings/sources/preset';
import { readPresets } from '../../../tools/build/presets';
import { tile } from '../visit';

const PRESETS = presetsOf(readPresets());

/** Where a tile's requests go and what they carry, with the variables filled in. */
function effectOf(tree: Tree, index: number) {
  const document = tree as unknown as Document;
  const { base, headers, variables, auths, broker } = inheritedBy(document, document.tiles[index]);
  const auth = auths.find((each) => each.auth && each.base === base)?.auth;
  const { buttons, widget, panel } = (tree.tiles as Tree[])[index];
  const text = JSON.stringify({ base, headers, auth, broker, buttons, widget, panel });
  return text.replace(/<<(\w+)>>/g, (typed, name) => String(variables[name] ?? typed));
}

test('presets have names of their own', () => {
  const names = PRESETS.map(({ name }) => name);
  expect(names).toContain('Home Assistant');
  expect(names).toEqual([...new Set(names)]);
});

test.each(PRESETS)(
  '$file does in any document what its example does, and harms no tile',
  (preset) => {
    const tree = settled({
      base_url: 'http://mine.local/',
      headers: { Authorization: 'Basic bWluZQ==' },
      variables: { address: 'mine' },
      tiles: [{ ...tile('Mine', { url: '<<address>>' }), base_url: 'http://dormant.local/' }],
    } as Tree);
    const before = effectOf(tree, 0);
    addPreset(tree, preset, 'Other', { address: 'other.local' });
    const first = (tree.tiles as Tree[]).length;
    addPreset(tree, preset, '', preset.examples);

    expect(readDocument(JSON.stringify(tree))).toMatchObject({ ok: true });
    expect(effectOf(tree, 0)).toBe(before);
    for (const index of (preset.document.tiles as Tree[]).keys()) {
      expect(effectOf(tree, first + index)).toBe(effectOf(preset.document, index));
    }
  },
);

test.each([
  [' 10.0.0.2 ', 'http://a.local:8123', 'http://10.0.0.2:8123'],
  ['10.0.0.2:80/', 'http://a.local:8123', 'http://10.0.0.2:80'],
  ['HTTPS://home.example/', 'http://a.local:8123', 'https://home.example'],
  ['nas.local', 'ws://a.local:9001/mqtt', 'ws://nas.local:9001/mqtt'],
  [' a/b/ ', 'kitchen', 'a/b/'],
])('takes the answer %j, for an example %j, as %j', (answer, example, tidy) => {
  expect(tidyAnswer(answer, example)).toBe(tidy);
});

test('lists each device once, with its variants inside', () => {
  const devices = devicesOf(PRESETS);
  const filesOf = (wanted: string) =>
    devices
      .filter(({ name }) => name.startsWith(wanted))
      .map(({ variants }) => variants.map(({ preset }) => preset.file));
  expect(filesOf('Shelly')).toEqual([['shelly-gen2', 'shelly-gen1']]);
  expect(filesOf('Tasmota')).toEqual([['tasmota', 'tasmota-mqtt', 'tasmota-light']]);
  expect(filesOf('Philips Hue')).toEqual([['hue']]);
});

test("starts no field with a guess, but only with a public service's own address", () => {
  const examples = ['http://wled.local', 'your-secret-topic', 'https://ntfy.sh', '0'];
  expect(examples.map(firstAnswer)).toEqual(['', '', 'https://ntfy.sh', '']);
});

test.each([
  ['http://10.0.0.2:8123/profile/security', 'http://10.0.0.2:8123'],
  ['10.0.0.2:8123/lovelace/0?edit=1', 'http://10.0.0.2:8123'],
  ['https://ha.example/api/', 'https://ha.example'],
  ['https://home.example/domoticz/#/Dashboard', 'https://home.example/domoticz'],
  ['http://wled.local/index.htm', 'http://wled.local'],
  ['http://api/apiary', 'http://api/apiary'],
  ['http://me:a#b@hub.local/?', 'http://me:a#b@hub.local'],
])('%s, copied from a browser, is the device at %s', (typed, address) => {
  expect(tidyAnswer(typed, 'http://hub.local:8123')).toBe(address);
});

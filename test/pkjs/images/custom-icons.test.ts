import { describe, expect, test } from 'vitest';
import { displayNamed, DISPLAYS } from '../../../src/pkjs/scene/display';
import type { Bitmap } from '../../../src/pkjs/scene/model';
import type { Answer } from '../../../src/sim/net/types';
import { startServer } from '../../support/http';
import { startPhone } from '../../support/phone';
import { PHONES } from '../../support/remote';
import { startSim, type Sim, type SimOptions } from '../../support/sim';
import { BASE, buttonTile, documentOf } from '../../support/tiles';
import { draw, NOTHING, pngOf, rings } from './pictures';

const TARGET = pngOf(rings(200, NOTHING, [0.5, [255, 0, 255]], [1, [0, 255, 0]]));
const dataUri = (png: Buffer) => `data:image/png;base64,${png.toString('base64')}`;

function withIcon(key: string, rest = {}) {
  const tile = buttonTile('Remote', ['Lamp'], {}, { icon_keys: [key, '', '', '', '', '', ''] });
  return documentOf([tile], { open_default: true, ...rest });
}

function countOf(sim: Sim, color: string) {
  const { width, height } = sim.watch.display;
  const picture = sim.picture();
  const isIt = (_: unknown, at: number) =>
    picture.colorAt(at % width, Math.floor(at / width)) === color;
  return Array.from({ length: width * height }).filter(isIt).length;
}

async function screenWith(config: object, options: SimOptions = {}) {
  const sim = await startSim({ config, ...options });
  await sim.steps('settle');
  return sim.picture().png().toString('base64');
}

describe('on the watch', () => {
  test.each(PHONES)('%s downloads an icon once, and shows it in later launches', async (phone) => {
    const server = await startServer(() => ({ body: TARGET }));
    const sim = await startSim({ config: withIcon(`${server.url}/icon.png`), phone });
    await sim.steps('settle');
    expect(countOf(sim, '#ff00ff')).toBeGreaterThan(80);
    await sim.steps('relaunch settle');
    expect(countOf(sim, '#ff00ff')).toBeGreaterThan(80);
    expect(server.requests).toHaveLength(1);
  });

  test.each(DISPLAYS)(
    '$name draws it at its size, and the default for a failure',
    async ({ name, large }) => {
      const options = { platform: name, http: () => ({ status: 404 }) };
      const side = large ? 32 : 24;
      const block = (clear: (x: number) => boolean) =>
        dataUri(pngOf(draw(96, 96, (x) => (clear(x) ? NOTHING : [9, 9, 9]))));
      const inkOf = async (uri: string) => {
        const sim = await startSim({
          config: withIcon('0a1b2c3d', { icons: { '0a1b2c3d': uri } }),
          ...options,
        });
        await sim.steps('settle');
        return countOf(sim, '#000000');
      };
      const more = (await inkOf(block((x) => x < 24))) - (await inkOf(block((x) => x < 72)));
      expect(Math.abs(more)).toBe((side * side) / 2);
      expect(await screenWith(withIcon(`${BASE}gone.png`), options)).toBe(
        await screenWith(withIcon('unknown'), options),
      );
    },
  );
});

describe('on the phone', () => {
  const ENTRY = `export * from './src/pkjs/images/custom-icons'; export * from './src/pkjs/document/store';`;
  type Exports = typeof import('../../../src/pkjs/images/custom-icons') &
    typeof import('../../../src/pkjs/document/store');
  const URL = `${BASE}icon.png`;

  async function launch(answer: Answer, storage = new Map<string, string>()) {
    const asked: string[] = [];
    const http = ({ url }: { url: string }) => (asked.push(url), answer);
    const phone = await startPhone<Exports>(ENTRY, {
      http,
      state: { phone: storage } as SimOptions['state'],
    });
    const { currentDocument, saveDocument, loadCustomIcon } = phone.exports;
    const save = (url: string) => saveDocument(JSON.stringify(withIcon(url)));
    if (!currentDocument()) save(URL);
    const load = (url = URL, platform = 'basalt') =>
      phone.result<Bitmap | undefined>((done) =>
        loadCustomIcon(currentDocument()!.document(), url, displayNamed(platform)!, done),
      );
    return {
      phone,
      asked,
      storage,
      save,
      load,
      problems: () => structuredClone(phone.exports.iconProblems()),
    };
  }

  test.each([
    ['404 Not Found', { status: 404 }],
    ['Not a PNG or JPEG', { body: '<svg/>' }],
    ['Picture is all transparent', { body: pngOf(draw(4, 4, () => NOTHING)) }],
  ])('"%s" is kept for the settings page until the icon works', async (cause, answer) => {
    const first = await launch(answer);
    expect([await first.load(), await first.load()]).toEqual([undefined, undefined]);
    expect(first.asked).toHaveLength(1);
    const second = await launch({ body: TARGET }, first.storage);
    expect(second.problems()).toEqual([{ url: URL, cause }]);
    expect(await second.load()).toMatchObject({ width: 24 });
    expect(second.problems()).toEqual([]);
  });

  test('a problem goes with its icon', async () => {
    const { load, save, problems } = await launch({ status: 500 });
    await load();
    save('bulb');
    expect(problems()).toEqual([]);
  });

  test('two that wait share a download, and another watch gets its own conversion', async () => {
    const { load, asked } = await launch({ body: TARGET, delay: 500 });
    const [one, other] = await Promise.all([load(), load()]);
    expect([other, asked.length]).toEqual([one, 1]);
    expect(await load(URL, 'aplite')).toMatchObject({ depth: 1 });
  });

  test.each(['{', '[]', '{"k":1}'])('storage that reads %s is survived', async (text) => {
    const { load } = await launch(
      { body: TARGET },
      new Map([
        ['v1:icons', text],
        ['v1:icon-problems', text],
      ]),
    );
    expect(await load()).toMatchObject({ width: 24 });
  });

  test('a cut entry is fetched again, and full storage costs only the keeping', async () => {
    const first = await launch({ body: TARGET });
    const icon = await first.load();
    first.storage.set('v1:icons', first.storage.get('v1:icons')!.slice(0, -30) + '"}');
    const second = await launch({ body: TARGET }, first.storage);
    second.phone.storageQuota = 0;
    expect([await second.load(), await second.load(), second.asked.length]).toEqual([
      icon,
      icon,
      1,
    ]);
  });

  test('only the newest 256 are kept', async () => {
    const { load, storage } = await launch({ body: pngOf(rings(18, NOTHING, [1, [0, 0, 0]])) });
    for (let i = 0; i < 260; i++) await load(`${BASE}${i}.png`);
    expect(Object.keys(JSON.parse(storage.get('v1:icons')!))).toHaveLength(256);
  });
});

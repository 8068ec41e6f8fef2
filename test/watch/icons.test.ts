import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ICON_SIZES, ICONS } from '../../src/pkjs/icons/table';
import { BLACK, WHITE } from '../../src/pkjs/scene/color';
import { resourcesFor } from '../../src/sim/sdk/manifest';
import { glyphNames } from '../../tools/derive/glyphs';
import { rasters } from '../../tools/derive/icons';
import { startSim } from '../support/sim';
import { documentOf } from '../support/tiles';
import { scriptedPhone } from './scripted-phone';

const toggle = { kind: 'toggle', read: { url: 'on' }, write: { url: 'on' } };
const config = documentOf([{ payload: { title: 'Lamp' }, widget: toggle }], { open_default: true });

test.each([
  ['emery', [...Object.values(ICONS), ...glyphNames()]],
  ['aplite', Object.values(ICONS)],
])('%s draws every icon in every size as it was rasterised', async (platform, names) => {
  const sim = await startSim({ platform, config, http: () => ({ body: 'true' }) });
  await sim.steps('settle');
  const phone = scriptedPhone(sim);
  const boxes = ICON_SIZES.map((size, i) => ({ x: 32 * i, y: 0, w: size, h: size }));
  for (const [icon, name] of names.entries()) {
    const items = boxes.map((box) => ({ shape: 'icon' as const, icon, color: BLACK, box }));
    await phone.scene({ background: WHITE, items });
    const picture = sim.picture();
    const drawn = boxes.map(({ x, w }) => {
      const bits = Buffer.alloc((w * w) / 8);
      for (let i = 0; i < w * w; i++) {
        const isInk = picture.colorAt(x + (i % w), Math.floor(i / w)) === '#000000';
        if (isInk) bits[i >> 3] |= 0x80 >> (i & 7);
      }
      return bits;
    });
    expect(Buffer.concat(drawn).equals(Buffer.concat(rasters([name]))), name).toBe(true);
  }
});

test.each(['aplite', 'emery'])('the resources that a launch on %s checksums stay small', (name) => {
  const sizes = resourcesFor(name).map(({ file }) => statSync(`resources/${file}`).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(64_000);
});

import type { PageData } from '../../../src/pkjs/settings/page-data';
import { unpack } from '../../../src/pkjs/settings/unpack';
import type { Sim } from '../../support/sim';

/** What the phone tells the settings page as it opens. */
export async function pageData(sim: Sim) {
  const html = decodeURIComponent(await sim.openSettings());
  const parts = /tesseraData:[^"]+"([^"]+)"/.exec(html)![1].split(',');
  return Object.assign({}, ...parts.map(unpack)) as PageData;
}

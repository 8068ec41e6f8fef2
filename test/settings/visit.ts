// One visit to the settings page, as the phone app hosts it: a URL in, a `pebblejs:` URL out.
import type { BrowserContextOptions, Page } from 'playwright-core';
import { BUTTON_NAMES } from '../../src/pkjs/document/model';
import { startServer } from '../support/http';
import type { Sim } from '../support/sim';

export type NewPage = (options?: BrowserContextOptions) => Promise<Page>;

export const PHONE = { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true };
const CLOSE = 'pebblejs://close#';

export function controlsOf(page: Page) {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true }).first();
  return {
    page,
    button,
    field: (label: string) => page.getByLabel(label, { exact: true }),
    async tap(...names: (string | RegExp)[]) {
      for (const name of names) await button(name).click();
    },
    text: () => page.locator('body').innerText(),
  };
}

/**
 * Chromium keeps a data: page from the local network, which a phone's web view does not. From
 * loopback, and as much without an origin, the page reaches the test's servers.
 */
async function served(url: string) {
  const headers = {
    'Content-Type': 'text/html',
    'Content-Security-Policy': 'sandbox allow-scripts allow-forms allow-top-navigation',
  };
  const body = decodeURIComponent(url.slice(url.indexOf(',') + 1));
  return (await startServer(() => ({ headers, body }))).url;
}

export async function visit(
  sim: Sim,
  newPage: NewPage,
  { reachesServers, ...options }: BrowserContextOptions & { reachesServers?: boolean } = {},
) {
  const url = await sim.openSettings();
  const page = await newPage({ ...PHONE, ...options });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Page.enable');
  const replies: string[] = [];
  const replied = new Promise<string>((resolve) =>
    devtools.on('Page.frameRequestedNavigation', ({ url: target }) => {
      if (target.startsWith(CLOSE)) resolve(replies[replies.push(target.slice(CLOSE.length)) - 1]);
    }),
  );
  await page.goto(reachesServers ? await served(url) : url);
  const controls = controlsOf(page);

  /** Leaves the JSON Manager in view. */
  async function json() {
    await controls.tap('JSON');
    return controls.field('Document JSON').inputValue();
  }
  return {
    ...controls,
    url,
    replies,
    json,
    document: async () => JSON.parse(await json()),
    async paste(text: string) {
      await controls.tap('JSON');
      await controls.field('Document JSON').fill(text);
    },
    async save() {
      await controls.tap('Save');
      await sim.closeSettings(await replied);
      await page.close();
      await sim.steps('settle');
    },
  };
}

/** A tile whose Up button is `up`, by default one that goes nowhere. */
export function tile(title: string, up: object = { url: 'on' }, label = 'Press') {
  return { payload: { texts: [label, '', '', '', '', '', title] }, buttons: { up } };
}

export function titlesOf(document: { tiles: { payload: { texts: string[] } }[] }) {
  return document.tiles.map(({ payload }) => payload.texts[6]);
}

/** Each with six buttons. */
export function manyTiles(count: number) {
  const tiles = Array.from({ length: count }, (_, i) => {
    const status = { url: `room/${i}`, variable: 'on', good: 1, bad: 0 };
    const button = { url: `room/${i}/toggle`, data: { id: i }, status };
    const buttons = Object.fromEntries(BUTTON_NAMES.map((name) => [name, button]));
    return { payload: { texts: [...BUTTON_NAMES, `Room ${i}`] }, buttons };
  });
  return { base_url: 'http://hub.local/', tiles };
}

// Tests in a real browser: the Chromium or Chrome on this machine, or the one at CHROME_PATH.
//
//   describeInBrowser('the page', (newPage) => {
//     test('…', async () => { const page = await newPage(); … });
//   });
//
// A page reaches only loopback, closes when its test ends and fails it on an uncaught error.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { isLoopback } from './loopback';
import { describeLong } from './suites';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];
/** Routes do not cover WebSockets. */
const ONLY_LOOPBACK = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost';
const NO_BROWSER = 'No Chromium or Chrome was found. Install one, or set CHROME_PATH.';

function findBrowser() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return [
    process.env.CHROME_PATH,
    ...COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

async function openPage(browser: Browser, options?: BrowserContextOptions) {
  const context = await browser.newContext(options);
  const errors: Error[] = [];
  context.on('weberror', (webError) => errors.push(webError.error()));
  await context.route(
    ({ href, protocol }) => protocol.startsWith('http') && !isLoopback(href),
    (route) => route.abort(),
  );
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  return context.newPage();
}

export function describeInBrowser(
  name: string,
  define: (newPage: (options?: BrowserContextOptions) => Promise<Page>) => void,
) {
  const executablePath = findBrowser();
  describeLong(name, () => {
    if (!executablePath) {
      if (process.env.CI) throw new Error(NO_BROWSER);
      process.stderr.write(`${NO_BROWSER} Not run: the browser tests of ${name}.\n`);
      return test.todo(`not run: ${NO_BROWSER}`);
    }
    let browser: Browser;
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: [ONLY_LOOPBACK] });
    });
    afterAll(() => browser?.close());
    define((options) => openPage(browser, options));
  });
}

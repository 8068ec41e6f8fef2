import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { describeInBrowser } from '../../support/browser';
import { startServer } from '../../support/http';
import { buttonTile, documentOf, remote, rooms } from '../../support/tiles';
import { workspace } from '../commands/cli';

const shows = (page: Page, text: string) => page.getByRole('img', { name: text }).waitFor();

describeInBrowser("the simulator's page", (newPage) => {
  async function open(document?: object) {
    const space = workspace(document && { 'home.json': document });
    const { url } = await space.serve(document && 'home.json');
    const page = await newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(url);
    return { page, write: space.write };
  }

  test('keys, buttons and touches work the demo home, on any watch', async () => {
    const { page } = await open();
    await shows(page, 'Garage');
    await page.locator('#screen').click({ position: { x: 200, y: 50 } });
    await shows(page, 'Brighter');
    await page.keyboard.press('ArrowUp');
    await page.getByRole('button', { name: 'Lamp On, 80 %' }).waitFor();
    await page.locator('#log li', { hasText: /PUT.*\/lamp.*200/ }).waitFor();

    await page.getByRole('combobox', { name: 'Watch' }).selectOption('aplite');
    await page.getByText('144 × 168').waitFor();
    await shows(page, 'Garage');
    await page.getByRole('button', { name: 'Back' }).click();
    await page.getByText('The app has closed').waitFor();
    await page.keyboard.press('Enter');
    await shows(page, 'Garage');
  });

  test('a document saved in the real settings page reaches the watch', async () => {
    const { page } = await open(rooms(1));
    const title = '5% "$&" <b>';
    await shows(page, 'Room 0');
    await page.getByRole('button', { name: 'Settings' }).click();
    const settings = page.frameLocator('iframe');
    await settings.getByRole('button', { name: 'JSON', exact: true }).click();
    await settings
      .getByLabel('Document JSON', { exact: true })
      .fill(JSON.stringify(documentOf([buttonTile(title, ['On'])])));
    await settings.getByRole('button', { name: 'Save', exact: true }).click();
    await shows(page, title);
    expect(await page.locator('dialog').isVisible()).toBe(false);
  });

  test('the settings close unsaved when Bluetooth drops, as on a phone', async () => {
    const { page } = await open(rooms(1));
    await shows(page, 'Room 0');
    await page.getByRole('button', { name: 'Settings' }).click();
    await shows(page, 'Settings open');
    await page.locator('#connected').dispatchEvent('click');
    await page.getByText('The settings closed unsaved').waitFor();
    expect(await page.locator('dialog').isVisible()).toBe(false);
  });

  test('dictation asks for typing', async () => {
    const device = await startServer();
    const widget = { kind: 'text', write: { url: device.url } };
    const { page } = await open({
      open_default: true,
      tiles: [{ payload: { title: 'Note' }, widget }],
    });
    const said = page.getByLabel('Listening');
    await expect
      .poll(async () => (await said.isVisible()) || page.keyboard.press('ArrowRight'), {
        timeout: 60_000,
        interval: 500,
      })
      .toBe(true);
    await said.fill('Buy crème');
    await said.press('Enter');
    await page.locator('#log li', { hasText: 'POST' }).waitFor();
    expect(device.requests).toMatchObject([{ body: 'Buy crème' }]);
  });

  test('the log shows no secret and no markup, and an edited file is read again', async () => {
    const device = await startServer(() => ({ body: '<img src=x> hunter2' }));
    const up = {
      url: `${device.url}/<<gate>>?token=abc1`,
      headers: { 'X-Mine': 'abc2' },
      data: { password: 'abc3' },
    };
    const { page, write } = await open({
      ...remote(['Open'], { up }),
      variables: { gate: 'hunter2' },
    });
    await shows(page, 'Open');
    await page.getByRole('button', { name: 'Up' }).click();
    const entry = await page.locator('#log li', { hasText: 'POST' }).textContent();
    expect(device.requests).toMatchObject([{ path: '/hunter2?token=abc1' }]);
    expect(entry).toContain('<img src=x>');
    expect(entry).not.toMatch(/hunter2|abc\d/);

    write('home.json', remote(['Shut']));
    await shows(page, 'Shut');
  });
});

import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { DOCUMENT, TILE } from '../../src/pkjs/document/keys';
import { BUTTONS } from '../../src/pkjs/document/keys/buttons';
import {
  shapesOf,
  type Keys,
  type ObjectField,
  type Shape,
} from '../../src/pkjs/document/keys/field';
import { PANEL } from '../../src/pkjs/document/keys/panels';
import { WIDGET } from '../../src/pkjs/document/keys/widgets';
import { wordsFor } from '../../src/pkjs/document/keys/words';
import { choiceLabel } from '../../src/settings/form/choices';
import { describeInBrowser } from '../support/browser';
import { startSim } from '../support/sim';
import { tile, visit } from './visit';

function labelsOf(keys: Keys) {
  return Object.entries(keys)
    .filter(([key, field]) => !field.internal && key !== 'tiles')
    .map(([key, field]) => wordsFor(key, field).label);
}

function labelsFor(shape: Shape, value: Record<string, string | number>) {
  return shapesOf(shape, value).flatMap(({ keys }) => labelsOf(keys));
}

/** Opens every fold, then finds what a thumb or a screen reader could not use. */
function inspect(page: Page) {
  return page.evaluate(() => {
    for (const fold of document.querySelectorAll('details')) fold.open = true;
    const controls = [
      ...document.querySelectorAll<HTMLInputElement>('button, input, select, textarea, summary'),
    ];
    const faults = controls
      .filter((control) => control.offsetParent)
      .flatMap((control) => {
        const { left, right } = control.getBoundingClientRect();
        const label = control.labels?.[0];
        const { width, height } = (
          control.type === 'checkbox' ? label! : control
        ).getBoundingClientRect();
        const name = control.ariaLabel ?? (label ?? control).textContent;
        return [
          !name?.trim() && `no name: ${control.outerHTML}`,
          (left < 0 || right > innerWidth) && `off the screen: ${name}`,
          Math.min(width, height) < 32 && `too small: ${name}`,
        ];
      });
    for (const screen of document.querySelectorAll('.screen'))
      screen.scrollTop = screen.scrollHeight;
    const save = controls.find((control) => control.textContent === 'Save')!;
    const { x, y } = save.getBoundingClientRect();
    faults.push(document.elementFromPoint(x + 30, y + 20) !== save && 'Save is out of view');
    return { faults: faults.filter(Boolean), lines: document.body.innerText.split('\n') };
  });
}

async function expectUsable(page: Page, labels: string[] = []) {
  const { faults, lines } = await inspect(page);
  expect(faults).toEqual([]);
  expect(labels.filter((label) => !lines.includes(label))).toEqual([]);
}

describeInBrowser('at 360 px', (newPage) => {
  test('every key of the document, a tile and a button has a usable field', async () => {
    const config = tile('A title far too long for any watch or phone '.repeat(3));
    const { tap, field, page } = await visit(await startSim({ config }), newPage);
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));

    await tap('Options');
    await expectUsable(page, labelsOf(DOCUMENT.shape.keys));
    await tap('Tiles', /^Actions for/);
    await expectUsable(page);
    await tap(/^A title/);
    await expectUsable(page, labelsOf(TILE.keys));
    await tap(/^Press/);
    await field('Type').selectOption({ index: 1 });
    const { shape } = BUTTONS.keys.up as ObjectField;
    await expectUsable(page, labelsFor(shape, { type: 1 }));
    await tap('Add Authentication');
    await page
      .getByRole('group', { name: 'Authentication' })
      .getByLabel('Type')
      .selectOption('Login');
    await expectUsable(page, ['Login request', 'Token path']);
    await field('Protocol').first().selectOption('MQTT');
    await expectUsable(page, labelsFor(shape, { type: 1, topic: 't' }));

    const others = [
      [/^Icon/],
      ['Back', 'Back', /^Colour/],
      ['JSON'],
      ['Export'],
      ['Log'],
      ['Tiles', 'Add a tile'],
      ['WLED'],
      ['Back', /^From cURL/],
    ];
    for (const taps of others) {
      await tap(...taps);
      await expectUsable(page);
    }
    expect(requests).toEqual([]);
  });

  test.each([WIDGET, PANEL])('every key of each $fork.by has a usable field', async (shape) => {
    const { tap, page } = await visit(await startSim(), newPage);
    for (const option of Object.keys(shape.fork!.options)) {
      await tap('Add a tile', choiceLabel(undefined, option));
      await expectUsable(page, labelsFor(shape, { [shape.fork!.by!]: option }));
      await tap('Back');
    }
  });

  test("a panel's files are edited with it, line by line", async () => {
    const { tap, field, document } = await visit(await startSim(), newPage);
    const pages = '{"page":1,"id":1,"obj":"btn"}\n// a comment\n';
    await tap('Add a tile', 'openHASP', 'Add to Files');
    await field('Files 1 name').fill('L:/pages.jsonl');
    await field('Files 1 value').fill(pages);
    expect((await document()).files).toEqual({ 'L:/pages.jsonl': pages });
  });

  test.each([
    ['light', 'rgb(242, 243, 247)'],
    ['dark', 'rgb(15, 17, 22)'],
  ] as const)('the page follows a %s phone', async (colorScheme, background) => {
    const { page } = await visit(await startSim(), newPage, { colorScheme });
    expect(await page.evaluate(() => getComputedStyle(document.forms[0]).backgroundColor)).toBe(
      background,
    );
  });
});

// Buttons and requests on a phone with no watch, against devices that answer in virtual time.
//
//   const remote = await startRemote(tileOf({ type: 0, url: 'lamp' }), () => ({ status: 500 }));
//   expect(await remote.press()).toMatchObject({ outcome: 'failed' });
import { BUTTON_NAMES } from '../../src/pkjs/document/model';
import { isFinal, type Answer } from '../../src/pkjs/values/answer';
import type { Answer as Served } from '../../src/sim/net/types';
import { startPhone } from './phone';
import type { SimOptions } from './sim';

export const PHONES = ['android', 'ios', 'emulator'] as const;
export const HOME = 'http://127.0.0.1:9001';
export const AWAY = 'http://127.0.0.1:9002';

const ENTRY = ['actions/buttons', 'sources', 'log', 'document/read']
  .map((module) => `export * from './src/pkjs/${module}';`)
  .join('\n');

type Exports = typeof import('../../src/pkjs/actions/buttons') &
  typeof import('../../src/pkjs/sources') &
  typeof import('../../src/pkjs/log') &
  typeof import('../../src/pkjs/document/read');

export interface Seen {
  method: string;
  origin: string;
  /** With the query, as sent. */
  path: string;
  /** Names in lower case. */
  headers: Record<string, string>;
  body: string;
  /** Milliseconds since the start. */
  at: number;
}

/** A tile with these buttons in the order of BUTTON_NAMES, each labelled with its name. */
export function tile(buttons: object[], title = 'Tile') {
  const texts = BUTTON_NAMES.map((name, slot) => (buttons[slot] ? name : ''));
  return {
    payload: { texts: [...texts, title] },
    buttons: Object.fromEntries(buttons.map((button, slot) => [BUTTON_NAMES[slot], button])),
  };
}

export function tileOf(...buttons: object[]) {
  return { base_url: `${HOME}/`, tiles: [tile(buttons)] };
}

/** With `serve` undefined, requests go to real servers on loopback. */
export async function startRemote(
  config: object,
  serve: ((request: Seen) => Served) | undefined,
  options: SimOptions = {},
) {
  const seen: Seen[] = [];
  const phone = await startPhone<Exports>(ENTRY, {
    ...options,
    http({ method, url, headers, body }) {
      const [, origin, path] = /^(\w+:\/\/[^/]*)(.*)/.exec(url)!;
      const lowered = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]);
      const request = { method, origin, path, body: body.toString(), at: elapsed() };
      seen.push({ ...request, headers: Object.fromEntries(lowered) });
      return serve?.(seen.at(-1)!);
    },
  });
  const started = phone.clock.now();
  const elapsed = (): number => phone.clock.now() - started;
  const read = phone.exports.readDocument(JSON.stringify(config));
  if (!read.ok) throw new Error(JSON.stringify(read.errors));
  const { document } = read;
  phone.exports.configureLog(document);

  /** The list fills as the press goes on. */
  function begin(slot = 0, tileIndex = 0) {
    const answers: (Answer & { at: number })[] = [];
    phone.exports.pressButton(document, tileIndex, slot, (answer) => {
      answers.push({ ...answer, at: elapsed() });
    });
    return answers;
  }

  async function finish(answers: ReturnType<typeof begin>) {
    await phone.waitFor(() => answers.some(isFinal));
    return answers.at(-1)!;
  }

  return {
    phone,
    document,
    seen,
    begin,
    finish,
    wait: phone.wait,
    press: (slot = 0, tileIndex = 0) => finish(begin(slot, tileIndex)),
    paths: () => seen.map(({ path }) => path),
    devices: (tileIndex = 0) => phone.exports.devicesFor(document, document.tiles[tileIndex]),
  };
}

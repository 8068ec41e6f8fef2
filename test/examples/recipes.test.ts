// Each recipe, as its page has it, does what the page says.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { HttpRequest } from '../../src/sim/net/types';
import { startSim } from '../support/sim';
import { COLORS } from '../support/tiles';

const RECIPES = Object.fromEntries(
  [...readFileSync('docs/recipes.md', 'utf8').matchAll(/^## (.*?)\n.*?```json\n(.*?)```/gms)].map(
    ([, title, text]) => [title, text],
  ),
);

/** Every request is answered in process, whatever its host. */
async function open(title: string, reply: (request: HttpRequest) => unknown) {
  const commands: string[] = [];
  function http(request: HttpRequest) {
    const body = reply(request);
    if (body === undefined) commands.push(`${request.url} ${request.body}`.trim());
    return { body };
  }
  return { sim: await startSim({ config: RECIPES[title], http }), commands };
}

const CHECKS: Record<string, (title: string) => Promise<void>> = {
  async 'A garage door'(title) {
    let state = 'closed';
    const { sim, commands } = await open(title, ({ url }) => (url.endsWith('state') ? state : undefined));
    await sim.steps('select settle select wait:700');
    expect(commands).toEqual([]);
    await sim.steps('select wait:100');
    state = 'opening';
    await sim.waitFor('opening');
    state = 'open';
    await sim.waitFor(() => sim.screen().background === COLORS.bad);
    expect(commands).toEqual(['http://garage.local/open']);
  },
  async 'A TV scene'(title) {
    const { sim, commands } = await open(title, () => undefined);
    await sim.steps('select settle select wait:2500');
    expect(commands).toHaveLength(1);
    await sim.wait(1000);
    expect(commands.map((each) => each.split(/[/=]/).pop())).toEqual(['PowerOn', 'InputHDMI1', '10']);
  },
  async 'A value in kW'(title) {
    const { sim } = await open(title, () => ({ watts: 1234.5 }));
    await sim.waitFor('1.23 kW');
  },
  async 'A dimmer that counts to 255'(title) {
    const { sim, commands } = await open(title, ({ method }) => (method === 'GET' ? { bri: 255 } : undefined));
    await sim.steps('select settle down settle');
    expect(commands).toEqual(['http://wled.local/json/state {"bri":242}']);
  },
  async 'One button, one job'(title) {
    const { sim, commands } = await open(title, () => undefined);
    await sim.settle();
    expect(commands).toEqual([]);
    sim.launch({ by: 'quick' });
    await sim.waitFor(() => !sim.isRunning);
    expect(commands).toEqual(['http://lamp.local/relay/0?turn=toggle']);
  },
};

test.each(Object.keys(RECIPES))('%s', (title) => CHECKS[title](title));

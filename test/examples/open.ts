import { readFileSync } from 'node:fs';
import { startSim } from '../support/sim';

export const SLOW = { timeout: 600_000 };

/** An example as it ships, with only its variables filled in, open on the watch. */
export async function openExample(name: string, variables: object, options = {}) {
  const config = JSON.parse(readFileSync(`examples/${name}.json`, 'utf8'));
  Object.assign(config.variables, variables);
  const sim = await startSim({ config, clock: 'real', ...options });
  await sim.steps('select settle');
  async function press(steps: string) {
    await sim.steps(`${steps} settle`);
    return sim.screen().background;
  }
  return { sim, press };
}

/** Fails unless the server accepts. */
export async function ask(url: string, headers: object, body?: object) {
  const isForm = body instanceof FormData;
  const reply = await fetch(url, {
    method: body ? 'POST' : 'GET',
    headers: { ...headers, ...(body && !isForm && { 'Content-Type': 'application/json' }) },
    body: isForm ? body : JSON.stringify(body),
  });
  const text = await reply.text();
  if (!reply.ok) throw new Error(`${url}: ${reply.status} ${text}`);
  return text && JSON.parse(text);
}

import { expect, test } from 'vitest';
import type { Answer } from '../../../../src/sim/net/types';
import { AWAY, HOME, startRemote, tileOf } from '../../../support/remote';

async function startTwoWays(home: Answer, away: Answer, ...buttons: object[]) {
  const sites = { [HOME]: home, [AWAY]: away };
  const config = {
    ...tileOf(...buttons, { type: 0, url: 'toggle' }),
    base_url: `${HOME}/relay?turn=`,
    fallback_url: `${AWAY}/far?turn=`,
    auth: { type: 'bearer', token: 't' },
  };
  const remote = await startRemote(config, ({ origin }) => sites[origin as typeof HOME]);
  const commands = () =>
    remote.seen.filter(({ method }) => method !== 'HEAD').map(({ origin, path }) => origin + path);
  return { ...remote, sites, commands };
}

test('at home the fallback is never contacted, and the probe is harmless', async () => {
  const remote = await startTwoWays({}, {});
  expect(await remote.press()).toMatchObject({ outcome: 'ok' });
  await remote.wait(5000);
  expect(
    remote.seen.map(({ method, origin, path, headers }) => [method, origin + path, headers]),
  ).toEqual([
    ['HEAD', `${HOME}/`, {}],
    ['POST', `${HOME}/relay?turn=toggle`, { authorization: 'Bearer t' }],
  ]);
});

test.each(['reset', 'hang'] as const)('a base that fails by %s gives way', async (fail) => {
  const remote = await startTwoWays({ fail }, {});
  const answer = await remote.press();
  expect(answer.outcome).toBe('ok');
  expect(answer.at).toBeLessThan(700);
  expect(remote.commands()).toEqual([`${AWAY}/far?turn=toggle`]);
  expect(remote.seen.at(-1)!.headers.authorization).toBe('Bearer t');
});

test('a slow base is used when the fallback is down', async () => {
  const remote = await startTwoWays({ delay: 6000 }, { fail: 'reset' });
  expect(await remote.press()).toMatchObject({ outcome: 'ok' });
  expect(remote.commands()).toEqual([`${HOME}/relay?turn=toggle`]);
});

test('a command that fails is not tried on the other base, but the next one is', async () => {
  const remote = await startTwoWays({}, {});
  await remote.press();
  remote.sites[HOME] = { fail: 'reset' };
  expect(await remote.press()).toMatchObject({ text: 'Unreachable' });
  expect(await remote.press()).toMatchObject({ outcome: 'ok' });
  expect(remote.commands().map((url) => url.startsWith(HOME))).toEqual([true, true, false]);
});

test('coming home is noticed', async () => {
  const remote = await startTwoWays({ fail: 'hang' }, {});
  await remote.press();
  remote.sites[HOME] = {};
  await remote.wait(3500);
  await remote.press();
  expect(remote.commands().at(-1)).toBe(`${HOME}/relay?turn=toggle`);
});

test('nothing leaves after the timeout has run out in the probe', async () => {
  const hang = { fail: 'hang' } as const;
  const remote = await startTwoWays(hang, hang, { type: 0, url: 'on', timeout: 2 });
  expect(await remote.press()).toMatchObject({ text: 'Timed out' });
  await remote.wait(30_000);
  expect(remote.commands()).toEqual([]);
});

test('a full URL needs no probe', async () => {
  const remote = await startTwoWays({}, {}, { type: 0, url: `${HOME}/x` });
  await remote.press();
  expect(remote.paths()).toEqual(['/x']);
});

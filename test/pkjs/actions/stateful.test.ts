import { describe, expect, test } from 'vitest';
import type { Answer } from '../../../src/pkjs/values/answer';
import { startRemote, tileOf } from '../../support/remote';

const STATUS = { url: 'state', good: 'on', bad: 'off' };
const BUTTON = { type: 1, url: 'flip', status: STATUS };
const TOGGLE = { ...BUTTON, toggle: true, url: ['on', 'off'] };

const brief = (answers: Answer[]) =>
  answers.map(
    ({ outcome, text, provisional }) =>
      `${outcome}${provisional ? '?' : ''}${text ? ` ${text}` : ''}`,
  );

/** A lamp that starts off, and shows each command's effect `lag` ms later. */
async function startLamp(button: object, lag: number) {
  const changes = [{ at: 0, on: false }];
  const remote = await startRemote(tileOf(button), ({ path, at }) => {
    if (path === '/state') {
      return { body: changes.filter((change) => change.at <= at).at(-1)!.on ? 'on' : 'off' };
    }
    changes.push({ at: at + lag, on: path === '/flip' ? !changes.at(-1)!.on : path === '/on' });
    return {};
  });
  return { ...remote, commands: () => remote.paths().filter((path) => path !== '/state') };
}

/** A device whose status gives these answers in turn, and the last for good. */
function startScripted(button: object, ...script: object[]) {
  return startRemote(tileOf(button), ({ path }) =>
    path === '/state' ? (script.length > 1 ? script.shift()! : script[0]) : {},
  );
}

test('a prompt device shows its state at once', async () => {
  const lamp = await startLamp(BUTTON, 0);
  const answers = lamp.begin();
  await lamp.wait(30_000);
  expect(brief(answers)).toEqual(['good?', 'good']);
  expect(answers[0].at).toBeLessThan(20);
  expect(lamp.seen.at(-1)!.at).toBeLessThan(4300);
});

test.each([100, 1000, 2500, 3999, 4000])('a lag of %i ms ends on the true state', async (lag) => {
  const lamp = await startLamp(BUTTON, lag);
  const answers = lamp.begin();
  await lamp.wait(30_000);
  expect(brief(answers)).toEqual(['bad?', 'good']);
  expect(answers[1].at).toBeLessThan(lag + 1000);
  expect(lamp.seen.at(-1)!.at).toBeLessThanOrEqual(answers[1].at);
  expect(lamp.commands()).toEqual(['/flip']);
});

test("a second press goes at once, and is not fooled by the first one's late effect", async () => {
  const lamp = await startLamp(BUTTON, 2000);
  const first = lamp.begin();
  await lamp.wait(1000);
  const second = lamp.begin();
  await lamp.wait(10_000);
  expect(lamp.seen.filter(({ path }) => path === '/flip').map(({ at }) => at)).toEqual([0, 1000]);
  expect(first.at(-1)).toMatchObject({ quiet: true, provisional: false, at: 1000 });
  expect(brief(second)).toEqual(['bad?', 'good?', 'bad?', 'bad']);
});

test('of queued presses only the last reads the status', async () => {
  const lamp = await startLamp(BUTTON, 0);
  const presses = [lamp.begin(), lamp.begin(), lamp.begin()];
  await lamp.wait(10_000);
  expect(lamp.paths().slice(0, 4)).toEqual(['/flip', '/flip', '/flip', '/state']);
  expect(presses.map(brief)).toEqual([['sent'], ['sent'], ['good?', 'good']]);
});

const body = (text: string) => ({ body: text });

test.each([
  [[body('opening'), body('opening'), body('on')], ['sent? opening', 'good'], 3],
  [[body('off'), body('opening'), body('on')], ['bad?', 'sent? opening', 'good'], 3],
  [[body('jammed')], ['sent? jammed', 'failed jammed'], 22],
  [[body('')], ['sent? Waiting…', 'failed Empty reply'], 7],
  [[{ status: 401 }], ['failed 401 Unauthorized'], 1],
  [[{ status: 404 }], ['failed 404 Not Found'], 1],
  [[{ fail: 'hang' }], ['sent? Waiting…', 'failed Timed out'], 1],
  [[{ status: 503 }, body('on')], ['good?', 'good'], 7],
  [[body('off'), { fail: 'reset' }], ['bad?', 'failed Unreachable'], 7],
])('a status of %j shows %j', async (script, shown, reads) => {
  const remote = await startScripted(BUTTON, ...script);
  const answers = remote.begin();
  await remote.wait(60_000);
  expect(brief(answers)).toEqual(shown);
  expect(remote.seen).toHaveLength(1 + reads);
});

test('a failed command is not followed by a read', async () => {
  const remote = await startRemote(tileOf(BUTTON), () => ({ status: 500 }));
  expect(await remote.press()).toMatchObject({ outcome: 'failed' });
  expect(remote.paths()).toEqual(['/flip']);
});

test('a status that is only a value follows it', async () => {
  const status = { url: 'state', labels: { hdmi_1: 'Console' } };
  const remote = await startScripted({ ...BUTTON, status }, body('tv'), body('hdmi_1'));
  const answers = remote.begin();
  await remote.finish(answers);
  expect(brief(answers)).toEqual(['ok? tv', 'ok? Console', 'ok Console']);
});

test('exit neither waits out a lag nor claims the old state', async () => {
  const lamp = await startLamp({ ...BUTTON, exit: true }, 2000);
  expect(await lamp.press()).toEqual({ outcome: 'sent', exit: true, at: expect.closeTo(0, -2) });
});

describe('toggle', () => {
  test.each([0, 1500])('sends the opposite of the state, with a lag of %i ms', async (lag) => {
    const lamp = await startLamp(TOGGLE, lag);
    const answers = lamp.begin();
    expect((await lamp.finish(answers)).at).toBeLessThan(lag + 100);
    expect(brief(answers)).toEqual(lag ? ['sent? Waiting…', 'good'] : ['good']);
    expect(await lamp.press()).toMatchObject({ outcome: 'bad' });
    expect(lamp.commands()).toEqual(['/on', '/off']);
  });

  test.each([
    [body('unavailable'), 'Unavailable'],
    [{ status: 500 }, '500 Internal Server Error'],
  ])('sends nothing when the status is %j', async (status, text) => {
    const remote = await startScripted(TOGGLE, status);
    expect(await remote.press()).toMatchObject({ outcome: 'failed', text });
    expect(remote.paths()).toEqual(['/state']);
  });

  test('a device that ignores it has not confirmed', async () => {
    const remote = await startScripted(TOGGLE, body('off'));
    expect(await remote.press()).toMatchObject({ outcome: 'sent', text: 'Not confirmed' });
  });
});

test.each([
  [STATUS, body('on'), 'good'],
  [STATUS, body('opening'), 'failed opening'],
  [STATUS, { status: 503 }, 'failed 503 Service Unavailable'],
  [{ url: 'state', format: '<<value>> °C' }, body('21.5\n'), 'ok 21.5 °C'],
])('a status-only button with %j asks once for %j', async (status, served, shown) => {
  const remote = await startScripted({ type: 2, status }, served);
  const answers = remote.begin();
  await remote.wait(30_000);
  expect(brief(answers)).toEqual([shown]);
  expect(remote.seen).toHaveLength(1);
});

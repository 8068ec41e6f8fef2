// A status that is a topic is listened to, not polled.
import { expect, test } from 'vitest';
import { startBroker } from '../../support/broker';
import { startRemote, tileOf } from '../../support/remote';

const status = { topic: 'lamp', good: 'ON', bad: 'OFF' };

async function startLamp(button: object, retained?: string) {
  const broker = await startBroker();
  if (retained) await broker.publish('lamp', retained, { retain: true });
  const config = {
    ...tileOf({ type: 1, topic: 'lamp/set', status, ...button }),
    mqtt: { url: broker.url },
  };
  const remote = await startRemote(config, undefined);
  const answers = remote.begin();
  await remote.phone.waitFor(() => broker.payloads('lamp/set').length);
  return { ...remote, broker, answers };
}

test('a late report corrects the retained state', async () => {
  const { broker, answers, wait, finish } = await startLamp({ data: 'TOGGLE' }, 'OFF');
  await wait(2000);
  await broker.publish('lamp', 'ON');
  await finish(answers);
  expect(answers).toMatchObject([{ outcome: 'bad', provisional: true }, { outcome: 'good' }]);
  expect(broker.payloads('lamp/set')).toEqual(['TOGGLE']);
});

test('a toggle sends the opposite of the retained state', async () => {
  const { broker, answers, finish } = await startLamp({ toggle: true, data: ['ON', 'OFF'] }, 'ON');
  await broker.publish('lamp', 'OFF');
  await finish(answers);
  expect(answers).toMatchObject([{ outcome: 'bad' }]);
  expect(broker.payloads('lamp/set')).toEqual(['OFF']);
});

test('a device that reports only when asked is asked until its lag is over', async () => {
  const asked = { ...status, request: { topic: 'lamp/get' } };
  const { broker, answers, wait, finish } = await startLamp({ data: 'TOGGLE', status: asked });
  let state = 'OFF';
  broker.on('lamp/get', () => broker.publish('lamp', state));
  await wait(3900);
  state = 'ON';
  expect(await finish(answers)).toMatchObject({ outcome: 'good' });
});

test('a device that never reports ends the press', async () => {
  const { answers, finish } = await startLamp({ data: 'TOGGLE' });
  expect(await finish(answers)).toMatchObject({ outcome: 'sent', text: 'Not confirmed' });
});

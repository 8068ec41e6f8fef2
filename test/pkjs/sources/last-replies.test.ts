import { expect, test, vi } from 'vitest';
import { startBroker } from '../../support/broker';
import { startPhone } from '../../support/phone';
import { startSim } from '../../support/sim';
import { remote } from '../../support/tiles';
import { pageData } from '../settings/page-data';

const live = (status: object) => ({ type: 2, status });

test('the first replies of a screen are stored in one write, and later ones in none', async () => {
  let count = 0;
  const sim = await startSim({
    config: remote(['a', '', 'b', '', 'c'], {
      up: live({ url: 'a', refresh: 2 }),
      mid: live({ url: 'b', refresh: 2 }),
      down: live({ url: 'c', refresh: 2 }),
    }),
    http: () => ({ body: `${++count}` }),
    launch: false,
  });
  const set = vi.spyOn(sim.state.phone, 'set');
  await sim.start();
  await sim.wait(10_000);
  expect(count).toBeGreaterThan(9);
  const writes = set.mock.calls.filter(([key]) => key === 'v1:last-replies');
  expect(writes.map(([, text]) => Object.values(JSON.parse(text)))).toEqual([['1', '2', '3']]);
});

test("the settings page finds each source's reply, unmasked so that it can pick from it", async () => {
  const broker = await startBroker();
  const [byHttp, byMqtt] = [{ url: '<<room>>/lamp', data: 'how' }, { topic: '<<room>>/fan' }];
  const config = {
    ...remote(['lamp', '', 'fan'], { up: live({ ...byHttp, refresh: 60 }), mid: live(byMqtt) }),
    variables: { room: 'attic' },
    mqtt: { url: broker.url },
  };
  const sim = await startSim({ config, http: () => ({ body: '{"token":"attic"}' }) });
  await sim.steps('wait:1000 settle');
  await broker.publish('attic/fan', 'turning');
  await sim.waitFor('turning');

  const { replies } = await pageData(sim);
  const page = await startPhone<typeof import('../../../src/pkjs/settings/lent')>(
    'src/pkjs/settings/lent.ts',
  );
  const found = [byHttp, byMqtt].map(
    (request) => replies[page.exports.keyOfReply(config as never, undefined, request as never)],
  );
  expect(found).toEqual(['{"token":"attic"}', 'turning']);
});

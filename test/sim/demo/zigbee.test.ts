import { expect, onTestFinished, test } from 'vitest';
import { startDemoHome } from '../../../src/sim/demo/home';
import { startSim } from '../../support/sim';

test('the Zigbee network obeys the watch, and the watch follows it', async () => {
  const home = await startDemoHome();
  onTestFinished(home.stop);
  const place = home.cards().findIndex(({ name }) => name === 'Zigbee');
  const sim = await startSim({ config: home.document });
  await sim.steps('choose:Zigbee');
  await sim.waitFor('Lounge');
  await sim.select('Window');
  await sim.waitFor('Closed');
  await sim.steps('choose:Lounge choose:Lamps');
  await sim.waitFor(() => home.cards()[place].status === 'Floor lamp off');
  await sim.steps('settle');
  expect(sim.texts()).not.toContain('On, 60%');
  home.touch(place);
  await sim.waitFor('On, 60%');
});

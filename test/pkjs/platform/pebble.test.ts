import { expect, test } from 'vitest';
import { RUNTIME_NAMES } from '../../../src/sim/phone/runtimes';
import { startSim } from '../../support/sim';
import { asked, remote, VIBRATIONS } from '../../support/tiles';

test.each(RUNTIME_NAMES)('a press is read in the form that %s gives it', async (phone) => {
  const sim = await startSim({ config: remote(['Lamp']), phone, http: () => ({}) });
  const forms: string[] = [];
  sim.phone.run!.pebble.addEventListener('appmessage', (event: unknown) => {
    forms.push(typeof (event as { payload: { frame: unknown } }).payload.frame);
  });
  await sim.steps('up settle');
  expect(forms).toEqual([phone === 'gadgetbridge' ? 'string' : 'object']);
  expect(asked(sim)).toEqual(['Lamp']);
  expect(sim.watch.vibrations).toEqual([VIBRATIONS.ok]);
});

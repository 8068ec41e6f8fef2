// A user who presses the rows of a hub while its server, and the link, go wrong.
import type { Script } from 'node:vm';
import { DISPLAYS } from '../../src/pkjs/scene/display';
import { startStandIn } from '../../src/sim/demo/home-assistant';
import { seededRandom } from '../../src/sim/link/random';
import { hubDocument, startTap } from '../pkjs/hubs/home-assistant/support';
import { Sim } from '../support/sim';
import { VIBRATIONS } from '../support/tiles';
import { emptyTally, type Tally } from './scenario';

const PHONES = ['android', 'ios', 'emulator'] as const;
const HELPERS = 8;
const LATEST_COMMAND_MS = 11_000;
const LATEST_ANSWER_MS = 40_000;
/** The watch's own answer, in words alone, where the row has only just taken another's place. */
const ROW_REPLACED = 'List changed';

async function run(presses: number, seed: number, tally: Tally, script?: Script) {
  const random = seededRandom(seed);
  const below = (bound: number) => Math.floor(random() * bound);
  const home = await startStandIn(HELPERS);
  const { core } = home;
  const tap = await startTap(home);
  const sim = new Sim({
    seed,
    script,
    platform: DISPLAYS[seed % DISPLAYS.length].name,
    phone: PHONES[seed % PHONES.length],
    faults: { duplication: 0.15, jitter: 300 },
  });
  const later = (mostMs: number, mend: () => unknown) => sim.clock.after(below(mostMs), mend);

  /** Hits the selected entity half of the time. */
  function disturb(selected: number) {
    tally.disturbances++;
    const number = below(2) ? selected : 1 + below(HELPERS);
    const id = `input_boolean.extra_${number}`;
    const thing = core.things.get(id);
    const kind = below(8);
    if (kind === 0) {
      tap.cut();
    } else if (kind === 1) {
      tap.onCall = () => [tap.cut(), (tap.onCall = () => undefined)];
    } else if (kind === 2) {
      core.isRunning = false;
      tap.cut();
      later(3000, () => home.restart(0));
    } else if (kind === 3) {
      tap.isFrozen = true;
      later(30_000, () => [tap.cut(), (tap.isFrozen = false)]);
    } else if (thing && kind < 6) {
      core.put(id, kind === 4 ? undefined : { ...thing, state: 'unavailable' });
      later(4000, () => [
        core.put(id, { ...thing, state: 'off' }),
        core.emit('entity_registry_updated'),
      ]);
    } else if (thing) {
      // The list is in the order of the names.
      const friendly_name = `${'ABCDEFGH'[below(8)]} Helper ${number}`;
      core.put(id, { ...thing, attributes: { friendly_name } });
    }
  }

  const selected = () => Number(/Helper (\d)/.exec(sim.app?.selection?.texts[0] ?? '')?.[1]);

  async function press() {
    await sim.waitFor(selected, 600_000);
    await sim.press(below(2) ? 'down' : 'up');
    await sim.wait(below(1500));
    if (below(3)) disturb(selected());
    await sim.wait(below(200));
    const number = selected();
    if (!number) return;
    const id = `input_boolean.extra_${number}`;
    const [pressedAt, before] = [sim.clock.now(), tap.calls().length];
    let hasChanged = false;
    const onState = (changed: string) =>
      (hasChanged ||= changed === id && tap.calls().length > before);
    core.on('state', onState);
    const wasSaid = sim.texts().includes(ROW_REPLACED);
    tally.presses++;
    sim.app!.setButton('select', true);
    sim.app!.setButton('select', false);
    await sim.wait(0);
    const refusals = Number(!wasSaid && sim.texts().includes(ROW_REPLACED));
    const isAnswered = () => refusals + sim.watch.vibrations.length > 0;
    await sim.runUntil(() => isAnswered() || tap.calls().length > before, LATEST_ANSWER_MS);
    const tookMs = sim.clock.now() - pressedAt;
    await sim.runUntil(isAnswered, LATEST_ANSWER_MS);
    await sim.wait(below(3) ? 300 : 5000);
    core.off('state', onState);

    const calls = tap.calls().slice(before);
    const felt = sim.watch.vibrations.splice(0).map(String);
    tally.commands += calls.length;
    tally.repeats += Math.max(0, calls.length - 1);
    tally.wrongButtons += calls.filter((call) => !call.endsWith(id)).length;
    tally.late += Number(calls.length > 0 && tookMs > LATEST_COMMAND_MS);
    tally.unanswered += Math.abs(refusals + felt.length - 1);
    tally.falseSuccesses += Number(felt.includes(`${VIBRATIONS.ok}`) && !hasChanged);
  }

  try {
    await sim.paste(hubDocument(tap.url, { token: home.token(), area: 'Workshop' }));
    await sim.start();
    for (const goal = tally.presses + presses; tally.presses < goal;) await press();
    sim.finish();
  } finally {
    await Promise.all([tap.stop(), home.stop()]);
  }
}

/** Each seed is another watch and phone. */
export async function pressHubRows(presses: number, firstSeed: number, script?: Script) {
  const tally = emptyTally();
  for (let seed = firstSeed; tally.presses < presses; seed++) {
    await run(Math.min(20, presses - tally.presses), seed, tally, script);
  }
  return tally;
}

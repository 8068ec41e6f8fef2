// A toggle and a thermostat whose devices lag or redirect, while notifications and suspensions
// interrupt the user.
import type { Script } from 'node:vm';
import { DISPLAYS } from '../../src/pkjs/scene/display';
import { seededRandom } from '../../src/sim/link/random';
import type { Answer, HttpRequest } from '../../src/sim/net/types';
import { PHONES } from '../support/remote';
import { Sim } from '../support/sim';
import { buttonTile, COLORS, documentOf, pathOf } from '../support/tiles';

export const SIGN_IN_PAGE = {
  headers: { 'Content-Type': 'text/html' },
  body: '<html><form method="post"><input name="user"><input type="password"></form></html>',
};
export const redirect = (status: number, path: string) => ({ status, headers: { Location: path } });

const START = 20;
const STEP = 0.5;
const LAGS = [0, 0, 300, 2000, 6000, 12_000];
const status = { url: 'lamp', good: 'on', bad: 'off' };
const setpoint = { read: { url: 'setpoint', refresh: 5 }, write: { url: 'set' }, step: STEP };
const HOME = documentOf([
  buttonTile('Hall', ['Lamp'], { up: { type: 1, toggle: true, url: ['on', 'off'], status } }),
  { payload: { title: 'Heating' }, widget: { kind: 'thermostat', parameters: { setpoint } } },
]);

const emptyTally = () => ({
  presses: 0,
  commands: 0,
  disturbances: 0,
  /** "On" to a lamp that is on or on its way there, and the like. */
  wrongCommands: 0,
  /** Green or red that the lamp never was since the press. */
  falseStates: 0,
  /** A setpoint further from its start than the presses can have taken it. */
  runaways: 0,
});

class Scenario {
  readonly sim: Sim;
  private readonly random: () => number;
  private lamp = { state: 'off', heading: 'off', seen: new Set<string>(), busyUntil: 0 };
  private setpoint = START;
  private steps = 0;

  constructor(
    seed: number,
    private readonly tally: ReturnType<typeof emptyTally>,
    script?: Script,
  ) {
    this.random = seededRandom(seed);
    this.sim = new Sim({
      seed,
      script,
      platform: DISPLAYS[seed % DISPLAYS.length].name,
      phone: PHONES[seed % PHONES.length],
      faults: { duplication: 0.15, jitter: 200 },
      http: (request) => this.answer(request),
    });
  }

  async run() {
    const { sim } = this;
    await sim.paste(HOME);
    await sim.start();
    await sim.steps('settle select');
    for (let round = 0; round < 6; round++) await this.toggle();
    await sim.steps('back down select settle');
    for (let round = 0; round < 8; round++) await this.step();
    sim.finish();
  }

  private below(bound: number) {
    return Math.floor(this.random() * bound);
  }

  private answer({ url, body }: HttpRequest): Answer {
    const { lamp, sim, tally } = this;
    const path = pathOf(url);
    if (path === 'login') return SIGN_IN_PAGE;
    if (path === '') return { body: '<html>Lamp</html>' };
    if (path === 'setpoint') return { body: String(this.setpoint) };
    if (path === 'lamp') return { body: (lamp.seen.add(lamp.state), lamp.state) };
    tally.commands++;
    const mood = this.below(8);
    if (mood === 0) return redirect(302, '/login');
    const lag = LAGS[this.below(LAGS.length)];
    if (path === 'set') {
      if (Math.abs(Number(body) - START) > this.steps * STEP) tally.runaways++;
      sim.clock.after(lag, () => (this.setpoint = Number(body)));
    } else {
      if (path === lamp.heading) tally.wrongCommands++;
      lamp.heading = path;
      lamp.busyUntil = Math.max(lamp.busyUntil + 1, sim.clock.now() + lag);
      sim.clock.after(lamp.busyUntil - sim.clock.now(), () => (lamp.state = path));
    }
    return mood === 1 ? redirect(303, '/') : {};
  }

  private async press(key: 'up' | 'down') {
    const { sim, tally } = this;
    tally.presses++;
    const kind = this.below(6);
    if (kind < 2) tally.disturbances++;
    await (kind === 0 ? sim.notify(key) : sim.press(key));
    if (kind !== 1) return;
    await sim.wait(this.below(300));
    sim.phone.suspend();
    await sim.wait(this.below(6000));
    sim.phone.resume();
  }

  /** A few presses in a row, and then time for everything to come to rest. */
  private async toggle() {
    const { sim, lamp, tally } = this;
    const shown = () =>
      ({ [COLORS.good]: 'on', [COLORS.bad]: 'off' })[sim.screen().background] as string | undefined;
    for (let count = 1 + this.below(3); count > 0; count--) {
      lamp.seen.clear();
      await this.press('up');
      await sim.wait(500 + this.below(2500));
      const state = shown();
      if (state && !(state === lamp.heading && lamp.seen.has(state))) tally.falseStates++;
    }
    await sim.wait(25_000);
    if ((shown() ?? lamp.state) !== lamp.state) tally.falseStates++;
  }

  private async step() {
    this.steps++;
    await this.press(this.below(4) ? 'up' : 'down');
    await this.sim.wait(this.below(6000));
  }
}

/** Each seed is another watch and phone. */
export async function pressLaggingDevices(presses: number, firstSeed: number, script?: Script) {
  const tally = emptyTally();
  for (let seed = firstSeed; tally.presses < presses; seed++) {
    await new Scenario(seed, tally, script).run();
  }
  return tally;
}

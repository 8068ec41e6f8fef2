// A user who presses buttons while everything else goes wrong, and a device that keeps count.
import type { Script } from 'node:vm';
import { DISPLAYS } from '../../src/pkjs/scene/display';
import { seededRandom } from '../../src/sim/link/random';
import { Sim } from '../support/sim';
import { buttonTile, documentOf, folder, pathOf, VIBRATIONS } from '../support/tiles';
import { redirect, SIGN_IN_PAGE } from './lagging';

const TILES = 24;
const FOLDER_SIZE = 6;
const JOB = 'job';
const KEYS = ['up', 'select', 'down'] as const;
const PHONES = ['android', 'ios', 'emulator'] as const;
const JITTER_MS = 400;

/** The 10 s that a press may wait, half a second behind each of two others, and a stall unnoticed. */
const LATEST_COMMAND_MS = 12_500;
/** A press that the phone took at the last moment, and whose device then stays silent. */
const LATEST_ANSWER_MS = 40_000;

export const emptyTally = () => ({
  presses: 0,
  commands: 0,
  disturbances: 0,
  commandsFromFolders: 0,
  commandsFromQuickLaunch: 0,
  repeats: 0,
  wrongButtons: 0,
  late: 0,
  outOfOrder: 0,
  unanswered: 0,
  falseSuccesses: 0,
});
export type Tally = ReturnType<typeof emptyTally>;

/**
 * Every save moves the tiles and renames every button, whose label is also its path. Every other
 * one puts half of them in folders. The last tile has the Quick Launch's button.
 */
function edition(number: number) {
  const tile = (place: number, where = '') => {
    const name = `${number}.${(place + number) % TILES}`;
    const labels = KEYS.flatMap((key) => [`${key} ${where}${name}`, '']);
    return buttonTile(`Tile ${where}${name}`, labels);
  };
  const tiles = (from: number, count: number, where?: string) =>
    Array.from({ length: count }, (_, i) => tile(from + i, where));
  const inner = folder('Tile within folder', tiles(0, FOLDER_SIZE, 'within '));
  const outer = folder('Tile folder', [inner, ...tiles(FOLDER_SIZE, FOLDER_SIZE, 'within ')]);
  const menu =
    number % 2
      ? tiles(0, TILES)
      : [tile(TILES - 1), outer, ...tiles(2 * FOLDER_SIZE, TILES - 2 * FOLDER_SIZE - 1)];
  const job = buttonTile('Tile job', [JOB, '', `select ${number}.job`]);
  return documentOf([...menu, job], { quick_launch: { tile: 'Tile job', button: 'up' } });
}

class Scenario {
  readonly sim: Sim;
  private readonly random: () => number;
  /** The latest press of each label. A label is not pressed again while that could still act. */
  private readonly presses = new Map<string, { at: number; number: number; commands: number }>();
  private lastCommanded = 0;
  private accepted = 0;
  private editions = 0;
  private owedAnswers = 0;
  private successes = 0;

  constructor(
    seed: number,
    private readonly tally: Tally,
    script?: Script,
  ) {
    this.random = seededRandom(seed);
    const loss = [0, 0.01, 0.04, 0.2][seed % 4];
    this.sim = new Sim({
      seed,
      script,
      platform: DISPLAYS[seed % DISPLAYS.length].name,
      phone: PHONES[seed % PHONES.length],
      faults: { loss, duplication: 0.15, jitter: JITTER_MS, ackAndDrop: loss / 2, replay: 0.7 },
      http: ({ url }) => this.command(pathOf(url)),
    });
  }

  async run(presses: number) {
    await this.sim.paste(edition(0));
    this.sim.launch();
    for (const goal = this.tally.presses + presses; this.tally.presses < goal;) await this.visit();
    this.sim.finish();
  }

  private below(bound: number) {
    return Math.floor(this.random() * bound);
  }

  private command(label: string) {
    if (label === 'login') return SIGN_IN_PAGE;
    if (label === '') return { body: '<html>Home</html>' };
    const { tally } = this;
    const press = this.presses.get(label);
    tally.commands++;
    tally.commandsFromFolders += Number(label.includes('within'));
    tally.commandsFromQuickLaunch += Number(label === JOB);
    if (!press) tally.wrongButtons++;
    else if (press.commands++ > 0) tally.repeats++;
    else if (this.sim.clock.now() - press.at > LATEST_COMMAND_MS) tally.late++;
    else if (press.number < this.lastCommanded) tally.outOfOrder++;
    this.lastCommanded = press?.number ?? this.lastCommanded;

    const mood = this.below(20);
    if (mood < 3) return [{ fail: 'hang' }, { fail: 'reset' }, { status: 500 }][mood] as object;
    if (mood === 4) return redirect(302, '/login');
    this.accepted++;
    if (mood === 5) return redirect(303, '/');
    return { delay: this.below(mood === 3 ? 6000 : 200) };
  }

  /** Opens the next tile, presses some of its buttons, and waits for their answers. */
  private async visit() {
    const { sim } = this;
    const inMenu = () => sim.texts().some((text) => text.startsWith('Tile'));
    const inTile = () => sim.texts().some((text) => text.startsWith('select'));
    await sim.waitFor(() => inMenu() || inTile(), 600_000);
    if (inTile()) await sim.press('back');
    const inFolder = sim.texts().some((text) => text.startsWith('Tile within'));
    if (inFolder && this.below(5) === 0) await sim.press('back');
    await sim.press('down');
    await sim.press('select');
    await sim.waitFor(() => inTile() || inMenu(), 600_000);

    for (const key of KEYS.map((_, i, all) => all[(i + this.editions) % all.length])) {
      if (this.below(12) === 0) await this.disturb();
      await this.press(key);
      if (this.below(25) === 0) await this.cutJustAfter();
      await sim.wait(this.below(this.below(4) ? 100 : 3000));
    }
    if (this.below(6) === 0) await this.disturb();
    await sim.runUntil(() => sim.watch.vibrations.length >= this.owedAnswers, LATEST_ANSWER_MS);
    this.tally.unanswered += Math.abs(this.owedAnswers - sim.watch.vibrations.length);
    this.takeAnswers();
    sim.connect();
  }

  private mayPress(label: string) {
    const earlier = this.presses.get(label);
    return !earlier || this.sim.clock.now() - earlier.at >= LATEST_ANSWER_MS;
  }

  private notePress(label: string) {
    this.presses.set(label, {
      at: this.sim.clock.now(),
      number: ++this.tally.presses,
      commands: 0,
    });
    this.owedAnswers++;
  }

  /** Reads the label at the moment the button acts: Select does on its way up. */
  private async press(key: (typeof KEYS)[number]) {
    const { sim } = this;
    const label = sim.texts().find((text) => text.startsWith(`${key} `));
    if (!label || !this.mayPress(label)) return;
    this.notePress(label);
    if (key !== 'select' && this.below(20) === 0) {
      this.tally.disturbances++;
      return sim.notify(key);
    }
    sim.app!.setButton(key, true);
    sim.app!.setButton(key, false);
  }

  /** Every press ends in one vibration. One of success needs a command that a device accepted. */
  private takeAnswers() {
    const felt = this.sim.watch.vibrations.splice(0);
    this.successes += felt.filter((pattern) => `${pattern}` === `${VIBRATIONS.ok}`).length;
    this.tally.falseSuccesses += Math.max(0, this.successes - this.accepted);
    this.successes = this.accepted = this.owedAnswers = 0;
  }

  /** The press may have arrived, and the watch cannot know. */
  private async cutJustAfter() {
    const { sim } = this;
    this.tally.disturbances++;
    await sim.wait(this.below(JITTER_MS));
    sim.disconnect(this.below(2) * 25_000);
    sim.clock.after(this.below(4000), () => sim.connect());
  }

  private async disturb() {
    const { sim } = this;
    this.tally.disturbances++;
    const kind = this.below(6);
    if (kind === 0) {
      sim.disconnect(this.below(2) * 25_000);
      sim.clock.after(this.below(15_000), () => sim.connect());
    } else if (kind === 1) {
      sim.restartPhone();
    } else if (kind === 2) {
      await sim.paste(edition(++this.editions));
    } else if (kind === 3) {
      // Closing the app waives the answers still owed, but none of the other guarantees.
      sim.phoneStartMs = this.below(8000);
      const isQuick = this.below(2) && this.mayPress(JOB);
      sim.launch(isQuick ? { by: 'quick', button: 'select' } : {});
      this.takeAnswers();
      if (isQuick) this.notePress(JOB);
      else await sim.press('select');
    } else if (kind === 4) {
      sim.phone.suspend();
      sim.clock.after(this.below(20_000), () => sim.phone.resume());
    } else {
      sim.link.faults.jitter = 12_000;
      sim.clock.after(2000, () => (sim.link.faults.jitter = JITTER_MS));
    }
  }
}

/** Each seed is another watch, phone and rate of loss. */
export async function pressUnderFaults(presses: number, firstSeed: number, script?: Script) {
  const tally = emptyTally();
  for (let seed = firstSeed; tally.presses < presses; seed++) {
    await new Scenario(seed, tally, script).run(Math.min(100, presses - tally.presses));
  }
  return tally;
}

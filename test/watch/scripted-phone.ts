// Takes the script's place once the watch has synced, to say exactly what a test wants when it wants.
import { readFrames } from '../../src/pkjs/link/frames';
import { packStatusText } from '../../src/pkjs/link/press-history';
import { WIRE } from '../../src/pkjs/link/wire';
import type { Scene } from '../../src/pkjs/scene/model';
import { packScene } from '../../src/pkjs/scene/pack';
import { u16, u32 } from '../../src/pkjs/text/bytes';
import { encodeDictionary, TUPLE } from '../../src/sim/link/dictionary';
import type { Sim } from '../support/sim';

type Outcome = keyof typeof WIRE.OUTCOME;
type Flag = keyof typeof WIRE.RESULT_FLAG;

export function scriptedPhone(sim: Sim) {
  sim.phone.stop();
  const heard = () => sim.framesTo('phone').flatMap(readFrames);
  const views = () =>
    heard().flatMap((frame) => (frame.type === 'view' && !frame.wantsTiles ? frame : []));
  let sequence = 1000;
  const say = async (type: number, body: number[]) => {
    const session = u32(heard().at(-1)!.session);
    const value = Uint8Array.from([type, ...session, ...u16(++sequence), ...body]);
    sim.app!.receive(encodeDictionary([{ key: 1, type: TUPLE.bytes, value }]));
    await sim.wait(100);
  };
  return {
    views,
    notice: (outcome: Outcome, text: string) =>
      say(WIRE.PHONE.NOTICE, [WIRE.OUTCOME[outcome], ...packStatusText(text)]),
    /** Replaces the open scene with one that fits a message. */
    scene(scene: Scene) {
      const bytes = packScene(scene).flat();
      return say(WIRE.PHONE.SCENE, [
        ...u16(views().at(-1)!.serial),
        WIRE.SCENE_FLAG.RESET,
        ...[0, 0, bytes.length].flatMap(u16),
        ...bytes,
      ]);
    },
    /** Answers the newest press. */
    answer(outcome: Outcome, text = '', ...flags: Flag[]) {
      const presses = heard().filter((frame) => frame.type === 'press');
      return say(WIRE.PHONE.RESULT, [
        ...u32(presses[0].launch),
        ...u16(Math.max(...presses.map(({ number }) => number))),
        WIRE.OUTCOME[outcome],
        flags.reduce((bits, flag) => bits | WIRE.RESULT_FLAG[flag], 0),
        0,
        ...packStatusText(text),
      ]);
    },
    /** A value for the first tile's top button. */
    live: (outcome: Outcome, text: string) =>
      say(WIRE.PHONE.LIVE, [
        ...u16(views().at(-1)!.serial),
        ...[0, ...u32(1), 0, WIRE.OUTCOME[outcome], 0],
        ...packStatusText(text),
      ]),
  };
}

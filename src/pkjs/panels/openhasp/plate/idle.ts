import { interpret } from './interpreter';
import { publishState, type IdleState, type Interpreter, type Plate } from './plate';
import { runSystemScript } from './scripts';

const LASTS_MS = { off: 60000, short: 120000, long: undefined };

function awaitNext(plate: Plate): void {
  const { idle } = plate.state;
  const next = idle === 'off' ? 'short' : 'long';
  plate.setTimer('idle', LASTS_MS[idle], () =>
    interpret(plate, (interpreter) => enterIdle(interpreter, next)),
  );
}

export function enterIdle(interpreter: Interpreter, idle: IdleState): void {
  const { plate } = interpreter;
  plate.state.idle = idle;
  awaitNext(plate);
  publishState(plate, 'idle', idle);
  runSystemScript(interpreter, `idle_${idle}`);
}

/** The user is here: the idle time starts again. */
export function noteActivity(plate: Plate): void {
  if (plate.state.idle === 'off') awaitNext(plate);
  else interpret(plate, (interpreter) => enterIdle(interpreter, 'off'));
}

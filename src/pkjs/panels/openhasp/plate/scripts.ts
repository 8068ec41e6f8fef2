// Commands that come from files.
import { nothing } from '../../../platform/timers';
import { success, type Done } from '../../../values/result';
import { drivePath, isWebAddress } from '../../files/paths';
import { holdsObjects } from '../read/commands';
import { logPlate } from './interpreter';
import { loadJsonl } from './pages';
import type { Interpreter } from './plate';

/** What `interpreter.isRunning` calls the pages and `boot.cmd` together. */
export const START_UP = 'start-up';

function include(interpreter: Interpreter, path: string, missing: (cause: string) => void): void {
  const load = (done: Done<string>): void => interpreter.plate.files.text(path, done);
  const read = (text: string): (() => void)[] =>
    /\.cmd$/i.test(path)
      ? text.split(/[\r\n]+/).map((line) => () => interpreter.plate.execute(interpreter, line))
      : [() => loadJsonl(interpreter.plate, text)];
  interpreter.include(path, load, read, missing);
}

/** Only scripts and pages, and only on a drive: a command cannot make the phone read any other. */
export function runFile(interpreter: Interpreter, name: string): void {
  const path = drivePath(name);
  if (isWebAddress(name.trim()) || !/\.(cmd|jsonl)$/i.test(path))
    return interpreter.fail('Not a .cmd or .jsonl file');
  include(interpreter, path, (cause) => {
    logPlate(`cannot run ${path}`);
    interpreter.fail(cause);
  });
}

/** Such as `boot`, which need not exist. */
export function runSystemScript(interpreter: Interpreter, name: string): void {
  include(interpreter, `L:/${name}.cmd`, nothing);
}

/** Loads the panel's pages, then runs `boot.cmd`. */
export function boot(interpreter: Interpreter): void {
  const { plate } = interpreter;
  const { files, panel } = plate;
  function load(done: Done<string>): void {
    if (holdsObjects(panel.pages)) done(success(panel.pages));
    else if (isWebAddress(panel.pages) || /^<</.test(panel.pages)) files.textAt(panel.pages, done);
    else files.text(panel.pages, done);
  }
  plate.state.problem = 'Loading…';
  const bootScript = (): void => runSystemScript(interpreter, 'boot');
  interpreter.include(
    START_UP,
    load,
    (text) => {
      plate.state.problem = undefined;
      return [() => loadJsonl(plate, text), bootScript];
    },
    (cause) => {
      plate.state.problem = cause;
      logPlate(`pages: ${cause}`);
      interpreter.next([bootScript]);
    },
  );
}

// The table of commands. None of them touches the document.
import { isObject, own, type Json } from '../../../text/json';
import { parseCommand, type Command } from '../read/commands';
import { unwrapJson } from '../read/json';
import { toInteger } from '../read/values';
import { applyLine } from '../tree/build';
import { enterIdle, noteActivity } from './idle';
import { logPlate } from './interpreter';
import { antiburn, backlight, moodlight } from './lights';
import {
  accessProperty,
  builderFor,
  clearPage,
  loadJsonl,
  PROPERTY_COMMAND,
  showPage,
} from './pages';
import { freshState, publishState, type Interpreter } from './plate';
import { reportDiscovery, reportSensors, reportStatus } from './reports';
import { boot, runFile, START_UP } from './scripts';

const NO_SUCH_PAGE = 'No such page';
const FOR_HARDWARE =
  /^((out|in)put\d*|calibrate|screenshot|service|unzip|update|setupap|clearfont|sleep|shell)$/;
const FOR_SETTINGS =
  /^(config(\/\w*)?|factoryreset|ssid|pass|hostname|nodename|mqtt(host|port|user|pass))$/;

/** A list holds commands, an object is a line of JSONL, and text is one command. */
export function executeJson(interpreter: Interpreter, commands: Json): void {
  const builder = builderFor(interpreter.plate);
  function execute(command: Json): void {
    if (Array.isArray(command)) interpreter.next(command.map((each) => () => execute(each)));
    else if (typeof command === 'string') executeLine(interpreter, command);
    else if (isObject(command)) {
      // One of the commands before it may have replaced the pages.
      builder.pages = interpreter.plate.state.pages;
      applyLine(builder, command, logPlate);
    }
  }
  execute(commands);
}

/** As far as the broker can tell, the plate goes away and comes back. */
function restart(interpreter: Interpreter): void {
  const { plate } = interpreter;
  if (interpreter.isRunning(START_UP)) return interpreter.fail('Script runs itself');
  plate.announce(false);
  plate.state = freshState(plate.panel);
  noteActivity(plate);
  interpreter.next([boot, () => plate.announce(true)]);
}

function idle(interpreter: Interpreter, payload: string): void {
  const asked = payload.trim().toLowerCase();
  if (asked === 'off' || asked === 'short' || asked === 'long') enterIdle(interpreter, asked);
  else if (!asked) publishState(interpreter.plate, 'idle', interpreter.plate.state.idle);
  else interpreter.fail('Idle is off, short or long');
}

const COMMANDS: Record<string, (interpreter: Interpreter, payload: string) => unknown> = {
  jsonl: ({ plate }, payload) => loadJsonl(plate, payload),
  json(interpreter, payload) {
    const commands = unwrapJson(payload);
    if (commands === payload) interpreter.fail('Bad JSON');
    else interpreter.next([() => executeJson(interpreter, commands)]);
  },
  page: (interpreter, payload) =>
    showPage(interpreter.plate, payload) || interpreter.fail(NO_SUCH_PAGE),
  clearpage: (interpreter, payload) =>
    clearPage(interpreter.plate, payload) || interpreter.fail(NO_SUCH_PAGE),
  run: runFile,
  backlight: ({ plate }, payload) => backlight(plate, payload),
  moodlight: ({ plate }, payload) => moodlight(plate, payload),
  antiburn: ({ plate }, payload) => antiburn(plate, payload),
  idle,
  wakeup: (interpreter) => enterIdle(interpreter, 'off'),
  theme: ({ plate }, payload) => (plate.state.theme.dark = [2, 5].indexOf(toInteger(payload)) >= 0),
  statusupdate: ({ plate }) => reportStatus(plate),
  sensors: ({ plate }) => reportSensors(plate),
  discovery: ({ plate }) => reportDiscovery(plate),
  reboot: restart,
  restart,
};

export function isCommand(name: string): boolean {
  const keyword = name.toLowerCase();
  return (
    !!own(COMMANDS, keyword) ||
    [PROPERTY_COMMAND, FOR_HARDWARE, FOR_SETTINGS].some((form) => form.test(keyword))
  );
}

/** What it refuses is logged without the payload, which may be a password. */
export function executeCommand(interpreter: Interpreter, { name, payload }: Command): void {
  const keyword = name.toLowerCase();
  const property = PROPERTY_COMMAND.exec(name);
  const command = own(COMMANDS, keyword);
  if (property) accessProperty(interpreter.plate, property, payload);
  else if (command) command(interpreter, payload ?? '');
  else if (FOR_HARDWARE.test(keyword)) interpreter.fail(`${keyword}: a watch has no such hardware`);
  else if (FOR_SETTINGS.test(keyword))
    interpreter.fail(`${keyword}: settings are changed only on the phone`);
  else interpreter.fail(`Unknown command ${name.slice(0, 40)}`);
}

export function executeLine(interpreter: Interpreter, line: string): void {
  const command = parseCommand(line);
  if (command) executeCommand(interpreter, command);
}

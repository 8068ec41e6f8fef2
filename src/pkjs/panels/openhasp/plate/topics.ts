// The topics that a plate listens to, and its presence.
import type { Connection, Message } from '../../../sources/mqtt/plain-topics';
import { parseCommand, type Command } from '../read/commands';
import { executeCommand } from './commands';
import { logPlate } from './interpreter';
import { loadJsonl } from './pages';
import type { Interpreter, Plate, Step } from './plate';

/** A plate takes 2 KB; an automation written for the watch may send a whole page at once. */
const LONGEST_MESSAGE = 65536;

export function presence({ node }: Plate, online: boolean): Message {
  return {
    topic: `hasp/${node}/LWT`,
    payload: online ? 'online' : 'offline',
    qos: 0,
    retain: true,
  };
}

function executeRemote(interpreter: Interpreter, command: Command): void {
  const { state } = interpreter.plate;
  if (!/^jsonl$/i.test(command.name)) return executeCommand(interpreter, command);
  state.streamPage = loadJsonl(interpreter.plate, command.payload ?? '', state.streamPage);
}

/** `names` are the node's, its group's and `broadcast`. */
export function listen(
  connection: Connection,
  names: string[],
  enqueue: (step: Step) => void,
): void {
  function receive(name: string, payload: string): void {
    if (payload.length > LONGEST_MESSAGE) return logPlate('a command is too long; it was dropped');
    const command = name ? { name, payload: payload || undefined } : parseCommand(payload);
    if (command) enqueue((interpreter) => executeRemote(interpreter, command));
  }
  names.forEach((name, place) => {
    if (!name || names.indexOf(name) < place) return;
    const prefix = `hasp/${name}/command/`;
    connection.subscribe(`${prefix}#`, (topic, payload) =>
      receive(topic.slice(prefix.length), payload),
    );
  });
  connection.subscribe(`hasp/${names[0]}/config/#`, () => receive('config', ''));
}

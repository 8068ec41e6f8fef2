#!/usr/bin/env node
// The `tessera` command.
import { version } from '../../package.json';
import { UsageError } from './commands/arguments';

interface Command {
  synopsis: string;
  summary: string;
  /** Loads the command only when it is wanted. It returns the exit code. */
  load(): Promise<(args: string[]) => number | Promise<number>>;
}

const COMMANDS: Record<string, Command> = {
  sim: {
    synopsis: '[FILE]',
    summary: 'serve a clickable watch and the settings page',
    load: async () => (await import('./commands/sim')).sim,
  },
  check: {
    synopsis: 'FILE',
    summary: 'print the normalised document, or its errors',
    load: async () => (await import('./commands/check')).check,
  },
  convert: {
    synopsis: 'FILE',
    summary: "print an openHASP plate's YAML pages as JSONL",
    load: async () => (await import('./commands/convert')).convert,
  },
  run: {
    synopsis: '[OPTION...] STEP...',
    summary: 'launch the app headless and perform the steps',
    load: async () => (await import('./commands/run')).run,
  },
};

const USAGE = [
  'Usage:',
  ...Object.entries(COMMANDS).map(
    ([name, { synopsis, summary }]) => `  tessera ${name} ${synopsis}`.padEnd(37) + summary,
  ),
  '',
  'Add --help after a command for more.',
].join('\n');

async function main([name = '', ...args]: string[]): Promise<number> {
  if (['--help', '-h', 'help', '--version'].includes(name)) {
    console.log(name === '--version' ? version : USAGE);
    return 0;
  }
  if (!Object.hasOwn(COMMANDS, name)) {
    console.error(name ? `tessera: there is no command "${name}"\n\n${USAGE}` : USAGE);
    return 2;
  }
  try {
    const command = await COMMANDS[name].load();
    return await command(args);
  } catch (error) {
    const { message, cause } = error as Error;
    console.error(`tessera ${name}: ${message}`);
    if (typeof cause === 'string') console.error(cause);
    if (error instanceof UsageError) console.error(`Try "tessera ${name} --help".`);
    return error instanceof UsageError ? 2 : 1;
  }
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await main(process.argv.slice(2));

import { readFileSync } from 'node:fs';
import { decodeInput } from '../../pkjs/document/text/decode';
import { convertPages } from '../convert/pages';
import { readArguments, UsageError } from './arguments';

const USAGE = `Usage: tessera convert FILE

Prints the YAML form of a plate's pages as openHASP's JSONL, and warnings on stderr. Exits with 1
after FILE:line:column: cause for each error. FILE may be - for standard input.`;

export function convert(args: string[]): number {
  const { operands, wantsHelp } = readArguments(args, []);
  if (wantsHelp) {
    console.log(USAGE);
    return 0;
  }
  if (operands.length !== 1) throw new UsageError('give one YAML file');
  const [file] = operands;
  const decoded = decodeInput(readFileSync(file === '-' ? 0 : file));
  const { jsonl, errors, warnings } = decoded.ok
    ? convertPages(decoded.text)
    : { jsonl: '', errors: decoded.errors, warnings: [] };
  const marked = warnings.map((warning) => ({ ...warning, cause: `warning: ${warning.cause}` }));
  for (const { line, column, cause } of [...errors, ...marked]) {
    console.error(`${file}:${line}:${column}: ${cause}`);
  }
  if (errors.length) return 1;
  process.stdout.write(jsonl);
  return 0;
}

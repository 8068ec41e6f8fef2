import { readDocumentFile } from './document-file';

const USAGE = `Usage: tessera check FILE

Prints the normalised document as JSON, and warnings on stderr. Exits with 1 after
FILE:line:column: path: cause for each error. FILE may be - for standard input.
An openHASP pages.jsonl is checked as such, and printed as a document with one panel.`;

/** Returns the exit code. Set it as `process.exitCode`: `process.exit` would cut a pipe short. */
export function check(args: string[]): number {
  const [file] = args;
  if (file === '--help' || file === '-h') {
    console.log(USAGE);
    return 0;
  }
  if (args.length !== 1 || /^-./.test(file)) {
    console.error(USAGE);
    return 2;
  }
  const read = readDocumentFile(file);
  if (!read || read.hasErrors) return 1;
  console.log(JSON.stringify(read.document, null, 2));
  return 0;
}

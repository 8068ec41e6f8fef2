import { parseJson } from '../../text/json';
import { PathError } from './model';

const DEEPEST = 32;
const STRING = /^(?:"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*')/;

export class PathScanner {
  at = 0;
  private depth = 0;

  constructor(private text: string) {}

  /** `pattern` starts with `^`. */
  take(pattern: RegExp): string | undefined {
    const found = pattern.exec(this.text.slice(this.at))?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** As `take`, with any white space around it. */
  token(pattern: RegExp): string | undefined {
    const start = this.at;
    this.skipSpace();
    const found = this.take(pattern);
    if (found === undefined) this.at = start;
    else this.skipSpace();
    return found;
  }

  skipSpace(): void {
    this.take(/^[ \t\r\n]+/);
  }

  sees(pattern: RegExp): boolean {
    return pattern.test(this.text.slice(this.at));
  }

  fail(cause: string, at = this.at): never {
    throw new PathError(cause, at);
  }

  close(bracket: ']' | ')'): void {
    this.skipSpace();
    if (!this.take(bracket === ']' ? /^\]/ : /^\)/)) this.fail(`expected ${bracket}`);
  }

  nested<Part>(read: () => Part): Part {
    if (++this.depth > DEEPEST) this.fail(`nested deeper than ${DEEPEST} levels`);
    const part = read();
    this.depth--;
    return part;
  }

  string(): string | undefined {
    const start = this.at;
    const typed = this.take(STRING);
    if (!typed) return this.sees(/^["']/) ? this.fail('this quote is never closed') : undefined;
    const swaps: Record<string, string> = { "\\'": "'", '"': '\\"' };
    const inner = typed.slice(1, -1);
    const json = typed[0] === '"' ? inner : inner.replace(/\\[^]|"/g, (all) => swaps[all] ?? all);
    const text = parseJson(`"${json}"`);
    return typeof text === 'string' ? text : this.fail('a backslash must be written as two', start);
  }

  integer(): number | undefined {
    const typed = this.token(/^(?:0|-?[1-9]\d{0,15})(?!\d)/);
    return typed === undefined ? undefined : Number(typed);
  }
}

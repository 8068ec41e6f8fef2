// A plain path: a list of keys, spelled as loosely as people do.
const QUOTED = /"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'/.source;
const STEP = `\\[\\s*(?:${QUOTED})\\s*\\]|(?:${QUOTED})(?=[.[]|$)|\\[([^\\]]*)\\]|([^.[]+)`;

export function keysOf(path: string): string[] {
  const steps = path.trim().replace(/^\$(?=[.[]|$)/, '');
  const step = new RegExp(STEP, 'g');
  const keys: string[] = [];
  for (let found; (found = step.exec(steps));) {
    const quoted = found[1] ?? found[2] ?? found[3] ?? found[4];
    keys.push(quoted?.replace(/\\(.)/g, '$1') ?? found[5]?.trim() ?? found[6]);
  }
  return keys;
}

export function unquoted(path: string): string {
  return path.replace(new RegExp(`([[.,]\\s*|^)(?:${QUOTED})`, 'g'), '$1');
}

/** Nothing but a filter or a script is spelled like this; `a[1:2]` or `a.*` may be keys. */
export function hasExpression(path: string): boolean {
  return /\[(?:[^\]]*,)?\s*[?(]/.test(unquoted(path));
}

/** An option by its long name, or `url` for a bare word. */
export type CurlOption = [name: string, value: string];

const LONG_NAMES: Record<string, string> = {
  X: 'request',
  H: 'header',
  d: 'data',
  u: 'user',
  A: 'user-agent',
  e: 'referer',
  b: 'cookie',
  m: 'max-time',
  F: 'form',
  T: 'upload-file',
  G: 'get',
  g: 'globoff',
  U: 'proxy-user',
  I: 'head',
  k: 'insecure',
  o: 'output',
  w: 'write-out',
  c: 'cookie-jar',
  D: 'dump-header',
  x: 'proxy',
  E: 'cert',
  K: 'config',
  r: 'range',
};

/** These make the request. */
const READ_WITH_VALUE =
  'request header data data-raw data-ascii data-binary data-urlencode json url url-query user ' +
  'user-agent referer cookie max-time oauth2-bearer form form-string upload-file';
const READ = 'get head insecure digest anyauth basic globoff';
/** These change nothing that the device receives. */
const IDLE_WITH_VALUE =
  'output write-out cookie-jar dump-header connect-timeout noproxy max-redirs';
const IDLE =
  's S v i f L O N 4 6 # silent show-error verbose include fail fail-with-body location ' +
  'compressed no-buffer no-progress-meter http1.1';
const LEFT_OUT_WITH_VALUE =
  'proxy proxy-user cert config range key cacert capath retry retry-delay retry-max-time ' +
  'resolve connect-to interface limit-rate unix-socket request-target aws-sigv4';

const setOf = (...lists: string[]): Set<string> => new Set(lists.join(' ').split(' '));
const WITH_VALUE = setOf(READ_WITH_VALUE, IDLE_WITH_VALUE, LEFT_OUT_WITH_VALUE);
const FOLLOWED = setOf(READ_WITH_VALUE, READ, IDLE_WITH_VALUE, IDLE);

export function isLeftOut([name]: CurlOption): boolean {
  return !FOLLOWED.has(name);
}

export function valuesOf(options: CurlOption[], name: string): string[] {
  return options.filter(([each]) => each === name).map(([, value]) => value);
}

export function lastOf(options: CurlOption[], name: string): string | undefined {
  return valuesOf(options, name).pop();
}

export function has(options: CurlOption[], name: string): boolean {
  return lastOf(options, name) !== undefined;
}

export function splitAt(mark: string, text: string): [string, string] {
  const at = text.indexOf(mark);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}

/** Spells out a command's options: `-sXPUT` is `s`, then `request` with `PUT`. */
export function curlOptions(words: string[]): CurlOption[] {
  const options: CurlOption[] = [];
  const rest = [...words];
  const add = (name: string, attached: string): void => {
    if (name === 'next' || name === ':') throw new Error('Write each request as its own command.');
    const value = WITH_VALUE.has(name) ? attached || rest.shift() : '';
    if (value === undefined) throw new Error(`--${name} needs a value after it.`);
    options.push([name, value]);
  };
  for (let next = rest.shift(); next !== undefined; next = rest.shift()) {
    // Phone keyboards and blogs turn two hyphens into a dash.
    const word = next.replace(/^[–—](?=[a-z][a-z\d-]{2})/, '--').replace(/^[–—]/, '-');
    const long = /^--([^=]*)=?([^]*)/.exec(word);
    if (long) add(long[1], long[2]);
    else if (!word.startsWith('-')) options.push(['url', word]);
    else {
      for (let at = 1; at < word.length; at++) {
        const name = LONG_NAMES[word[at]] ?? word[at];
        add(name, word.slice(at + 1));
        if (WITH_VALUE.has(name)) break;
      }
    }
  }
  return options;
}

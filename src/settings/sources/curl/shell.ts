// A pasted line as bash, cmd or PowerShell would split it.

export type Warn = (warning: string) => void;

export interface Command {
  /** What stands before it: `&&`, `;`, `|` or `||`. Empty for the first. */
  joint: string;
  words: string[];
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** The inside of bash's $'…', which browsers use in "Copy as cURL". */
function ansiText(text: string): string {
  return text.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|[0-7]{1,3}|[^])/gi, (_all, code: string) => {
    if (/^[0-7]/.test(code)) return String.fromCharCode(parseInt(code, 8));
    if (code.length > 1) return String.fromCharCode(parseInt(code.slice(1), 16));
    return ESCAPES[code] ?? code;
  });
}

/** Manuals put a code fence or a prompt before a command, and scripts its folder. */
export const LEAD = /[^\S\n]*(?:`+(?:\w+ +)?)?(?:(?:PS )?\S*[$>#] +)?(?:sudo +)?(?:\S*[/\\])?/
  .source;

// A line continued as bash, cmd or PowerShell do it, even if a paste joined the lines.
const GAP = /[\\^`][ \t]*\n|\\ +(?=-)|\s/y;
const BETWEEN_WORDS = /[\\^`] +|--%|#.*|[\d&]?>+(?:&\d| *[^\s;&|]+)/y;
const JOINT = new RegExp(
  `&&|\\|\\||[;|&](?=\\s|$|curl|jq)|\\n(?! *#)${LEAD}(?=(?:curl(?:\\.exe)?|sleep) )`,
  'y',
);
const EXPANSION = /\$(?:\{\w+\}|\([^)]*\)|(?:env:)?[a-z_]\w*)|`[^`\n]+`/i;

export function warnOfVariable(name: string | undefined, warn: Warn): void {
  if (name) warn(`${name} is sent as it stands: put its value in its place.`);
}

/** What a word is made of, and the text that each piece stands for. */
function piecesFor(isWindows: boolean, warn: Warn): [RegExp, (inside: string) => string][] {
  const asTyped = (text: string): string => text;
  function singleQuoted(text: string): string {
    // PowerShell hands the backslashes to curl.exe, which takes them off.
    if (isWindows) return text.replace(/\\"/g, '"');
    if (/^[[{\s]+\\"/.test(text))
      warn('The backslashes are sent too. For PowerShell, write curl.exe.');
    return text;
  }
  function doubleQuoted(text: string): string {
    warnOfVariable(EXPANSION.exec(text.replace(/\\[^]/g, ''))?.[0], warn);
    return text.replace(/\\\n|\\(["\\$`])|"(")/g, (_all, escaped = '', doubled = '') => {
      if (doubled && !isWindows) warn('Each "" is read as one quote, as Windows does.');
      return escaped + doubled;
    });
  }
  function bare(text: string): string {
    warnOfVariable(EXPANSION.exec(text)?.[0], warn);
    if (/[&;|]/.test(text))
      warn(`A shell would stop at the unquoted ${text[0]}. All of it is sent.`);
    return text;
  }
  return [
    [/\$'((?:[^'\\]|\\[^])*)'/y, ansiText],
    [/'([^']*)'/y, singleQuoted],
    [/"((?:[^"\\]|\\[^]|"")*)"/y, doubleQuoted],
    [/[‘’]([^‘’]*)[‘’]/y, asTyped],
    [/[“”]([^“”]*)[“”]/y, asTyped],
    [/\\([^]?)/y, asTyped],
    [new RegExp(`(${EXPANSION.source}|[^\\s'"‘’“”\\\\])`, 'iy'), bare],
  ];
}

/** `line` starts with its first command's name. */
export function shellCommands(line: string, warn: Warn): Command[] {
  let text = line.replace(/\r\n/g, '\n');
  const isWindows = /^curl\.exe/i.test(text);
  // "Copy as cURL (cmd)" puts a caret before each special character, and before a line break in
  // text, which it doubles. Some versions leave the quotes of a plain word without.
  if (/^[^']*?(\s\^"|"\^\{)/.test(text))
    text = text.replace(/\^\n(\n)|(\s)\^ +|\^([^\n])/g, '$1$2$3');
  if (isWindows) text = text.replace(/\\?`"/g, '\\"');
  const pieces = piecesFor(isWindows, warn);
  const commands: Command[] = [{ joint: '', words: [] }];
  let at = 0;
  let inWord = false;
  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    at += match?.[0].length ?? 0;
    return match;
  }
  function takePiece(): string {
    for (const [pattern, read] of pieces) {
      const match = take(pattern);
      if (match) return read(match[1]);
    }
    throw new Error('A quote is opened and never closed.');
  }
  while (at < text.length) {
    const { words } = commands[commands.length - 1];
    const joint = take(JOINT)?.[0].replace(/^\n[^]*/, ';');
    if (joint && words.length) commands.push({ joint, words: [] });
    if (joint || take(GAP) || (!inWord && take(BETWEEN_WORDS))) {
      inWord = false;
      continue;
    }
    words.push((inWord ? words.pop() : '') + takePiece());
    inWord = true;
  }
  return commands.filter(({ words }) => words.length);
}

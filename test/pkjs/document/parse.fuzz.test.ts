import fc from 'fast-check';
import { parseTree, type Node, type ParseError } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { parseText, type Spot } from '../../../src/pkjs/document/text/parse';
import { fuzzRuns, mutated } from '../../support/fuzz';

const PLAIN = [
  ...'{}[]:,"\\/* \n019-+.eEua',
  ...['true', 'null', '"a"', '"a":', '\\u00e9', '\\"', '//', '/*', '*/', '1e999', '"__proto__":'],
];
const LENIENT = [..."“”„«‘’'`~\t\r\0\u00a0\u200b\u2028\ufeff\ud800", '```', '"color":', '0x'];
const anyToken = fc.constantFrom(...PLAIN, ...LENIENT);

function textsOf(tokens: string[]) {
  const token = fc.constantFrom(...tokens);
  const words = fc.string({ unit: token, maxLength: 4 });
  const leaf = fc.oneof(words, fc.integer(), fc.double(), fc.constantFrom(true, false, null));
  const object = fc.dictionary(words, fc.oneof(leaf, fc.array(leaf, { maxLength: 3 })), {
    maxKeys: 3,
  });
  const valid = fc
    .tuple(fc.oneof(object, fc.array(fc.oneof(leaf, object), { maxLength: 3 })), fc.nat(1))
    .map(([value, indent]) => JSON.stringify(value, null, indent));
  const damaged = mutated(valid, token).map((parts) => parts.join(''));
  const soup = fc.string({ unit: token }).map((text) => `[${text}]`);
  return fc.oneof(valid, damaged, damaged, damaged, soup);
}

function strictly(text: string) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const membersOf = (node: Node) =>
  node.children!.map((child, i): [string, Node, Node?] =>
    node.type === 'array'
      ? [String(i), child]
      : [child.children![0].value, child.children![1], child.children![0]],
  );

function spotOf(node: Node, key?: Node): Spot {
  const members =
    node.children && membersOf(node).map(([name, ...nodes]) => [name, spotOf(...nodes)]);
  return { value: node.offset, key: key?.offset, members: members && Object.fromEntries(members) };
}

/** Valid JSON that the reader turns down on purpose. */
function isRefusable(node: Node): boolean {
  if (!node.children) return Math.abs(node.value) === Infinity && node.type === 'number';
  const members = membersOf(node);
  const repeats = new Set(members.map(([name]) => name)).size < members.length;
  return repeats || members.some(([, value]) => isRefusable(value));
}

test('any text gives a value, or a cause and a place within it', () => {
  const noise = fc.string({ unit: fc.oneof(anyToken, fc.string({ unit: 'binary' })) });
  const property = fc.property(fc.oneof(textsOf([...PLAIN, ...LENIENT]), noise), (text) => {
    const parsed = parseText(text);
    for (const { cause, offset } of parsed.ok ? parsed.warnings : [parsed.error]) {
      expect(cause).toMatch(/^\w+ \w/);
      expect(offset >= 0 && offset <= text.length).toBe(true);
    }
  });
  fc.assert(property, fuzzRuns(2000));
});

test('no leniency changes what JSON.parse reads, and each value is where jsonc-parser finds it', () => {
  const runs = fuzzRuns(2000);
  let compared = 0;
  const property = fc.property(textsOf([...PLAIN, ...LENIENT]), (text) => {
    const expected = strictly(text);
    if (!expected || typeof expected !== 'object') return;
    const tree = parseTree(text)!;
    const parsed = parseText(text);
    expect(parsed.ok).toBe(!isRefusable(tree));
    if (!parsed.ok) return;
    compared++;
    expect(JSON.stringify(parsed.value)).toBe(JSON.stringify(expected));
    expect(parsed.spot).toEqual(spotOf(tree));
  });
  fc.assert(property, runs);
  expect(compared).toBeGreaterThan(runs.numRuns / 5);
});

test('text without curly quotes or a fence is accepted only if jsonc-parser accepts it', () => {
  const property = fc.property(textsOf(PLAIN), (text) => {
    const errors: ParseError[] = [];
    // In a list, because a tile copied out of one may bring its comma.
    parseTree(`[${text}\n]`, errors, { allowTrailingComma: true });
    if (parseText(text).ok) expect(errors).toEqual([]);
  });
  fc.assert(property, fuzzRuns(2000));
});

test('a pattern repeated on one line costs a few looks at each character, however it nests', () => {
  const quote = fc.constantFrom(...'"“”„‘’');
  const quoted = fc.tuple(quote, fc.string({ unit: anyToken, maxLength: 3 }), quote);
  const pattern = fc.oneof(
    fc.string({ unit: anyToken, minLength: 1, maxLength: 4 }),
    quoted.map((parts) => `${parts.join('')},`),
  );
  const start = fc.constantFrom('', '[', '["', '[“', '{“', '```[');
  const property = fc.property(start, pattern, (opening, repeated) => {
    const text = opening + repeated.repeat(500) + ']';
    let looks = 0;
    const counting = Object.assign(new String(text), {
      charAt: (at: number) => (looks++, text.charAt(at)),
    });
    parseText(counting as unknown as string);
    expect(looks).toBeGreaterThan(0);
    expect(looks).toBeLessThan(20 * text.length);
  });
  fc.assert(property, fuzzRuns(500));
});

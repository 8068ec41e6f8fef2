import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { describeProblem } from '../../../src/pkjs/document/read';
import { decodeInput } from '../../../src/pkjs/document/text/decode';
import {
  accepted,
  CLEAN,
  errorsOf,
  replaced,
  STATEFUL_EXPORT,
  warningsOf,
  withButton,
} from './fixtures';

const TEXT = JSON.stringify(CLEAN, null, 2);
const [TILE] = CLEAN.tiles;
const delimited = (open: string, close: string, text = TEXT) =>
  text.replace(/"((?:[^"\\]|\\.)*)"/g, `${open}$1${close}`);
const changed = (path: string, value: unknown) => replaced(CLEAN, path.split('.'), value);

describe('gives the same result as a clean document', () => {
  test.each(
    Object.entries({
      'the clean document': TEXT,
      'a byte-order mark': '\ufeff' + TEXT,
      CRLF: TEXT.replaceAll('\n', '\r\n'),
      comments: `// mine, in \`\`\`\n${TEXT.replaceAll(',\n', ', // "a"\n').replace('{', '{/* } */')} /* end */`,
      'trailing commas': TEXT.replace(/([^[{])(\n *[}\]])/g, '$1,$2'),
      'no-break spaces': TEXT.replace(/^ +/gm, '\u00a0\u202f\u200b').replaceAll('": ', '":\u00a0'),
      'curly quotes': delimited('“', '”'),
      'curly quotes on one line': delimited('“', '”', JSON.stringify(CLEAN)),
      'curly quotes that all close': delimited('”', '”'),
      'German quotes': delimited('„', '“'),
      'single curly quotes': delimited('‘', '’'),
      'a curly quote that closes a straight one': TEXT.replace('"url"', '"url”').replace(
        '"fan"',
        '"fan”',
      ),
      'a straight quote that closes a curly one': TEXT.replace('"fan"', '“fan"'),
      'a code fence': '```json\n' + TEXT + '\n```\n',
      'a code fence among words': 'Try this:\n\n~~~\n' + TEXT + '\n~~~\nGood luck!',
      'inline code': '`' + JSON.stringify(CLEAN) + '`',
      'numbers and booleans as strings': TEXT.replace(
        /("(?:type|\w*default\w*|debug_logging)": )(\w+)/g,
        '$1"$2"',
      ),
      'good and bad as strings': TEXT.replace(/("(?:good|bad)": )(\d)/g, '$1"$2"'),
      'lower-case methods': TEXT.replace(/PUT|POST|GET/g, (method) => method.toLowerCase()),
      'default methods': TEXT.replace(/"method": "(POST|GET)",/g, ''),
      '#abc': TEXT.replace('#aabbcc', '#ABC'),
      aabbcc: TEXT.replace('#aabbcc', 'aabbcc'),
      '0xAABBCC': TEXT.replace('#aabbcc', '0xAABBCC'),
      'a bare 0xAABBCC': TEXT.replace('"#aabbcc"', '0xAABBCC'),
      'a missing button': changed('tiles.0.buttons.down', undefined),
      'missing types': TEXT.replace(/"type": \d,?/g, ''),
      'missing headers': TEXT.replaceAll('"headers": {},', ''),
      'short texts': changed('tiles.0.payload.texts', TILE.payload.texts.slice(0, 3)),
      'spaces around a URL': changed('base_url', ` ${CLEAN.base_url}\u00a0`),
      'the 2021 layout': JSON.stringify(
        changed('tiles.0.buttons.mid', { type: 2, ...TILE.buttons.mid.status }),
      )
        .replaceAll('"headers":{}', '"headers":""')
        .replace('eccbc87e', '77de68da')
        .replace('c81e728d', 'da4b9237'),
    }),
  )('%s', (_, input) => {
    expect(accepted(input)).toEqual(CLEAN);
    expect(warningsOf(input)).toEqual([]);
  });

  test('a lone tile, and a list of tiles', () => {
    expect(accepted(TILE)).toEqual(accepted({ tiles: [TILE] }));
    expect(accepted(JSON.stringify(TILE) + ',\n')).toEqual(accepted(TILE));
    expect(accepted([TILE, TILE])).toEqual(accepted({ tiles: [TILE, TILE] }));
  });
});

describe('bytes', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const text = '{"a": "é😀\ufffd"}';

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from('\ufeff' + text)],
    ['UTF-16LE', utf16(text)],
    ['UTF-16LE with a mark', utf16('\ufeff' + text)],
    ['UTF-16BE', utf16(text).swap16()],
    ['UTF-16BE with a mark', utf16('\ufeff' + text).swap16()],
  ])('%s', (_, bytes) => expect(decodeInput(bytes)).toEqual({ ok: true, text }));

  test.each([
    [
      Buffer.concat([Buffer.from('{"\ufffd":\n "'), Buffer.from('é"}', 'latin1')]),
      '2:3: document: byte 0xe9 is not valid UTF-8',
    ],
    [utf16('{}').subarray(0, 3), 'cut short'],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'not UTF-8 or UTF-16'],
    [Buffer.alloc(5e6, ' '), '2 MB'],
  ])('refusal %#', (bytes, cause) => {
    const decoded = decodeInput(bytes);
    expect(decoded.ok || describeProblem(decoded.errors[0])).toContain(cause);
  });
});

describe("Stateful's documents", () => {
  test('an export opens without a word, and loses nothing that was filled in', () => {
    expect(warningsOf(STATEFUL_EXPORT)).toEqual([]);
    const { buttons } = accepted(STATEFUL_EXPORT).tiles[0];
    expect(buttons.up.status).toMatchObject({ good: 1, bad: 0 });
    expect(buttons.up_hold).toMatchObject({ type: 0, index: 1 });
    expect(buttons.mid.status.url).toBe('lamp');
    expect(buttons.mid_hold).not.toHaveProperty('data');
    expect(buttons.down_hold).toMatchObject({ type: 3, url: 'kept' });
  });

  test('a hidden or disabled button is no reason to refuse', () => {
    expect(warningsOf(changed('tiles.0.buttons.down', { type: 1 }))).toEqual([]);
    expect(errorsOf(changed('tiles.0.buttons.down', { type: 9 }))).toEqual([]);
    expect(errorsOf(withButton({ type: 3, url: 5, headers: [1] }))).toEqual([]);
    expect(errorsOf(withButton({ type: 1 }))).toHaveLength(2);
  });

  const SAMPLE = '../shared/samples/stateful/example.json';
  if (existsSync(SAMPLE)) {
    test("the protocol's example keeps its meaning", () => {
      const text = readFileSync(SAMPLE, 'utf8');
      const settled = text
        .replace('"type": "1"', '"type": 1')
        .replace(/#\w{6}/g, (hex) => hex.toLowerCase());
      expect(accepted(text)).toEqual(JSON.parse(settled));
      expect(warningsOf(text)).toEqual([]);
    });
  }
});

test('data keeps its types, its order and keys that objects inherit', () => {
  const data = '{"z":"1","__proto__":{"a":true},"constructor":null,"a":"$& \\ud800"}';
  const text = JSON.stringify(withButton({ url: 'x', data: 0 })).replace(
    '"data":0',
    () => `"data":${data}`,
  );
  expect(JSON.stringify(accepted(text).tiles[0].buttons.up.data)).toBe(data);
});

test('good and bad stay text where the spelling would change', () => {
  const status = { url: 'a', good: ['true', '-2.5', '007', '1.0', ' 1', '', 'NaN', 'Infinity'] };
  expect(accepted(withButton({ status })).tiles[0]).toMatchObject({
    buttons: { up: { status: { good: [true, -2.5, ...status.good.slice(2)] } } },
  });
});

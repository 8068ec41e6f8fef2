// A definition: objects in containers, which are tables of rows and cells.
import {
  attempt,
  expected,
  fail,
  peek,
  take,
  type Cursor,
  type Outcome,
  type Angles,
} from './cursor';
import { isLetter, readBody, readId, readObject } from './objects';
import { readStylers, restyled } from './stylers';
import type { Cell, Command, Container, Definition, Styled } from './tree';

const LONGEST_DEFINITION = 16384;
const DEEPEST = 16;
/** Objects, containers, cells and rules. */
const MOST_PARTS = 600;

/** Slots 0 to 2 are the large ones. */
const SLOT_SIZE = { large: 1000, small: 60 };

/** `rest` is all that follows the slot's colon. */
export function commandIn(slot: string, rest: Angles): Command {
  const size = Number(slot) < 3 ? SLOT_SIZE.large : SLOT_SIZE.small;
  if (rest.text.length > size) fail(rest.at + size, `slot ${slot} holds ${size} characters`);
  const [, sequence, ack, text] = /^(?:(\d+)(A?):)?([^]*)/.exec(rest.text) as string[];
  return { slot, sequence: sequence ? Number(sequence) : undefined, wantsAck: !!ack, text };
}

function readCommand(cursor: Cursor): Command {
  cursor.at++;
  const slot = readId(cursor, '0-9A-F');
  if (!take(cursor, /:/, 1)) expected(cursor, '":"');
  const { text, at } = cursor;
  const end = text.indexOf(';;', at);
  cursor.at = end < 0 ? text.length : end + 2;
  return end < 0 ? expected(cursor, '";;"') : commandIn(slot, { text: text.slice(at, end), at });
}

function readContainer(cursor: Cursor, all: Definition, container: Container, depth: number): void {
  let cell!: Cell;
  const keep = <Kept extends Styled>(styled: Kept): Kept => {
    all.styled.push(styled);
    return styled;
  };
  const startCell = (style = {}): void => {
    cell = keep({ style, items: [] });
    container.rows[container.rows.length - 1].cells.push(cell);
  };
  const startRow = (gap: number): void => {
    container.rows.push({ gap, cells: [] });
    startCell();
  };
  startRow(0);
  for (let sign = peek(cursor); sign !== (depth ? '}' : ''); sign = peek(cursor)) {
    const start = cursor.at;
    if (++all.parts > MOST_PARTS) fail(start, `a definition has at most ${MOST_PARTS} parts`);
    if (isLetter(sign)) {
      const object = keep(readObject(cursor, sign));
      if (all.objects.some(({ key }) => key === object.key)) {
        fail(start, `${object.key} is defined twice`);
      }
      all.objects.push(object);
      cell.items.push(object);
    } else if (sign === 'C') all.commands.push(readCommand(cursor));
    else if (sign === 'D') {
      cursor.at++;
      take(cursor, /[\dA-Z]/);
      all.desktop.style = restyled(all.desktop.style, readStylers(cursor));
      readBody(cursor);
    } else if (take(cursor, /\{/, 1)) {
      if (depth >= DEEPEST) fail(start, `containers nest at most ${DEEPEST} deep`);
      const inner = keep<Container>({ letter: '{', style: readStylers(cursor), rows: [] });
      cell.items.push(inner);
      readContainer(cursor, all, inner, depth + 1);
      cursor.at++;
    } else if (take(cursor, /\|/, 1)) startCell(readStylers(cursor));
    else if (take(cursor, /\//, 1)) startRow(Number(take(cursor, /\d/)));
    else if (take(cursor, /[&_=]/, 1)) {
      take(cursor, /\d/);
      cell.items.push({ letter: sign as '&' | '_' | '=' });
    } else if (/[JK]/.test(sign)) fail(start, 'macros are not supported');
    else if (!take(cursor, /;/)) {
      const style = readStylers(cursor);
      if (cursor.at === start) expected(cursor, sign ? 'an object' : '"}"');
      cell.items.push({ letter: '*', style });
    }
  }
}

/** A definition in the document may be the name of a file that holds it. */
export function isDrivePath(text: string): boolean {
  return /^[a-z]:\/[^;]*$/i.test(text);
}

/** It may start with `$P:`, as a controller sends it to µPanel's Wi-Fi module. */
export function parseDefinition(text: string): Outcome<Definition> {
  return attempt(text, (cursor) => {
    if (text.length > LONGEST_DEFINITION) {
      fail(LONGEST_DEFINITION, `a definition has at most ${LONGEST_DEFINITION} characters`);
    }
    cursor.at = /^\s*\$P:/.exec(text)?.[0].length ?? 0;
    const desktop = { style: {} };
    const root: Container = { letter: '{', style: {}, rows: [] };
    const all: Definition = {
      text,
      root,
      desktop,
      objects: [],
      styled: [desktop],
      commands: [],
      parts: 0,
    };
    readContainer(cursor, all, root, 0);
    return all;
  });
}

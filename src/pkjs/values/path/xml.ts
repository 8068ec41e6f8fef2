// XML as paths see it: elements by their names without prefixes, and attributes as `@name`.
import { Parser } from 'saxen';
import { own, put, type Json, type JsonObject } from '../../text/json';
import { fromCodePoint } from '../../text/utf8';

const DEEPEST = 200;
const ENTITIES: Record<string, string> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' };

interface Element {
  name: string;
  text: string;
  children: Element[];
}

/** Namesakes. XML does not tell one element from a list of one, so this serves as both. */
export class Elements {
  constructor(private all: Element[]) {}

  /** The children of that name, the namesake at that position, or their number for `length`. */
  at(key: string): Elements | number | undefined {
    const { all } = this;
    const wanted = localName(key);
    const found = /^-?\d+$/.test(key)
      ? [all[Number(key) + (key[0] === '-' ? all.length : 0)]].filter(Boolean)
      : this.childrenOf().filter(({ name }) => name === wanted);
    if (found.length) return new Elements(found);
    return key === 'length' ? all.length : undefined;
  }

  items(): Elements[] {
    return this.all.map((element) => new Elements([element]));
  }

  children(): Elements[] {
    return new Elements(this.childrenOf().filter(({ name }) => name[0] !== '@')).items();
  }

  /** Of a single element that has no others inside. */
  text(): string | undefined {
    const isLeaf = this.all.length === 1 && !this.children().length;
    return isLeaf ? this.all[0].text : undefined;
  }

  toJson(): Json {
    return this.all.length > 1 ? this.all.map(jsonOf) : jsonOf(this.all[0]);
  }

  private childrenOf(): Element[] {
    const found: Element[] = [];
    for (const { children } of this.all) for (const child of children) found.push(child);
    return found;
  }
}

function localName(name: string): string {
  return name.replace(/[^@:]*:/, '');
}

function jsonOf({ text, children }: Element): Json {
  if (!children.length || (text.trim() && children.every(({ name }) => name[0] === '@'))) {
    return text.trim();
  }
  const groups: Record<string, Element[]> = Object.create(null);
  for (const child of children) (groups[child.name] ??= []).push(child);
  const object: JsonObject = {};
  for (const name of Object.keys(groups)) put(object, name, new Elements(groups[name]).toJson());
  return object;
}

/** An entity that a DTD declares stays as typed. */
function decoded(text: string): string {
  return text.replace(/&(?:#(\d+|x[\da-fA-F]+)|(\w+));/g, (typed, code?: string, name = '') => {
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? fromCodePoint(point) : (own(ENTITIES, name) ?? typed);
  });
}

/** What holds the root element, or undefined unless `text` is well-formed. */
export function parseXml(text: string): Elements | undefined {
  const open: Element[] = [{ name: '', text: '', children: [] }];
  const current = (): Element => open[open.length - 1];
  const parser = new Parser();
  let isValid = true;
  function refuse(): void {
    isValid = false;
    parser.stop();
  }
  parser.on('error', refuse);
  parser.on('warn', refuse);
  parser.on('text', (part: string) => (current().text += decoded(part)));
  parser.on('cdata', (part: string) => (current().text += part));
  parser.on('closeTag', () => open.pop());
  parser.on('openTag', (name: string, attributesOf: () => Record<string, string>) => {
    const attributes = attributesOf() || {};
    const children = Object.keys(attributes)
      .filter((key) => !/^xmlns(:|$)/.test(key))
      .map((key) => ({ name: `@${localName(key)}`, text: decoded(attributes[key]), children: [] }));
    const element = { name: localName(name), text: '', children };
    current().children.push(element);
    if (open.push(element) > DEEPEST) refuse();
  });
  // The library takes the end of a DTD's own declarations for stray text.
  parser.parse(text.replace(/^((?:<\?[^>]*>|\s)*<!DOCTYPE[^[>]*)\[[^]*?\]\s*>/, '$1>'));
  return isValid && open[0].children.length ? new Elements(open) : undefined;
}

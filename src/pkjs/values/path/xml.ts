import { Parser } from 'saxen';
import { own } from '../../text/json';
import { fromCodePoint } from '../../text/utf8';
import { Elements, localName, type Element } from './elements';

const DEEPEST = 200;
const ENTITIES: Record<string, string> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' };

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

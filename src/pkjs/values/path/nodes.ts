// The parts of a reply, whether it is JSON or XML, or holds either in a string.
import { own, type Json } from '../../text/json';
import { parseReplyJson, trimReply } from '../reply-json';
import { Elements } from './elements';
import { parseXml } from './xml';

export type Node = Json | Elements;

export function parseReply(body: string): Node | undefined {
  const text = trimReply(body);
  return text[0] === '<' ? parseXml(text) : parseReplyJson(text);
}

/** What a path goes on into: the node, or the JSON or XML that is its text. */
export function opened(node: Node): Node {
  const text = node instanceof Elements ? node.text() : node;
  return (typeof text === 'string' && /^\s*[[{<]/.test(text) && parseReply(text)) || node;
}

export function jsonIn(node: Node): Json {
  return node instanceof Elements ? node.toJson() : node;
}

/** A list's position may count from its end. */
export function childOf(parent: Node, key: string): Node | undefined {
  const node = key[0] === '@' && parent instanceof Elements ? parent : opened(parent);
  if (node instanceof Elements) return node.at(key);
  if (typeof node !== 'object' || node === null) return undefined;
  const fromEnd = Array.isArray(node) && /^-\d+$/.test(key) ? node.length : 0;
  return own(node as Record<string, Json>, fromEnd ? String(fromEnd + Number(key)) : key);
}

/** A list's items, an object's values, or the namesakes of XML. */
export function itemsOf(node: Node): Node[] {
  if (node instanceof Elements) return node.items();
  if (typeof node !== 'object' || node === null) return [];
  return Array.isArray(node) ? node : Object.keys(node).map((key) => node[key]);
}

/** `node` and all below it, in the order of the reply. */
export function descendantsOf(node: Node): Node[] {
  const found: Node[] = [];
  for (const stack = [node]; stack.length;) {
    const next = stack.pop() as Node;
    const children = next instanceof Elements ? next.children() : itemsOf(next);
    found.push(next);
    for (let place = children.length; place--;) stack.push(children[place]);
  }
  return found;
}

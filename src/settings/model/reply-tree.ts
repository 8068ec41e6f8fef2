// A reply's parts, each with the path that picks it.
import { isObject, textOf, type Json } from '../../pkjs/text/json';

export interface Branch {
  name: string;
  path: string;
  /** Of a part that is a value. XML's may have attributes as well. */
  text?: string;
  parts(): Branch[];
}

type ParseJson = (text: string) => Json | undefined;

const NAMING_KEYS = ['entity_id', 'name', 'id', 'key'];

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

function into(path: string, key: string): string {
  return /^@?[\w-]+$/.test(key) ? (path && `${path}.`) + key : `${path}[${quoted(key)}]`;
}

function leaf(name: string, path: string, text: string): Branch {
  return { name, path, text, parts: () => [] };
}

/** A list's order may change, so its items are picked by name where each has its own. */
function namingKey(items: Json[]): string | undefined {
  return NAMING_KEYS.find((key) => {
    const names = items.map((item) => isObject(item) && item[key]);
    const arePlain = names.every((name) => typeof name === 'string' && /^\P{Cc}+$/u.test(name));
    return arePlain && items.length > 1 && new Set(names).size === items.length;
  });
}

/** `parseJson` is the phone's, which takes what devices really send. */
export function replyParts(body: string, parseJson: ParseJson): Branch[] {
  function partsOfText(text: string, path: string): Branch[] {
    if (/^\s*[[{]/.test(text)) return partsOfJson(parseJson(text.trim()), path);
    if (!/^\s*</.test(text)) return [];
    const xml = new DOMParser().parseFromString(text.trim(), 'text/xml');
    return xml.querySelector('parsererror') ? [] : elementsIn(xml, path);
  }

  function elementsIn(parent: ParentNode, path: string): Branch[] {
    return [...parent.children].map((element, _, all) => {
      const { localName, childElementCount, attributes } = element;
      const namesakes = all.filter((each) => each.localName === localName);
      const index = namesakes.length > 1 ? `[${namesakes.indexOf(element)}]` : '';
      const own = into(path, localName) + index;
      const text = (!childElementCount && element.textContent?.trim()) || undefined;
      const parts = (): Branch[] => [
        ...[...attributes]
          .filter(({ name }) => !/^xmlns(:|$)/.test(name))
          .map(({ localName: key, value }) => leaf(`@${key}`, into(own, `@${key}`), value)),
        ...elementsIn(element, own),
        ...partsOfText(text ?? '', own),
      ];
      return { name: localName + index, path: own, text, parts };
    });
  }

  function branch(name: string, path: string, value: Json): Branch {
    if (typeof value === 'object' && value)
      return { name, path, parts: () => partsOfJson(value, path) };
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    return { name, path, text, parts: () => partsOfText(text, path) };
  }

  function partsOfJson(value: Json | undefined, path: string): Branch[] {
    if (!Array.isArray(value))
      return Object.entries(value ?? {}).map(([key, each]) => branch(key, into(path, key), each));
    const key = namingKey(value);
    return value.map((item, index) => {
      const name = key && isObject(item) ? textOf(item[key]) : `[${index}]`;
      return branch(name, path + (key ? `[?(@.${key}==${quoted(name)})]` : name), item);
    });
  }

  const parts = partsOfText(body, '');
  return parts.length ? parts : [leaf('The whole reply', '', body.trim())];
}

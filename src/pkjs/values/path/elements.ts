// XML as paths see it: elements by their names without prefixes, and attributes as `@name`.
import { put, type Json, type JsonObject } from '../../text/json';

export interface Element {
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

export function localName(name: string): string {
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

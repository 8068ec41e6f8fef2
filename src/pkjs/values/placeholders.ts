import { PLACEHOLDER } from '../document/model/scope';
import { own, textOf, type Json } from '../text/json';

/** What `<<name>>` stands for; undefined leaves it as typed. */
export type Names = (name: string) => Json | undefined;

/** Where a placeholder stands: `before` is already filled, `after` is not yet. */
export interface Place {
  name: string;
  before: string;
  after: string;
}

export type Escape = (value: Json, place: Place) => string;

export function namesFor(variables: Record<string, Json>, timestamp: number, value?: Json): Names {
  return (name) => {
    if (name === 'timestamp') return timestamp;
    return name === 'value' && value !== undefined ? value : own(variables, name);
  };
}

/** One pass, so a value that looks like a placeholder stays text. */
export function fill(template: string, names: Names, escape: Escape = textOf): string {
  const placeholder = new RegExp(PLACEHOLDER);
  let before = '';
  let taken = 0;
  for (let found; (found = placeholder.exec(template));) {
    const value = names(found[1]);
    if (value === undefined) continue;
    before += template.slice(taken, found.index);
    taken = placeholder.lastIndex;
    before += escape(value, { name: found[1], before, after: template.slice(taken) });
  }
  return before + template.slice(taken);
}

/** A value between quotes in a path stays between them. */
export function fillPath(template: string, names: Names): string {
  return fill(template, names, (value, { before }) => {
    const unclosed = before.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, '');
    const quote = /[[(,.=<>]\s*(["'])/.exec(unclosed)?.[1];
    return quote ? textOf(value).replace(new RegExp(`[\\\\${quote}]`, 'g'), '\\$&') : textOf(value);
  });
}

/** A variable may hold levels and wildcards; `<<value>>` may hold only levels. */
export function fillTopic(template: string, names: Names): string {
  return fill(template, names, (value, { name }) =>
    name === 'value' ? textOf(value).replace(/[+#\0]/g, '_') : textOf(value),
  );
}

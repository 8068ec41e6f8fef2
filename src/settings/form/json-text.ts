// Any JSON value in one text box: what looks like JSON is JSON, and the rest is text.
import type { Json } from '../../pkjs/document/model';
import { parseText } from '../../pkjs/document/text/parse';

interface Typed {
  value: Json;
  /** Why something that starts like JSON was taken as text. */
  doubt?: string;
}

export function readJsonText(text: string): Typed {
  if (/^\s*[{[]/.test(text)) {
    const parsed = parseText(text);
    return parsed.ok ? { value: parsed.value } : { value: text, doubt: parsed.error.cause };
  }
  try {
    const value = JSON.parse(text) as Json;
    // Only an exact spelling, so that a PIN such as 1e10 or 1.50 stays what it is.
    return { value: JSON.stringify(value) === text ? value : text };
  } catch {
    return { value: text };
  }
}

export function showJsonText(value: Json | undefined): string {
  if (value === undefined) return '';
  if (typeof value === 'string' && readJsonText(value).value === value) return value;
  const line = JSON.stringify(value);
  return line.length > 30 ? JSON.stringify(value, null, 1) : line;
}

import type { Json } from '../../../pkjs/document/model';
import { parseText } from '../../../pkjs/document/text/parse';
import { has, splitAt, type CurlOption } from './options';
import type { Warn } from './shell';

export interface Body {
  text: string;
  type: string;
}

const BOUNDARY = 'tessera-form-boundary';

export function refuseFile(value: string): never {
  throw new Error(`${value} comes from a file. Put its text in the command.`);
}

export function urlEncoded(field: string): string {
  const [name, value] = field.includes('=') ? splitAt('=', field) : ['', field];
  const encoded = encodeURIComponent(value)
    .replace(/[!'()*]/g, escaped)
    .replace(/%20/g, '+');
  return (name && `${name}=`) + encoded;
}

function escaped(mark: string): string {
  return `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
}

function formPart([option, field]: CurlOption): string {
  const [name, whole] = splitAt('=', field);
  const isPlain = option === 'form-string';
  if (!isPlain && /^[@<]/.test(whole)) refuseFile(whole);
  const parts = isPlain
    ? ['', whole]
    : /^(?:"([^"\\]*)"|([^;"][^;]*|))(?:;type=([^;]+))?$/.exec(whole);
  if (!parts) throw new Error(`Write ${field} with --form-string.`);
  const [, quoted, bare = '', type] = parts;
  const head = `Content-Disposition: form-data; name="${name.replace(/"/g, escaped)}"`;
  const lines = [`--${BOUNDARY}`, head, ...(type ? [`Content-Type: ${type}`] : [])];
  return [...lines, '', quoted ?? bare.trim(), ''].join('\r\n');
}

export function bodyOf(options: CurlOption[]): Body | undefined {
  const form = options.filter(([name]) => /^form(-string)?$/.test(name));
  const data = options.filter(([name]) => /^(data|json)/.test(name));
  if (has(options, 'upload-file')) throw new Error('The phone cannot upload a file (-T).');
  if (form.length && data.length) throw new Error('cURL takes -F or -d, not both.');
  if (form.length) {
    const text = `${form.map(formPart).join('')}--${BOUNDARY}--\r\n`;
    return { text, type: `multipart/form-data; boundary=${BOUNDARY}` };
  }
  if (!data.length) return undefined;
  const parts = data.map(([name, value], place) => {
    const isEncoded = name === 'data-urlencode';
    if (name !== 'data-raw' && (isEncoded ? /^[^=]*@/ : /^@/).test(value)) refuseFile(value);
    return (place && name !== 'json' ? '&' : '') + (isEncoded ? urlEncoded(value) : value);
  });
  const type = has(options, 'json') ? 'json' : 'x-www-form-urlencoded';
  return { text: parts.join(''), type: `application/${type}` };
}

/** A JSON object is easier to edit as one, where only its spacing is lost. A list would cycle. */
export function dataOf(text: string, type: string, warn: Warn): Json {
  const parsed = /json/i.test(type) && /^\s*\{/.test(text) ? parseText(text) : undefined;
  if (!parsed?.ok) return text;
  const spells = (typed: string): boolean =>
    JSON.stringify(parsed.value) === typed.replace(/("(?:\\.|[^"\\])*")|\s+/g, '$1');
  if (spells(text)) return parsed.value;
  if (!spells(text.replace(/[“”]/g, '"'))) return text;
  warn('The curly quotes in the body are sent as straight ones.');
  return parsed.value;
}

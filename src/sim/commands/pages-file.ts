// An openHASP plate's pages.jsonl, given where a document is expected.
import { problemsIn, type Problem } from '../../pkjs/document/problem';
import { readDocument } from '../../pkjs/document/read';
import { readJsonl } from '../../pkjs/panels/openhasp/read/jsonl';
import { panelFindings } from '../../pkjs/panels/problems';
import type { JsonObject } from '../../pkjs/text/json';

const DRIVE_PATH = 'L:/pages.jsonl';

export interface PagesFile {
  /** Of a document whose one tile shows the pages. */
  text: string;
  /** At their places in the pages. */
  errors: Problem[];
  warnings: Problem[];
}

/** Undefined unless the file's name or its objects say that it holds pages. */
export function readPagesFile(file: string, pages: string): PagesFile | undefined {
  const lines: JsonObject[] = [];
  readJsonl(
    pages,
    () => undefined,
    (line) => lines.push(line),
  );
  const hasObjects = lines.some((line) => 'obj' in line || 'objid' in line);
  const isDocument = lines.some((line) => 'tiles' in line || 'payload' in line);
  if (isDocument || !(hasObjects || /\.jsonl$/i.test(file))) return undefined;

  const tile = { payload: { title: 'Plate' }, panel: { dialect: 'openhasp' } };
  const text = JSON.stringify({ files: { [DRIVE_PATH]: pages }, tiles: [tile] });
  const position = problemsIn(pages);
  const problem = (cause: string, at?: unknown): Problem =>
    position(typeof at === 'number' ? at : 0, {
      segments: ['pages'],
      cause: cause.replace(/^L:\S+ line \d+: /, ''),
    });
  const read = readDocument(text);
  if (!read.ok)
    return { text, errors: read.errors.map(({ cause }) => problem(cause)), warnings: [] };
  const { warnings } = panelFindings(read.document);
  return {
    text,
    errors: lines.length
      ? []
      : [problem('holds no object such as {"page": 1, "id": 1, "obj": "btn"}')],
    warnings: warnings.map(({ cause, at }) => problem(cause, at)),
  };
}

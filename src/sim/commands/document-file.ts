import { closeSync, openSync, readSync } from 'node:fs';
import type { Document } from '../../pkjs/document/model';
import {
  describeProblem,
  readDocument,
  type Problem,
  type ReadResult,
} from '../../pkjs/document/read';
import { decodeInput, MAX_INPUT_BYTES } from '../../pkjs/document/text/decode';
import { panelFindings } from '../../pkjs/panels/problems';
import { readPagesFile } from './pages-file';

export interface DocumentFile {
  /** Absent if the file is not text. */
  text?: string;
  /** Absent if it has errors, other than inside a panel, which then says so on the watch. */
  document?: Document;
  hasErrors: boolean;
}

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'is a directory',
  EACCES: 'permission denied',
};

/** Stops just past the limit, so that a huge file is refused as quickly as a small one is read. */
function readStart(file: string): Uint8Array {
  const descriptor = file === '-' ? 0 : openSync(file, 'r');
  try {
    const bytes = new Uint8Array(MAX_INPUT_BYTES + 1);
    let length = 0;
    for (let count = 1; count > 0 && length < bytes.length; length += count) {
      count = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } finally {
    if (file !== '-') closeSync(descriptor);
  }
}

function report(file: string, errors: Problem[], warnings: Problem[]): void {
  const marked = warnings.map((warning) => ({ ...warning, cause: `warning: ${warning.cause}` }));
  const lines = [...errors, ...marked].map((problem) => `${file}:${describeProblem(problem)}\n`);
  process.stderr.write(lines.join(''));
}

export function panelProblems(
  read: ReadResult & { ok: true },
): Record<'errors' | 'warnings', Problem[]> {
  const { errors, warnings } = panelFindings(read.document);
  return {
    errors: errors.map(read.locate),
    warnings: read.warnings.concat(warnings.map(read.locate)),
  };
}

/** Prints the file's errors and warnings on stderr. Undefined if it cannot be opened. */
export function readDocumentFile(file: string): DocumentFile | undefined {
  let bytes: Uint8Array;
  try {
    bytes = readStart(file);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    console.error(`${file}: ${FILE_ERRORS[code] ?? message}`);
    return undefined;
  }
  const decoded = decodeInput(bytes);
  const pages = decoded.ok ? readPagesFile(file, decoded.text) : undefined;
  const read = decoded.ok
    ? readDocument(pages?.text ?? decoded.text)
    : { ...decoded, warnings: [] };
  const panels = pages ?? (read.ok ? panelProblems(read) : read);
  report(file, panels.errors, panels.warnings);
  return {
    text: decoded.ok ? (pages?.text ?? decoded.text) : undefined,
    document: read.ok ? read.document : undefined,
    hasErrors: panels.errors.length > 0,
  };
}

// What `tessera check` says about a definition in the document.
import type { Document, MicroPanel } from '../../document/model';
import type { Finding, Path } from '../../document/problem';
import { locate } from '../files/drives';
import { drivePath } from '../files/paths';
import { describeFault, type Fault } from './cursor';
import { isDrivePath, parseDefinition } from './parse';

export interface Findings {
  errors: Finding[];
  warnings: Finding[];
}

/** `path` leads to the panel. What lies behind a URL is not fetched, and so not checked. */
export function microPanelFindings(document: Document, panel: MicroPanel, path: Path): Findings {
  let segments = path.concat('definition');
  let text = panel.definition ?? '';
  if (isDrivePath(text)) {
    const file = drivePath(text);
    const found = locate(document, file);
    if (!found) return { errors: [{ segments, cause: `${file} is not in "files"` }], warnings: [] };
    segments = ['files'].concat(
      Object.keys(document.files ?? {}).filter((key) => drivePath(key) === file),
    );
    text = 'text' in found ? found.text : '';
  }
  const finding = (fault: Fault): Finding => ({
    segments,
    at: fault.at,
    cause: describeFault(fault),
  });
  const parsed = parseDefinition(text);
  return parsed.ok
    ? { errors: [], warnings: parsed.warnings.map(finding) }
    : { errors: [finding(parsed)], warnings: [] };
}

import type { Document } from '../document/model';
import { everyTile } from '../document/model/tree';
import type { Finding } from '../document/problem';
import { openHaspFindings } from './openhasp/problems';
import { microPanelFindings, type Findings } from './upanel/problems';

/** Tiles that share a file would each report its faults. */
function distinct(findings: Finding[]): Finding[] {
  const seen: Record<string, boolean> = {};
  return findings.filter((finding) => {
    const key = JSON.stringify(finding);
    return !seen[key] && (seen[key] = true);
  });
}

/** What is wrong inside the pages and definitions of a document that is itself valid. */
export function panelFindings(document: Document): Findings {
  let errors: Finding[] = [];
  let warnings: Finding[] = [];
  for (const { tile, segments } of everyTile(document)) {
    if (!('panel' in tile)) continue;
    const { panel } = tile;
    const path = segments.concat('panel');
    const found =
      panel.dialect === 'upanel'
        ? microPanelFindings(document, panel, path)
        : { errors: [], warnings: openHaspFindings(document, panel, path) };
    errors = errors.concat(found.errors);
    warnings = warnings.concat(found.warnings);
  }
  return { errors: distinct(errors), warnings: distinct(warnings) };
}

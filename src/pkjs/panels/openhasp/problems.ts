// What `tessera check` says about a plate's pages and scripts. None of it stops the rest working.
import type { Document, OpenHaspPanel } from '../../document/model';
import { problemsIn, type Finding, type Path } from '../../document/problem';
import { locate } from '../files/drives';
import { drivePath, isWebAddress } from '../files/paths';
import { isCommand } from './plate/commands';
import { shorterSide } from './plate/plate';
import { holdsObjects, parseCommand } from './read/commands';
import { readJsonl, type WarnAt } from './read/jsonl';
import { applyLine } from './tree/build';
import { createPages, type HaspObject } from './tree/objects';

interface Source {
  name: string;
  segments: Path;
  text: string;
}

function textFiles({ files = {} }: Document): Source[] {
  const sources: Source[] = [];
  for (const key of Object.keys(files)) {
    const text = files[key];
    if (typeof text === 'string')
      sources.push({ name: drivePath(key), segments: ['files', key], text });
  }
  return sources;
}

/** `path` leads to the panel. What lies behind a URL is not fetched, and so not checked. */
export function openHaspFindings(document: Document, panel: OpenHaspPanel, path: Path): Finding[] {
  const findings: Finding[] = [];
  const segments = path.concat('pages');
  const files = textFiles(document);

  function warnerFor(source: Source): WarnAt {
    const position = problemsIn(source.text);
    return (cause, at) => {
      const { line } = position(at, { segments: source.segments, cause });
      findings.push({
        segments: source.segments,
        at,
        cause: `${source.name} line ${line}: ${cause}`,
      });
    };
  }

  function build(pages: HaspObject[], text: string, warnAt: WarnAt): void {
    const builder = { pages, page: panel.start_page, diameter: shorterSide(panel) };
    readJsonl(text, warnAt, (line, warn) => applyLine(builder, line, warn));
  }

  /** Which objects exist when it runs is not known, so their absence is no fault. */
  function checkLater(text: string, warnAt: WarnAt): void {
    build(createPages(panel.start_page), text, (cause, at) => {
      if (!/does not exist/.test(cause)) warnAt(cause, at);
    });
  }

  function checkScript({ text, name: own }: Source, warnAt: WarnAt): void {
    const lines = /[^\r\n]+/g;
    for (let found; (found = lines.exec(text));) {
      const [start, end] = [found.index, lines.lastIndex];
      const { name = 'json', payload = '' } = parseCommand(found[0]) ?? {};
      const keyword = name.toLowerCase();
      if (!isCommand(name)) warnAt(`unknown command ${JSON.stringify(name.slice(0, 40))}`, start);
      else if (keyword === 'jsonl')
        checkLater(payload, (cause, at) => warnAt(cause, end - payload.length + at));
      else if (keyword === 'run' && drivePath(payload) === own)
        warnAt('runs itself, and is stopped there', start);
      else if (keyword === 'run' && !locate(document, payload))
        warnAt(`${drivePath(payload)} is not in "files"`, start);
    }
  }

  const isInline = holdsObjects(panel.pages);
  const main = isInline
    ? { name: 'pages', segments, text: panel.pages }
    : files.filter(({ name }) => name === drivePath(panel.pages))[0];
  if (main) build(createPages(panel.start_page), main.text, warnerFor(main));
  else if (
    !isWebAddress(panel.pages) &&
    !/^<</.test(panel.pages) &&
    !locate(document, panel.pages)
  ) {
    findings.push({
      segments,
      cause: `${drivePath(panel.pages)} is not in "files"; the plate is empty until pages arrive over MQTT`,
    });
  }
  for (const file of files) {
    if (/\.cmd$/i.test(file.name)) checkScript(file, warnerFor(file));
    else if (file !== main && /\.jsonl$/i.test(file.name)) checkLater(file.text, warnerFor(file));
  }
  return findings;
}

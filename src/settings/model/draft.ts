import { emptyFindings, normalise } from '../../pkjs/document/check/normalise';
import { DOCUMENT } from '../../pkjs/document/keys';
import type { Json } from '../../pkjs/document/model';
import { readDocument, type Problem } from '../../pkjs/document/read';
import { asWholeDocument } from '../../pkjs/document/whole';
import { parseText } from '../../pkjs/document/text/parse';
import { writeDocument } from '../../pkjs/document/text/write';
import { keepingShortcuts } from './shortcuts';
import type { Tree } from './tree';

/** All that it takes to bring a draft back. */
export interface Version {
  text: string;
  /** The form wrote it, so it is plain JSON, and unfinished fields are to stay as they are. */
  fromForm: boolean;
}

interface Problems {
  errors: Problem[];
  warnings: Problem[];
}

/** A document or a lone tile in the form's one spelling. What is invalid stays as typed. */
export function settled(typed: Json): Tree {
  return normalise(DOCUMENT, asWholeDocument(typed).whole, [], emptyFindings()) as Tree;
}

/**
 * The document being edited. Its text is what gets saved, and stays exactly as typed until the
 * form changes something.
 */
export class Draft {
  private parsed?: { tree: Tree; readable: boolean };
  private checked?: Problems;

  constructor(public version: Version) {}

  get text(): string {
    return this.version.text;
  }

  get isBlank(): boolean {
    return !/\S/.test(this.text);
  }

  private parse(): { tree: Tree; readable: boolean } {
    if (this.version.fromForm) return { tree: JSON.parse(this.text) as Tree, readable: true };
    const parsed = parseText(this.text);
    const tree = settled(parsed.ok ? parsed.value : { tiles: [] });
    return { tree, readable: parsed.ok || this.isBlank };
  }

  /** For reading; changes go through `edit`. */
  get tree(): Tree {
    return (this.parsed ??= this.parse()).tree;
  }

  /** False while the text is no JSON at all, which the form could only overwrite. */
  get readable(): boolean {
    return (this.parsed ??= this.parse()).readable;
  }

  get problems(): Problems {
    return (this.checked ??= { errors: [], ...readDocument(this.text) });
  }

  edit(change: (tree: Tree) => void): void {
    keepingShortcuts(this.tree, change);
    this.version = { text: writeDocument(this.tree), fromForm: true };
    this.checked = undefined;
  }

  restore(version: Version): void {
    this.version = version;
    this.parsed = this.checked = undefined;
  }
}

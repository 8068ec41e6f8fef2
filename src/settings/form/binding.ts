import type { Field } from '../../pkjs/document/keys/field';
import type { Json } from '../../pkjs/document/model';
import type { App } from '../app/app';
import { type Path, setAt, valueAt } from '../model/tree';

/** A place in the draft that a control edits. */
export class Binding {
  /** `locate` is asked each time, since a key above may be renamed while the control shows. */
  constructor(
    readonly app: App,
    private readonly locate: () => Path,
  ) {}

  get path(): Path {
    return this.locate();
  }

  get value(): Json | undefined {
    return valueAt(this.app.draft.tree, this.path);
  }

  at(...keys: Path): Binding {
    return new Binding(this.app, () => [...this.path, ...keys]);
  }

  /** For typing: the screen stays as it is. */
  type(value: Json | undefined, run: unknown = this): void {
    this.app.edit((tree) => setAt(tree, this.path, value), run);
  }

  /** For a change that brings other fields with it. */
  set(value: Json | undefined): void {
    this.app.edit((tree) => setAt(tree, this.path, value));
    this.app.redraw();
  }
}

export function bindingAt(app: App, ...path: Path): Binding {
  return new Binding(app, () => path);
}

/** One key, list item or map entry, with all that its control needs. */
export interface Entry<Kind extends Field = Field> {
  binding: Binding;
  field: Kind;
  label: string;
  help?: string;
  /** A list item or a map's value: it has no label above it, and stays when emptied. */
  isItem?: boolean;
}

/** Draws any entry. Nested controls get it as an argument, which keeps imports one-way. */
export type Draw = (entry: Entry) => HTMLElement;

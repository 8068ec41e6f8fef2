import { reveal } from '../../ui/dom';
import { describe } from '../../ui/inputs';

/** A field of a form whose answers reach the draft all at once. */
export interface Question {
  field: HTMLElement;
  /** Says that it is required. */
  error: HTMLElement;
  isMissing(): boolean;
}

/** Marks those that lack an answer, and goes to the first. */
export function hasMissing(questions: Question[]): boolean {
  const [first] = questions.filter(({ error, isMissing }) => !(error.hidden = !isMissing()));
  const control = first?.field.querySelector<HTMLElement>('input, select');
  if (control) {
    describe(control, first.error);
    reveal(control);
    first.field.scrollIntoView({ block: 'nearest' });
  }
  return !!first;
}

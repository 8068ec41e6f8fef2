import { isTooLarge } from './limits';

/** Indented, unless the spaces would take it over the limit. */
export function writeDocument(document: object): string {
  const indented = JSON.stringify(document, null, 2);
  return isTooLarge(indented) ? JSON.stringify(document) : indented;
}

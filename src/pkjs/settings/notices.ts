import { storeTrouble, type StoreTrouble } from '../document/store';
import { iconProblems } from '../images/custom-icons';
import { leaks } from '../sources/http/leaks';
import { configUrlProblem } from './config-url';
import { signInProblems } from './hubs/accounts';

const STORE_TROUBLES: Record<StoreTrouble, string> = {
  fell_back: 'The saved document could not be read, so the one before it is in use.',
  lost: 'The saved document could not be read. Paste a copy of it under JSON.',
  newer_format: 'A newer Tessera saved the document on this phone. Update the app to use it.',
};

/** What went wrong on the phone, which has no screen of its own to say so. */
export function phoneNotices(): string[] {
  const trouble = storeTrouble();
  const urlProblem = configUrlProblem();
  return [
    trouble && STORE_TROUBLES[trouble],
    ...leaks().map(
      ({ from, to }) =>
        `${from} redirected a request to ${to}, and its headers or login may have gone along. Use the final address. If that site is not yours, change those secrets.`,
    ),
    urlProblem && `The document URL gave no document (${urlProblem}). The last good one is in use.`,
    ...signInProblems(),
    ...iconProblems().map(
      ({ url, cause }) => `The icon ${url} shows as the default one: ${cause}.`,
    ),
  ].filter((notice): notice is string => !!notice);
}

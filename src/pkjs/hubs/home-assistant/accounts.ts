// What the phone keeps of each sign-in. It stands apart from the document, so no export holds it.
import type { HomeAssistantHub } from '../../document/model';
import { readItem, removeItem, writeItem } from '../../platform/storage';
import { isObject, parseJson } from '../../text/json';

const ITEM = 'v1:hub-accounts';

export interface Account {
  /** Only until the server has taken or refused them. */
  password?: string;
  code?: string;
  refreshToken?: string;
  accessToken?: string;
  /** Epoch milliseconds. */
  expiresAt?: number;
  /** Why the server refused. Nothing is tried again until there is a new password or code. */
  refusal?: string;
  /** A hash of the password that it refused. */
  refused?: number;
}

export type Accounts = Record<string, Account | undefined>;

/** Without what people copy along from the browser's address bar. */
export function baseOf(url: string): string {
  return url.trim().replace(/(\/(api|lovelace|dashboard-[\w-]+|profile)(\/.*)?|\/+)$/, '');
}

export function accountName({ url, username }: HomeAssistantHub): string {
  return `${username ?? ''} at ${baseOf(url)}`;
}

export function readAccounts(): Accounts {
  const stored = parseJson(readItem(ITEM) ?? '');
  return isObject(stored) ? (stored as Accounts) : {};
}

export function writeAccounts(accounts: Accounts): void {
  if (Object.keys(accounts).length) writeItem(ITEM, JSON.stringify(accounts));
  else removeItem(ITEM);
}

export function keepAccount(name: string, account: Account): void {
  writeAccounts({ ...readAccounts(), [name]: account });
}

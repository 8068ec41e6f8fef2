// Signs in to hubs as a document is saved, and tells the settings page how each account stands.
import {
  currentDocument,
  previousDocument,
  saveDocument,
  type SaveResult,
} from '../../document/store';
import { readAccounts, writeAccounts, type Account } from '../../hubs/home-assistant/accounts';
import { loadNow } from '../../platform/lazy';
import { after, nothing } from '../../platform/timers';
import { hashText } from '../../text/hash';
import { remove } from '../../text/json';
import type { Done } from '../../values/result';
import { loginsIn, type Login } from './logins';
import { withoutHubPasswords } from './passwords';

const TOKEN_PATIENCE_MS = 2000;

/** Undefined where there is nothing new to try. A password that comes again unasked is not new. */
function attemptFor({ settings }: Login, known: Account, isTyped: boolean): Account | undefined {
  const { one_time_code: code } = settings;
  const password = settings.password || (code && known.password);
  if (!password) return undefined;
  const isOld = !!known.refreshToken || known.refused === hashText(password);
  return isOld && !isTyped ? undefined : { password, code: code || undefined };
}

/** Starts to sign in with the passwords of `text`, and forgets accounts that no document names. */
export function signInToHubs(text: string, isTyped: boolean): void {
  const { logins } = loginsIn(text);
  const accounts = readAccounts();
  if (!logins.length && !Object.keys(accounts).length) return;
  const named = logins.concat(loginsIn(previousDocument()?.text).logins).map(({ name }) => name);
  for (const name of Object.keys(accounts)) if (named.indexOf(name) < 0) remove(accounts, name);
  const kept = loginsIn(currentDocument()?.text).logins;
  const due = logins.filter((login, place) => {
    const isFresh = isTyped && !kept[place]?.settings.password;
    const attempt = attemptFor(login, accounts[login.name] ?? {}, isFresh);
    return attempt && (accounts[login.name] = attempt);
  });
  writeAccounts(accounts);
  for (const login of due) signIn(login, nothing);
}

function signIn({ settings, inherited }: Login, done: Done<string>): void {
  const { scopeOf, SignIn } = loadNow(import('../../hubs/home-assistant/sign-in'));
  new SignIn(settings, scopeOf(settings, inherited)).token(done);
}

export function saveAndSignIn(text: string, isTyped: boolean): SaveResult {
  const saved = saveDocument(withoutHubPasswords(text));
  if (saved.ok) signInToHubs(text, isTyped);
  return saved;
}

function accountsInUse(): Login[] {
  const { logins } = loginsIn(currentDocument()?.text);
  const names = logins.map(({ name }) => name);
  return logins.filter(({ name }, place) => names.indexOf(name) === place);
}

/** Accounts whose password was right, and that lack only a one-time code. */
export function awaitedCodes(): string[] {
  const accounts = readAccounts();
  const names = accountsInUse().map(({ name }) => name);
  return names.filter((name) => accounts[name]?.password && accounts[name].refusal);
}

/** For the settings page, in whole sentences. */
export function signInProblems(): string[] {
  const accounts = readAccounts();
  const problems = accountsInUse().map(({ name }) => {
    const { refusal, password, refreshToken } = accounts[name] ?? {};
    if (refreshToken || (password && refusal)) return '';
    if (password)
      return `Home Assistant has yet to answer the sign-in of ${name}. Check the address.`;
    const cause = refusal ? ` (${refusal})` : '';
    return `Home Assistant has not signed in ${name}${cause}. Open its tile, enter the password and save.`;
  });
  return problems.filter(Boolean);
}

/** With these the page can list a hub's entities. It does not wait long for one to be renewed. */
export function withHubTokens(done: (tokens: Record<string, string>) => void): void {
  const accounts = readAccounts();
  const signedIn = accountsInUse().filter(({ name }) => accounts[name]?.refreshToken);
  const tokens: Record<string, string> = {};
  let awaited = signedIn.length;
  if (!awaited) return done(tokens);
  const stopTimer = after(TOKEN_PATIENCE_MS, finish);
  function finish(): void {
    awaited = 0;
    stopTimer();
    done(tokens);
  }
  for (const login of signedIn) {
    signIn(login, (token) => {
      if (token.ok) tokens[login.name] = token.value;
      if (--awaited === 0) finish();
    });
  }
}

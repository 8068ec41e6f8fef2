// A hub's password is for signing in once. It is taken out of a document before that is stored.
import type { HomeAssistantHub } from '../document/model';
import { everyTile } from '../document/model/tree';
import { asWholeDocument, readDocument } from '../document/read';
import {
  currentDocument,
  previousDocument,
  saveDocument,
  type SaveResult,
} from '../document/store';
import { parseText, type Spot } from '../document/text/parse';
import { closingQuote, isQuote } from '../document/text/quotes';
import {
  accountName,
  readAccounts,
  writeAccounts,
  type Account,
} from '../hubs/home-assistant/accounts';
import { filledSettings } from '../hubs/settings';
import { loadNow } from '../platform/lazy';
import { after, nothing } from '../platform/timers';
import { inheritedBy, type Inherited } from '../sources/scope';
import { hashText } from '../text/hash';
import { remove, own } from '../text/json';
import type { Done } from '../values/result';

const TOKEN_PATIENCE_MS = 2000;
const SECRET_KEYS = ['password', 'one_time_code'] as const;

interface Login {
  name: string;
  /** With its variables filled in. */
  settings: HomeAssistantHub;
  inherited: Inherited;
  typed: HomeAssistantHub;
  spot: Spot;
}

/** The hubs of `text` that sign in by name, and where its variables stand. */
function loginsIn(text = ''): { logins: Login[]; variables: Record<string, Spot> } {
  const logins: Login[] = [];
  const parsed = /hub/.test(text) && parseText(text);
  const read = parsed && readDocument(text);
  if (!parsed || !parsed.ok || !read || !read.ok) return { logins, variables: {} };
  const { added } = asWholeDocument(parsed.value);
  for (const { tile, segments } of everyTile(read.document)) {
    if (!('hub' in tile) || tile.hub.kind !== 'home-assistant' || !tile.hub.username) continue;
    const inherited = inheritedBy(read.document, tile);
    const settings = filledSettings(tile.hub, inherited);
    const path = segments.slice(added.length).concat('hub');
    const spot = path.reduce((outer, key) => outer.members?.[key] ?? outer, parsed.spot);
    logins.push({ name: accountName(settings), settings, inherited, typed: tile.hub, spot });
  }
  return { logins, variables: parsed.spot.members?.variables?.members ?? {} };
}

/** Empties each password and code, or the variable that holds it if nothing else uses that. */
export function withoutHubPasswords(text: string): string {
  const { logins, variables } = loginsIn(text);
  const starts: number[] = [];
  for (const key of SECRET_KEYS) {
    for (const { typed, spot } of logins.filter((each) => each.typed[key])) {
      const name = /^<<([^<>]+)>>$/.exec(typed[key] ?? '')?.[1];
      const variable = name && own(variables, name);
      const uses = logins.filter((each) => each.typed[key] === typed[key]).length;
      if (!variable) starts.push(spot.members?.[key].value ?? 0);
      else if (text.split(`<<${name}>>`).length - 1 === uses) starts.push(variable.value);
    }
  }
  return starts
    .filter((start, place) => starts.indexOf(start) === place)
    .sort((a, b) => b - a)
    .reduce((rest, start) => {
      const end = isQuote(rest[start])
        ? closingQuote(rest, start, false) + 1
        : start + rest.slice(start).search(/[^\w.+-]/);
      return `${rest.slice(0, start)}""${rest.slice(end)}`;
    }, text);
}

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
  const { scopeOf, SignIn } = loadNow(import('../hubs/home-assistant/sign-in'));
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

// From a password to a token, and from then on to fresh ones, without a browser.
import type { HomeAssistantHub, HttpRequest, Json } from '../../document/model';
import { rememberToken } from '../../log/secrets';
import { after, now } from '../../platform/timers';
import { perform } from '../../sources/http/request';
import { NOTHING_INHERITED, type Inherited } from '../../sources/scope';
import { hashText } from '../../text/hash';
import { remove, isObject, parseJson, type JsonObject } from '../../text/json';
import { refusal, success, type Done, type Failure } from '../../values/result';
import { basesOf } from '../settings';
import { accountName, baseOf, keepAccount, readAccounts, type Account } from './accounts';

/** Must be a URL, and names the app in the user's profile. The server does not fetch it. */
const CLIENT = 'https://tessera.invalid/';
/** A token is not used this near its end, since a refused one counts towards a ban. */
const MARGIN_MS = 120000;

const SIGNED_OUT = refusal('Sign in again in settings');
const NO_CREDENTIALS = refusal('Sign in under settings');
const NEEDS_CODE = refusal('Needs a one-time code');
const WRONG_CODE = refusal('Wrong one-time code');
const WRONG_PASSWORD = refusal('Wrong user name or password');
const NOT_HOME_ASSISTANT = refusal('No Home Assistant at this URL');

/** Those who wait for each account's token. */
const waiting: Record<string, Done<string>[] | undefined> = Object.create(null);

/** The server's two addresses. A fallback that stands for some other base URL is not one. */
export function scopeOf({ url }: HomeAssistantHub, inherited: Inherited): Inherited {
  return { ...NOTHING_INHERITED, ...basesOf(url, inherited, baseOf) };
}

export class SignIn {
  private name: string;

  constructor(
    private settings: HomeAssistantHub,
    private scope: Inherited,
  ) {
    this.name = accountName(settings);
  }

  /** An access token that is good for now. Never calls back at once. */
  token(done: Done<string>): void {
    const { name, settings } = this;
    const account = this.account();
    const { password, refreshToken, accessToken, expiresAt = 0 } = account;
    const known = settings.token?.trim() || (expiresAt > now() + MARGIN_MS && accessToken);
    const refused = account.refusal ? refusal(account.refusal) : NO_CREDENTIALS;
    if (known) rememberToken(known);
    if (known || account.refusal || !(password || refreshToken)) {
      return void after(0, () => done(known ? success(known) : refused));
    }
    if ((waiting[name] ??= []).push(done) > 1) return;
    const tell: Done<string> = (result) => {
      const all = waiting[name];
      remove(waiting, name);
      all?.forEach((each) => each(result));
    };
    if (password) this.logIn(account, tell);
    else this.grant({ grant_type: 'refresh_token', refresh_token: refreshToken ?? '' }, tell);
  }

  /** After the server has refused the token: true if another may be had. */
  renew(): boolean {
    const { refreshToken } = this.account();
    if (refreshToken && !this.settings.token) keepAccount(this.name, { refreshToken });
    return !!refreshToken && !this.settings.token;
  }

  private account(): Account {
    return readAccounts()[this.name] ?? {};
  }

  private logIn({ password = '', code }: Account, done: Done<string>): void {
    const finish: Done<string> = (result) => {
      if (!result.ok && result.kind === 'refused' && this.account().password === password) {
        // A password that was right is kept, so that only the code must be typed again.
        const kept = result === NEEDS_CODE || result === WRONG_CODE ? password : undefined;
        keepAccount(this.name, {
          password: kept,
          refusal: result.cause,
          refused: hashText(password),
        });
      }
      done(result);
    };
    const step = (path: string, fields: JsonObject, next: (reply: JsonObject) => void): void =>
      this.post(`/auth/login_flow${path}`, fields, false, (reply) => {
        if (!reply.ok) return finish(reply);
        const { type, result } = reply.value;
        if (type === 'create_entry')
          this.grant({ grant_type: 'authorization_code', code: result }, finish);
        else next(reply.value);
      });

    step('', { redirect_uri: CLIENT, handler: ['homeassistant', null] }, ({ flow_id }) => {
      if (typeof flow_id !== 'string') return finish(NOT_HOME_ASSISTANT);
      const flow = `/${encodeURIComponent(flow_id)}`;
      step(flow, { username: this.settings.username ?? '', password }, ({ step_id }) => {
        if (step_id !== 'mfa')
          finish(step_id === 'init' ? WRONG_PASSWORD : refusal('Sign-in refused: use a token'));
        else if (!code) finish(NEEDS_CODE);
        else step(flow, { code: code.replace(/\s/g, '') }, () => finish(WRONG_CODE));
      });
    });
  }

  private grant(fields: JsonObject, done: Done<string>): void {
    const before = this.account();
    this.post('/auth/token', fields, true, (reply) => {
      const isCurrent = JSON.stringify(before) === JSON.stringify(this.account());
      if (!reply.ok) {
        const isRevoked = /^400/.test(reply.cause) && !!fields.refresh_token;
        if (isRevoked && isCurrent) keepAccount(this.name, { refusal: SIGNED_OUT.cause });
        return done(isRevoked ? SIGNED_OUT : reply);
      }
      const { access_token: accessToken, refresh_token, expires_in } = reply.value;
      if (typeof accessToken !== 'string') return done(NOT_HOME_ASSISTANT);
      const refreshToken = String(refresh_token ?? fields.refresh_token);
      const expiresAt = now() + 1000 * Number(expires_in);
      if (isCurrent) keepAccount(this.name, { refreshToken, accessToken, expiresAt });
      rememberToken(accessToken);
      done(success(accessToken));
    });
  }

  /** The fields travel as variables, so that none is searched for placeholders. */
  private post(url: string, fields: JsonObject, isForm: boolean, done: Done<JsonObject>): void {
    const variables: Record<string, Json> = { ...fields, client_id: CLIENT };
    const pairs = Object.keys(variables).map((key) =>
      isForm ? `${key}=<<${key}>>` : `"${key}":"<<${key}>>"`,
    );
    const data = isForm ? pairs.join('&') : (JSON.parse(`{${pairs.join()}}`) as Json);
    const type = isForm ? 'application/x-www-form-urlencoded' : 'application/json';
    const request: HttpRequest = { method: 'POST', url, headers: { 'Content-Type': type }, data };
    const inherited = { ...this.scope, variables };
    perform({ request, inherited, secret: true, routine: true }, (reply) => {
      if (!reply.ok) return done(isAbsent(reply) ? NOT_HOME_ASSISTANT : reply);
      const body = parseJson(reply.value.text);
      done(isObject(body) ? success(body) : NOT_HOME_ASSISTANT);
    });
  }
}

function isAbsent({ cause }: Failure): boolean {
  return /^40[45]/.test(cause);
}

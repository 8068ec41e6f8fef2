import { rememberToken } from '../../../log/secrets';
import { after } from '../../../platform/timers';
import { success, type Done } from '../../../values/result';
import { lockOut, lockoutOf } from '../../lockout';
import type { Session } from './login';

interface Entry {
  session?: Session;
  waiting: Done<Session>[];
}

// In memory only: a token is never written to the phone's storage.
const entries: Record<string, Entry | undefined> = {};

export function forgetSession(key: string): void {
  const entry = entries[key];
  if (entry) entry.session = undefined;
}

function keepSecret({ token, cookie }: Session): void {
  if (token) rememberToken(token);
  for (const pair of cookie?.split('; ') ?? []) rememberToken(pair.replace(/^[^=]*=/, ''));
}

/** Requests that need the same login at the same time share it. */
export function obtainSession(
  key: string,
  rejected: Session | undefined,
  logIn: (done: Done<Session>) => void,
  done: Done<Session>,
): void {
  const entry = (entries[key] ??= { waiting: [] });
  if (entry.session === rejected) entry.session = undefined;
  if (entry.session) return done(success(entry.session));
  const refused = lockoutOf(key);
  if (refused) return void after(0, () => done(refused));
  if (entry.waiting.push(done) > 1) return;
  logIn((found) => {
    const result = found.ok ? found : { ...found, cause: `Login: ${found.cause}` };
    if (result.ok) keepSecret((entry.session = result.value));
    else if (result.kind === 'refused') lockOut(key, result);
    entry.waiting.splice(0).forEach((each) => each(result));
  });
}

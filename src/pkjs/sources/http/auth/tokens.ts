import type { Json } from '../../../document/model';
import { rememberToken } from '../../../log/secrets';
import { after } from '../../../platform/timers';
import { refusal, success, type Done, type Result } from '../../../values/result';
import { lockOut, lockoutOf } from '../../lockout';

interface Session {
  token?: string;
  waiting: Done<string>[];
}

// In memory only: a token is never written to the phone's storage.
const sessions: Record<string, Session | undefined> = {};

function tokenIn(found: Result<Json>): Result<string> {
  if (!found.ok) return { ...found, cause: `Login: ${found.cause}` };
  const { value } = found;
  const usable = typeof value === 'number' || (typeof value === 'string' && value !== '');
  return usable ? success(String(value)) : refusal('Login: no token');
}

export function forgetToken(key: string): void {
  const session = sessions[key];
  if (session) session.token = undefined;
}

/** Requests that need the same login at the same time share it. */
export function obtainToken(
  key: string,
  rejected: string | undefined,
  logIn: (done: Done<Json>) => void,
  done: Done<string>,
): void {
  const session = (sessions[key] ??= { waiting: [] });
  if (session.token === rejected) session.token = undefined;
  if (session.token !== undefined) return done(success(session.token));
  const refused = lockoutOf(key);
  if (refused) return void after(0, () => done(refused));
  if (session.waiting.push(done) > 1) return;
  logIn((found) => {
    const result = tokenIn(found);
    if (result.ok) rememberToken((session.token = result.value));
    else if (result.kind === 'refused') lockOut(key, result);
    session.waiting.splice(0).forEach((each) => each(result));
  });
}

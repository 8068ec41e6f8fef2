// Which session serves a tile.
import type { Broker, Json } from '../../document/model';
import { isSocketUrl } from '../../platform/socket';
import { after, now } from '../../platform/timers';
import { fill, namesFor } from '../../values/placeholders';
import type { Done } from '../../values/result';
import { fillUrl } from '../../values/url';
import { NO_BROKER, NOT_WEBSOCKET, reported, type Trouble } from './causes';
import type { Message } from './packets';
import { createSession, type Session } from './session';

/** Long enough that the next press finds the connection open. */
const IDLE_MS = 60000;

export interface MqttScope {
  broker?: Broker;
  variables: Record<string, Json>;
}

const shared: Record<string, Session | undefined> = {};

function refusing(trouble: Trouble, subject: string): Session {
  const refuse = (done: Done<never>): (() => void) =>
    after(0, () => done(reported(trouble, subject)));
  return {
    publish: (_message, _timeoutMs, done) => void refuse(done),
    subscribe: (_filter, _qos, { failed }) => refuse(failed as Done<never>),
    watch: refuse,
  };
}

/** Letters and digits, and at most 23 of them, as every broker must accept. */
function madeUpId(): string {
  return 'tessera' + Math.random().toString(36).slice(2, 12);
}

/** Tiles with the same broker and login share a session, but a `will` needs one of its own. */
export function sessionFor({ broker, variables }: MqttScope, will?: Message): Session {
  if (!broker) return refusing(NO_BROKER, 'broker');
  const names = namesFor(variables, now());
  const url = fillUrl(broker.url, names).replace(/^wss?:/i, (scheme) => scheme.toLowerCase());
  if (!isSocketUrl(url)) return refusing(NOT_WEBSOCKET, url);
  const [username, password, id] = [broker.username, broker.password, broker.client_id].map(
    (text) => fill(text ?? '', names),
  );
  const login = {
    username,
    password,
    will,
    clientId: id ? id + (will ? '-panel' : '') : madeUpId(),
  };
  if (will) return createSession(url, login, 0);
  const key = JSON.stringify([url, username, password, id]);
  return (shared[key] ??= createSession(url, login, IDLE_MS));
}

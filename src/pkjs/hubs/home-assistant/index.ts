import type { HomeAssistantHub } from '../../document/model';
import { logEvent } from '../../log';
import { nothing } from '../../platform/timers';
import { perform } from '../../sources/http/request';
import { acceptedBytes } from '../../sources/http/reply';
import type { Inherited } from '../../sources/scope';
import { success } from '../../values/result';
import type { Hub, HubKind } from '../hub';
import { accountName } from './accounts';
import { Assist, ASSIST } from './assist';
import { Connection } from './connection';
import { entityOf } from './domains';
import type { Server } from './domains/subject';
import { Lists } from './lists';
import { scopeOf, SignIn } from './sign-in';
import { States } from './states';
import { followCount } from './templates';

const LARGEST_PICTURE = 4 * 1024 * 1024;

function open(settings: HomeAssistantHub, inherited: Inherited): Hub {
  const scope = scopeOf(settings, inherited);
  const signIn = new SignIn(settings, scope);
  const connection = new Connection(scope, signIn);
  const states = new States(connection);
  const lists = new Lists(connection);
  const assist = new Assist(connection);

  const server: Server = {
    connection,
    states,
    call(id, domain, service, data, done) {
      // Without its data, which may be an alarm's code.
      logEvent(`Home Assistant: ${domain}.${service} ${id}`);
      const target = { entity_id: id };
      const message = { type: 'call_service', domain, service, target, service_data: data };
      connection.command(message, (reply) => done(reply.ok ? success(null) : reply));
    },
    download(url, done) {
      let stop = nothing;
      let isWanted = true;
      signIn.token((token) => {
        if (!isWanted) return;
        if (!token.ok) return done(token);
        const auth = { type: 'bearer', token: token.value } as const;
        const request = { method: 'GET', url, headers: {}, auth };
        const task = { request, inherited: scope, limit: LARGEST_PICTURE, binary: true };
        stop = perform({ ...task, background: true, routine: true }, (reply) =>
          done(acceptedBytes(reply)),
        );
      });
      return () => {
        isWanted = false;
        stop();
      };
    },
  };

  return {
    list(query, listener) {
      connection.hurry();
      return lists.list(query, listener);
    },
    count: (listener) => connection.use(() => followCount(connection, listener), listener),
    follow(id, listener) {
      connection.hurry();
      return id === ASSIST.id ? assist.follow(listener) : states.follow(id, listener);
    },
    entity(id) {
      if (id === ASSIST.id) return assist.entity();
      const known = states.get(id);
      return known?.ok ? entityOf(server, id, known.value) : known;
    },
  };
}

export const homeAssistant: HubKind<HomeAssistantHub> = { nameOf: accountName, open };

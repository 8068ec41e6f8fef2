// Assist as an entity: a text that is sent what was dictated, and then holds the answer.
import type { Cancel } from '../../platform/timers';
import type { Json } from '../../text/json';
import { refusal, success, type Done, type Result } from '../../values/result';
import type { Entity } from '../entity';
import type { Entry } from '../hub';
import type { Connection } from './connection';
import { objectAt } from './states';

export const ASSIST: Entry = {
  id: 'assist',
  name: 'Assist',
  icon: 'microphone',
  needsMicrophone: true,
};

const INVITATION = 'Press Select and speak';
/** An agent may be a language model. */
const ANSWER_MS = 30000;

export class Assist {
  private answer = INVITATION;
  private conversation: string | null = null;
  private listeners: (() => void)[] = [];

  constructor(private connection: Connection) {}

  follow(listener: () => void): Cancel {
    const entry = (): void => listener();
    const stop = this.connection.use(() => this.connection.ask({ type: 'ping' }, entry), entry);
    if (!this.listeners.length) this.answer = INVITATION;
    this.listeners = this.listeners.concat(entry);
    return () => {
      this.listeners = this.listeners.filter((each) => each !== entry);
      stop();
    };
  }

  entity(): Result<Entity> | undefined {
    const { trouble, config } = this.connection;
    if (!config) return trouble;
    const { id, name, icon } = ASSIST;
    const set = (text: string, done: Done<null>): void => this.say(text, done);
    const abilities: Entity['abilities'] = [
      { kind: 'text', key: 'say', label: name, icon, role: 'main', value: this.answer, set },
    ];
    return success({ id, name, icon, state: { text: '' }, abilities });
  }

  private say(text: string, done: Done<null>): void {
    const message = { type: 'conversation/process', text, conversation_id: this.conversation };
    const hear: Done<Json> = (reply) => {
      if (!reply.ok) return done(reply);
      const { conversation_id: id } = objectAt(reply.value);
      const response = objectAt(reply.value, 'response');
      this.conversation = typeof id === 'string' ? id : null;
      this.answer = String(objectAt(response, 'speech', 'plain').speech || 'Done');
      for (const listener of this.listeners) listener();
      done(response.response_type === 'error' ? refusal('Not done') : success(null));
    };
    this.connection.command(message, hear, ANSWER_MS);
  }
}

// An entity as a device for the widgets. Each ability is a topic, so its commands are queued,
// marked unsent and confirmed like any other.
import type { Channel, Json, Reading, Request } from '../document/model';
import { after, nothing, now, type Cancel } from '../platform/timers';
import type { Devices } from '../sources';
import { PendingCommands } from '../sources/commands/pending-command';
import { failed } from '../sources/commands/results';
import { holdBack } from '../sources/commands/unsent';
import { hashText } from '../text/hash';
import { NOT_CONFIRMED, type Reply } from '../values/answer';
import { observe } from '../values/interpret';
import { refusal, success, type Done, type Observation, type Result } from '../values/result';
import { Binding } from '../widgets/value/binding';
import type { BindingFinder } from '../widgets/value/bindings';
import { switchCodec } from '../widgets/value/codecs';
import { Writer } from '../widgets/value/writer';
import { CHANGED, NOT_CONNECTED } from './causes';
import type { Ability, Command, Entity } from './entity';
import type { Server } from './server';

/** How long a press may wait for the hub's first word on its entity. */
export const PATIENCE_MS = 8000;

export const ON_OFF = { on: true, off: false };

const keyOf = (request: Request): string => (request as { topic: string }).topic;
const requestFor = (topic: string): Request => ({ topic, qos: 0, retain: false });
const readingFor = (topic: string): Reading => ({ ...requestFor(topic), variable: '' });

export function channelOf({ key, set, isWriteOnly }: Ability): Channel {
  return { read: isWriteOnly ? undefined : readingFor(key), write: set && requestFor(key) };
}

export function abilityOf({ abilities }: Entity, key: string | undefined): Ability | undefined {
  return abilities.filter((ability) => ability.key === key)[0];
}

export class Remote implements Devices {
  private bindings: Record<string, unknown> = {};
  private writers: Record<string, Writer | undefined> = {};
  private stopCommand = nothing;

  constructor(
    private server: Server,
    private id: string,
  ) {}

  find: BindingFinder = (channel, codec) => {
    const name = JSON.stringify([this.server.name, this.id, channel]);
    this.bindings[name] ??= new Binding(this, channel, codec, hashText(name));
    return this.bindings[name] as never;
  };

  entity(): Result<Entity> | undefined {
    return this.server.hub.entity(this.id);
  }

  watch(listener: () => void): Cancel {
    return this.server.hub.follow(this.id, listener);
  }

  /** Calls `act` with the entity as soon as it is known, or else answers with the cause. */
  whenKnown(reply: Reply, act: (entity: Entity) => void): void {
    const release = holdBack(PATIENCE_MS, NOT_CONNECTED, (failure) => {
      const known = failure ?? (this.entity() as Result<Entity>);
      if (known.ok) act(known.value);
      else reply(failed(known));
      unwatch();
    });
    const check = (): void => this.entity() && release();
    const unwatch = this.watch(check);
    check();
  }

  /** A second press undoes the first, even if the device has yet to report that. */
  flip(ability: Ability, reply: Reply): void {
    const channel = { ...channelOf(ability), ...ON_OFF };
    const binding = this.find(channel, switchCodec(channel));
    const isOwn = binding.isPending() || ability.isWriteOnly;
    binding.set(!(isOwn ? binding.value() : ability.value), reply);
  }

  run(command: Command, code: string, reply: Reply): void {
    const { key, value } = command;
    const isDone = (now: Json): boolean => !!now && (value === true || now !== value);
    this.command(key, code, value === undefined ? undefined : isDone, reply);
  }

  /** Sends `value`, and answers when the ability reports something for which `isDone`. */
  command(
    key: string,
    value: Json,
    isDone: ((reported: Json) => boolean) | undefined,
    reply: Reply,
  ): void {
    // "Stop" ends the wait for "Open".
    this.stopCommand();
    const commands = isDone && new PendingCommands(this, readingFor(key), (s) => isDone(s.value));
    const pending = commands?.expect({ to: true });
    const unwatch = this.watch(nothing);
    this.stopCommand = pending?.stop ?? nothing;
    (this.writers[key] ??= new Writer(this, requestFor(key))).send({ value }, false, (sent) => {
      if (!sent.ok) pending?.withdraw();
      if (!sent.ok || !pending) reply(sent.ok ? { outcome: 'sent' } : failed(sent));
      else {
        pending.sent((progress) => {
          if (progress.stage === 'failed') reply(failed(progress.failure));
          if (progress.stage === 'confirmed') reply({ outcome: 'ok' });
          if (progress.stage === 'unconfirmed') reply({ outcome: 'sent', text: NOT_CONFIRMED });
          if (progress.stage === 'superseded') reply({ outcome: 'sent', quiet: true });
        });
      }
      unwatch();
    });
  }

  send(request: Request, { value = '' }: { value?: Json }, done: Done<null>): void {
    const found = this.ability(keyOf(request)) ?? NOT_CONNECTED;
    if (found.ok && found.value.set) found.value.set(value as never, done);
    else after(0, () => done(found.ok ? CHANGED : found));
  }

  follow(reading: Reading, listener: Done<Observation>): Cancel {
    let stopFeed: Cancel | undefined;
    let told: string | undefined;
    const tell: Done<Json> = (result) => {
      const json = JSON.stringify(result);
      if (json === told) return;
      told = json;
      listener(result.ok ? success(observe(reading, result.value, now())) : result);
    };
    const check = (): void => {
      const found = this.ability(keyOf(reading));
      if (found?.ok && found.value.feed) return void (stopFeed ??= found.value.feed(tell));
      stopFeed?.();
      stopFeed = undefined;
      if (!found?.ok) return found && tell(found);
      const { value, fault } = found.value as Command;
      // A fault that was there before is not this command's.
      if (fault && told) tell(refusal(fault));
      else if (told || value !== undefined) tell(success(value ?? null));
    };
    const stops = [this.watch(check), after(0, check), () => stopFeed?.()];
    return () => stops.forEach((stop) => stop());
  }

  read(reading: Reading, done: Done<Observation>): Cancel {
    const stop = this.follow(reading, (result) => {
      stop();
      done(result);
    });
    return stop;
  }

  /** A picture's `url` is its width, height and key. */
  download(url: string, done: Done<Uint8Array>): Cancel {
    const [width, height, key] = JSON.parse(url) as [number, number, string];
    const found = this.ability(key) ?? NOT_CONNECTED;
    if (found.ok && found.value.kind === 'picture') return found.value.load(width, height, done);
    return after(0, () => done(found.ok ? CHANGED : found));
  }

  fill(text: string): string {
    return text;
  }

  private ability(key: string): Result<Ability> | undefined {
    const entity = this.entity();
    if (!entity?.ok) return entity;
    const ability = abilityOf(entity.value, key);
    return ability ? success(ability) : CHANGED;
  }
}

const remotes: { server: Server; id: string; remote: Remote }[] = [];

/** Shared by the entity's rows and its screen, so a command goes on when either closes. */
export function remoteOf(server: Server, id: string): Remote {
  const [known] = remotes.filter((each) => each.server === server && each.id === id);
  if (known) return known.remote;
  const remote = new Remote(server, id);
  remotes.push({ server, id, remote });
  return remote;
}

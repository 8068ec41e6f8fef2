// What a press on an ability does, on whichever page it stands.
import type { IconName } from '../../icons/table';
import { localAction, type Action } from '../../scene/kit/controls';
import type { Status } from '../../scene/kit/frame';
import type { Reply } from '../../values/answer';
import { codePage } from '../../widgets/pages/code';
import type { Page, Session } from '../../widgets/parts/session';
import type { Ability, Command, Entity } from '../entity';
import { abilityOf, type Remote } from '../remote';
import type { Server } from '../server';

/** A page of an entity's screen, with a session of its own for as long as it is open. */
export interface Layer {
  name: string;
  /** The one ability that it is about. Without it, it is about them all. */
  key?: string;
  /** Default: the entity's. */
  title?: string;
  icon?: IconName;
  /** Called again whenever those abilities change in more than their values. */
  build(session: Session): Page;
}

export interface Screen {
  server: Server;
  remote: Remote;
  /** As it was last known. */
  entity: () => Entity;
  open(layer: Layer): void;
  back(): void;
}

/** The ability with its value of this moment. */
export function latest<Some extends Ability>(screen: Screen, ability: Some): Some {
  return (abilityOf(screen.entity(), ability.key) ?? ability) as Some;
}

/** The entity's state, or why it is not known. */
export function statusOf({ remote, entity }: Screen): Status {
  const known = remote.entity();
  return known && !known.ok ? { text: known.cause, isTrouble: true } : entity().state;
}

export function questionOf({ name }: Entity, ability: Ability): string | undefined {
  return ability.kind === 'command' && ability.asks ? `${ability.label} ${name}?` : undefined;
}

/** Entering a code is agreement enough. */
export function commandAction(screen: Screen, session: Session, command: Command): Action {
  const { key: name, label: title } = command;
  const run = (reply: Reply, code = ''): void =>
    screen.remote.run(latest(screen, command), code, reply);
  if (!command.needsCode) {
    return command.asks ? session.confirmed({ name, run }, `${title}?`) : { name, run };
  }
  const build = (own: Session): Page =>
    codePage(own, (code, reply) => {
      screen.back();
      run(reply, code);
    });
  return localAction(name, () => screen.open({ name: 'code', key: name, title, build }));
}

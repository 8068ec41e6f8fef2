// An entity as a row: its state, and the obvious thing for Select to do.
import type { ShortPayload } from '../../document/model';
import type { FolderRow } from '../../scene/folder';
import { failed } from '../../sources/commands/results';
import type { LiveValue, Reply } from '../../values/answer';
import type { Result } from '../../values/result';
import { CHANGED } from '../causes';
import type { Ability, Entity } from '../entity';
import type { Entry } from '../hub';
import { abilityOf, remoteOf } from '../remote';
import { openScreen } from '../screen';
import { questionOf } from '../screen/actions';
import type { Server } from '../server';

/** What the rows and screens of one hub tile have in common. */
export interface Context {
  server: Server;
  payload: ShortPayload;
  hasMicrophone: boolean;
}

export function liveValueOf(known: Result<Entity> | undefined): LiveValue | undefined {
  if (!known?.ok) return known && { text: known.cause, stale: true };
  // With the state, so that a change of both is one message.
  return { ...known.value.state, icon: known.value.icon };
}

function obviousOf(entity: Entity): Ability | undefined {
  const ability = abilityOf(entity, entity.obvious);
  const isAtOnce = ability?.kind === 'command' ? !ability.needsCode : ability?.kind === 'switch';
  return isAtOnce && ability?.set ? ability : undefined;
}

/** Runs the obvious ability only if it asks what the watch has asked, or like it nothing. */
function actionOf(server: Server, id: string, question?: string): FolderRow['action'] {
  function run(reply: Reply): void {
    const remote = remoteOf(server, id);
    remote.whenKnown(reply, (entity) => {
      const ability = obviousOf(entity);
      if (!ability || questionOf(entity, ability) !== question) reply(failed(CHANGED));
      else if (ability.kind === 'command') remote.run(ability, '', reply);
      else remote.flip(ability, reply);
    });
  }
  return { question, run };
}

/** In the kitchen, "Kitchen lights" is "Lights": a row has room for few letters. */
function titleIn(place: string, name: string): string {
  const isRepeated = name.toLowerCase().indexOf(`${place.toLowerCase()} `) === 0;
  const rest = name.slice(place.length + 1);
  return isRepeated && /^[^\d\s(-]{3}/.test(rest) ? rest[0].toUpperCase() + rest.slice(1) : name;
}

/** `known` is absent for a row that is off the screen, or whose state has yet to come. */
export function entityRow(
  { server, payload }: Context,
  entry: Entry,
  place: string,
  known: Result<Entity> | undefined,
): FolderRow {
  const entity = known?.ok ? known.value : undefined;
  const ability = entity && obviousOf(entity);
  const acts = entity ? ability : entry.isQuick;
  return {
    id: entry.id,
    title: titleIn(place, entity?.name ?? entry.name),
    icon: entry.icon,
    value: liveValueOf(known),
    action: acts ? actionOf(server, entry.id, ability && questionOf(entity, ability)) : undefined,
    target: { scene: (stage) => openScreen(server, entry, payload, stage) },
  };
}

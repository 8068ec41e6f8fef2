import {
  BUTTON_NAMES,
  TITLE_SLOT,
  type Button,
  type ButtonTile,
  type Document,
  type LocalButton,
  type Reading,
  type StatusButton,
  type Tile,
} from '../document/model';
import { tileNumbered } from '../document/model/tree';
import { flushLog, logEvent } from '../log';
import { now, type Cancel } from '../platform/timers';
import { devicesFor } from '../sources';
import { NOT_SENT } from '../sources/causes';
import { enqueue, whenIdle } from '../sources/commands/queue';
import { answerFor, answerToCommand, failed, isLive, lineOf } from '../sources/commands/results';
import { liftLockouts } from '../sources/lockout';
import { isFinal, type Answer, type LiveValue, type Reply } from '../values/answer';
import { itemCount } from '../values/body';
import type { Observation } from '../values/result';
import { sendCommand, type Press } from './command';
import { pendingCommandsOf, runStateful } from './stateful';

type ShownButton = Exclude<Button, { type: 3 }>;

function shownButton(tile: Tile | undefined, slot: number): ShownButton | undefined {
  if (!tile || !('buttons' in tile) || !tile.payload.texts[slot]) return undefined;
  const button: Button | undefined = tile.buttons[BUTTON_NAMES[slot]];
  return button?.type === 3 ? undefined : button;
}

/** A button that is disabled or has no label is hidden, and does nothing. */
export function isButtonShown(tile: Tile, slot: number): boolean {
  return shownButton(tile, slot) !== undefined;
}

function runLocal(press: Press, button: LocalButton): void {
  sendCommand(press, button, undefined, (result) => {
    press.release(result.ok ? undefined : result);
    if (!result.ok) return press.reply(failed(result));
    const { index, delivery } = result.value;
    const answer = answerToCommand(button, delivery);
    if (answer.outcome === 'sent') answer.text ??= 'Sent';
    // As in Stateful, the colour tells which of a pair was sent.
    if (itemCount(button) === 2 && !delivery?.shown) answer.outcome = index % 2 ? 'bad' : 'good';
    press.reply(answer);
  });
}

function runStatus(press: Press, { status }: StatusButton): void {
  press.devices.read(status, (result) => {
    press.release(result.ok ? undefined : result);
    press.reply(result.ok ? answerFor(status, result.value) : failed(result));
  });
}

/** Logs the last answer, and adds `exit` to it once closing would cut no command short. */
function concluding(name: string, exits: boolean, reply: Reply): Reply {
  const pressedAt = now();
  return (answer: Answer) => {
    if (!isFinal(answer)) return reply(answer);
    logEvent(`${name}: ${answer.outcome} ${answer.text ?? ''} after ${now() - pressedAt} ms`);
    if (!exits || answer.outcome === 'failed' || answer.exit === false) return reply(answer);
    whenIdle((allWell) => {
      flushLog();
      reply({ ...answer, exit: allWell });
    });
  };
}

/** `tileIndex` is as for `tileNumbered`, and `slot` counts in the order of BUTTON_NAMES. */
export function pressButton(
  document: Document,
  tileIndex: number,
  slot: number,
  answer: Reply,
): void {
  const tile = tileNumbered(document, tileIndex) as ButtonTile;
  const button = shownButton(tile, slot);
  if (!button) return answer({ outcome: 'failed', text: 'No such button' });
  const { texts } = tile.payload;
  const reply = concluding(`${texts[TITLE_SLOT]} / ${texts[slot]}`, !!button.exit, answer);
  const devices = devicesFor(document, tile);
  if (button.type === 1) pendingCommandsOf(button, devices).supersede();
  enqueue({
    lane: button,
    drop: () => reply(failed(NOT_SENT)),
    run(release) {
      liftLockouts();
      const press = { document, tile, slot, devices, reply, release };
      if (button.type === 0) runLocal(press, button);
      else if (button.type === 1) runStateful(press, button);
      else runStatus(press, button);
    },
  });
}

function liveReading(tile: Tile | undefined, slot: number): Reading | undefined {
  const button = shownButton(tile, slot);
  return button && button.type !== 0 && isLive(button.status) ? button.status : undefined;
}

/** What the tile's buttons read by themselves while it is open. */
export function liveReadingsOf(tile: Tile): Reading[] {
  return BUTTON_NAMES.map((_, slot) => liveReading(tile, slot)).filter(Boolean) as Reading[];
}

/** A value that can no longer be read stays, marked stale; one never read gives the cause. */
export function followButtons(
  document: Document,
  tileIndex: number,
  show: (slot: number, value: LiveValue) => void,
): Cancel {
  const tile = tileNumbered(document, tileIndex);
  const devices = devicesFor(document, tile);
  const stops: Cancel[] = [];
  BUTTON_NAMES.forEach((_, slot) => {
    const [button, reading] = [shownButton(tile, slot), liveReading(tile, slot)];
    let last: LiveValue | undefined;
    const showSeen = (seen: Observation): void =>
      show(slot, (last = { state: seen.state, text: lineOf(seen), icon: seen.icon }));
    if (button?.type === 1) stops.push(pendingCommandsOf(button, devices).watchOverdue(showSeen));
    if (!reading) return;
    stops.push(
      devices.follow(reading, (result) =>
        result.ok
          ? showSeen(result.value)
          : show(slot, { text: result.cause, ...last, stale: true }),
      ),
    );
  });
  return () => stops.forEach((stop) => stop());
}

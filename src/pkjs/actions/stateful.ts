// A type 1 button: its command, and then its status until that confirms it.
import type { Reading, StatefulButton } from '../document/model';
import { now } from '../platform/timers';
import type { Devices } from '../sources';
import { TOO_LATE } from '../sources/causes';
import { PendingCommands, type Progress } from '../sources/commands/pending-command';
import { hasQueued } from '../sources/commands/queue';
import { LAG_MS } from '../sources/commands/reports';
import { answerFor, failed, lineOf, undecided } from '../sources/commands/results';
import { markUnsent } from '../sources/commands/unsent';
import { isFinal, NOT_CONFIRMED, WAITING, type Answer } from '../values/answer';
import { namesBothStates } from '../values/interpret';
import { refusal, type Observation } from '../values/result';
import { commandHistory, sendCommand, type Press } from './command';

type State = NonNullable<Observation['state']>;

const followed: { button: StatefulButton; commands: PendingCommands<string> }[] = [];

/** Undefined for a value between the two states. Without both, all other values are one phase. */
function phaseOf(status: Reading, { state, text }: Observation): string | undefined {
  if (state) return state;
  return namesBothStates(status) && text ? undefined : 'other';
}

export function pendingCommandsOf(
  button: StatefulButton,
  devices: Devices,
): PendingCommands<string> {
  const known = followed.filter((each) => each.button === button)[0];
  if (known) return known.commands;
  const { status } = button;
  const commands = new PendingCommands(devices, status, (seen) => phaseOf(status, seen));
  followed.push({ button, commands });
  return commands;
}

/** A toggle knows which state it asked for, so it shows no other. */
function answerTo(progress: Progress, button: StatefulButton, shown: Answer | undefined): Answer {
  const { status, toggle, exit } = button;
  if (progress.stage === 'failed') return failed(progress.failure);
  if (progress.stage === 'superseded') {
    const last: Answer = shown && shown.outcome !== 'sent' ? shown : { outcome: 'sent' };
    return { ...last, provisional: false, quiet: true, exit: false };
  }
  const { stage, seen } = progress;
  if (progress.stage === 'confirmed') return answerFor(status, progress.seen);
  const between = seen && !seen.state && namesBothStates(status) ? lineOf(seen) : undefined;
  if (stage === 'unconfirmed') {
    if (seen && !toggle) return undecided(seen);
    const text = between ? `${NOT_CONFIRMED}: ${between}` : NOT_CONFIRMED;
    return { outcome: 'sent', text, follow: true, exit: false };
  }
  if (!seen || toggle || between !== undefined) {
    return { outcome: 'sent', text: between || WAITING, provisional: true };
  }
  // This may be the old state, and a closing app has no time to correct it.
  return exit ? { outcome: 'sent' } : { ...answerFor(status, seen), provisional: true };
}

function commandThenConfirm(press: Press, button: StatefulButton, from?: State): void {
  const commands = pendingCommandsOf(button, press.devices);
  const { count, lastActiveAt } = commandHistory();
  const followsAnother = now() - lastActiveAt < LAG_MS;
  const isCrowded = (): boolean => followsAnother || commandHistory().count > count + 1;
  const to = from && (commands.heading(from) === 'bad' ? 'good' : 'bad');
  const command = commands.expect({ from, to, isCrowded });
  let shown: Answer | undefined;

  function show(progress: Progress): void {
    const answer = answerTo(progress, button, shown);
    if ((shown && isFinal(shown)) || JSON.stringify(answer) === JSON.stringify(shown)) return;
    shown = answer;
    if (progress.stage === 'waiting' && isFinal(answer)) command.stop();
    press.reply(answer);
  }

  sendCommand(press, button, to && (to === 'good' ? 0 : 1), (result) => {
    if (!result.ok) {
      command.withdraw();
      press.reply(failed(result));
      return press.release(result);
    }
    press.release();
    if (hasQueued(button)) command.stop();
    command.sent(show);
  });
}

export function runStateful(press: Press, button: StatefulButton): void {
  if (!button.toggle) return commandThenConfirm(press, button);
  const unsent = markUnsent();
  press.devices.read(button.status, (read) => {
    const result = unsent.isLate() ? TOO_LATE : read;
    unsent.clear();
    if (result.ok && result.value.state)
      return commandThenConfirm(press, button, result.value.state);
    press.reply(result.ok ? undecided(result.value) : failed(result));
    press.release(result.ok ? refusal('Neither on nor off') : result);
  });
}

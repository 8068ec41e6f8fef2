// Controls that have no box, shapes or focus until they are given them.
import type { Answer, Reply } from '../../values/answer';
import type { ButtonControl, Control, RangeControl } from '../model';
import { NOWHERE } from './box';

/** The answer to a press that only changes the screen. */
export const SILENT: Answer = { outcome: 'ok', quiet: true };

export interface Action {
  /** The control's key. */
  name: string;
  run(reply: Reply): void;
  /** Starts dictation in place of `run`. */
  onText?(text: string, reply: Reply): void;
}

export function ignore(_event: unknown, reply: Reply): void {
  reply(SILENT);
}

/** A button that does nothing, unless `more` says otherwise. */
export function control(key: string, more: Partial<Control>): Control {
  const unseen = { control: 'button', key, box: NOWHERE, shapes: [], focus: 'none' };
  return { ...unseen, onEvent: ignore, ...more } as Control;
}

export function actionControl(
  { name, run, onText }: Action,
  more: Partial<ButtonControl>,
): Control {
  const onEvent: Control['onEvent'] = (event, reply) =>
    event.type === 'text' && onText ? onText(event.text, reply) : run(reply);
  const button = control(name, { ...more, onEvent });
  return onText ? { ...button, control: 'dictation' } : button;
}

/** An action that only changes the screen. */
export function localAction(name: string, change: () => void): Action {
  return {
    name,
    run(reply) {
      change();
      reply(SILENT);
    },
  };
}

/** A range whose value is kept by `keep`, and not sent. */
export function localRange(
  key: string,
  keep: (value: number) => void,
  more: Partial<RangeControl>,
): Control {
  const onEvent: Control['onEvent'] = (event, reply) => {
    if ('value' in event) keep(event.value);
    reply(SILENT);
  };
  return control(key, { control: 'range', min: 0, step: 1, onEvent, ...more });
}

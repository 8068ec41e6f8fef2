// Derived topics are not part of the normalised document, so that editing `topic` moves them all.
import { merged } from '../text/json';
import { PARAMETERS } from './keys/compounds';
import type { ObjectField } from './keys/field';
import { carryValue } from './keys/values';
import type {
  Channel,
  CompoundKind,
  CompoundParameters,
  CompoundWidget,
  Overrides,
  Reading,
  Request,
} from './model';

/** A parameter is absent when it is hidden, or can be neither read nor written. */
export type Parameters<Kind extends CompoundKind> = {
  [Name in keyof CompoundParameters[Kind]]?: CompoundParameters[Kind][Name] & Channel;
};

/** The widget's parameters, with `<topic>/<name>/state` and `/command` where none is given. */
export function parametersOf<Kind extends CompoundKind>(
  widget: CompoundWidget<Kind>,
): Parameters<Kind> {
  const table = PARAMETERS[widget.kind];
  const parameters: Record<string, Channel> = {};
  const complete = (override: object, suffix: string, defaults: object): object | undefined => {
    if ('url' in override) return merged(override, {});
    if (!widget.topic && !('topic' in override)) return undefined;
    const topic = `${(widget.topic || '').replace(/\/$/, '')}/${suffix}`;
    return merged(merged({ topic, qos: widget.qos }, defaults), override);
  };
  for (const name of Object.keys(table)) {
    const { keys } = (table[name] as ObjectField).shape;
    const typed = (widget.parameters as unknown as Record<string, Overrides>)[name];
    if (!typed) continue;
    const read =
      keys.read && complete(typed.read || {}, name + '/state', { retain: false, variable: '' });
    const write =
      keys.write && complete(typed.write || {}, name + '/command', { retain: widget.retain });
    if (typed.hidden || !(read || write)) continue;
    if (write) carryValue(write);
    parameters[name] = merged(typed, {
      read: read as Reading | undefined,
      write: write as Request | undefined,
      update_locally: typed.update_locally ?? widget.update_locally,
    });
  }
  return parameters as Parameters<Kind>;
}

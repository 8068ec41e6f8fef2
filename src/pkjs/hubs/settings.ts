import { now } from '../platform/timers';
import type { Inherited } from '../sources/scope';
import { fill, namesFor } from '../values/placeholders';
import { fillUrl } from '../values/url';

/** A hub's keys with the document's variables filled in. */
export function filledSettings<Settings>(hub: Settings, { variables }: Inherited): Settings {
  const names = namesFor(variables, now());
  return JSON.parse(JSON.stringify(hub), (key, value: unknown) =>
    typeof value === 'string' ? (key === 'url' ? fillUrl : fill)(value, names) : value,
  ) as Settings;
}

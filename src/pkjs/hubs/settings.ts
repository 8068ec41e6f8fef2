import { now } from '../platform/timers';
import type { Bases, Inherited } from '../sources/scope';
import { fill, namesFor } from '../values/placeholders';
import { fillUrl, sameOrigin } from '../values/url';

/** A hub's keys with the document's variables filled in. */
export function filledSettings<Settings>(hub: Settings, { variables }: Inherited): Settings {
  const names = namesFor(variables, now());
  return JSON.parse(JSON.stringify(hub), (key, value: unknown) =>
    typeof value === 'string' ? (key === 'url' ? fillUrl : fill)(value, names) : value,
  ) as Settings;
}

/** A hub's address and its stand-in, unless that is another server's. `trim` cuts each to its base. */
export function basesOf(
  url: string,
  { base, fallback }: Bases,
  trim: (url: string) => string,
): Bases {
  const isOwn = fallback && (!base || sameOrigin(base, url));
  return { base: trim(url), fallback: isOwn ? trim(fallback) : undefined };
}

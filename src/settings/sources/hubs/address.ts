// From what people type or copy to the address at which a hub answers.
import { isLocal } from '../../../pkjs/text/address';
import type { HubClient } from './socket';

/** The likeliest first. Away from home, that is never a plain connection. */
export function candidatesFor(typed: string, { port, rootOf }: HubClient): string[] {
  const parts =
    /^(?:(?:http|ws)(s?):\/\/)?(\[[\da-f:]+\]|[^\s/:?#@<>]+)(:\d+)?(\/[^?#\s]*)?([?#].*)?$/i;
  const [, secure, host, typedPort, path = ''] = parts.exec(typed.trim()) ?? [];
  if (!host) return [];
  const usual = `:${port}`;
  const isAtHome = isLocal(`http://${host}`);
  const likeliest = isAtHome ? ['', 's'] : ['s', ''];
  const schemes = secure === undefined ? likeliest : [secure.toLowerCase()];
  const ports = typedPort
    ? [typedPort]
    : isAtHome && secure === undefined
      ? [usual, '']
      : ['', usual];
  const root = rootOf(path).replace(/\/+$/, '');
  return schemes.flatMap((s) =>
    ports.map((each) => `http${s}://${host.toLowerCase()}${each}${root}`),
  );
}

/** Tries all at once, and gives the likeliest that answers as this kind of hub. */
export async function findHub(typed: string, client: HubClient): Promise<string | undefined> {
  const tries = candidatesFor(typed, client).map((base) =>
    client.greet(base).then(
      () => base,
      () => undefined,
    ),
  );
  for (const each of tries) if (await each) return each;
  return undefined;
}

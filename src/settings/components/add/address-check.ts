import { isLocal } from '../../../pkjs/text/address';
import { candidatesFor, findHub } from '../../sources/hubs/address';
import type { HubClient } from '../../sources/hubs/socket';
import { h } from '../../ui/dom';

const PAUSE_MS = 500;

interface AddressCheck {
  /** Says how the check stands. */
  line: HTMLElement;
  follow(typed: string): void;
  /** Where the hub answered, or else all that the typing may mean, the likeliest first. */
  addresses(): Promise<string[]>;
}

/** Looks for a hub whenever the typing pauses. */
export function addressCheck(name: string, client: HubClient): AddressCheck {
  const line = h('p', { role: 'status' });
  let typed = '';
  let pause: number | undefined;
  let search: Promise<string[]> | undefined;

  function say(text: string, look = 'hint'): void {
    line.textContent = text;
    line.className = look;
  }

  async function find(): Promise<string[]> {
    const asked = typed;
    // Unasked, a sign-in does not leave the home unencrypted.
    const isSafe = (base: string): boolean => isLocal(base) || /^https/.test(base);
    const guesses = candidatesFor(asked, client).filter((base, place) => !place || isSafe(base));
    if (guesses.length) say('Looking…');
    const found = await findHub(asked, client);
    if (asked !== typed) return [];
    if (!guesses.length) say('This is no address.', 'result bad');
    else if (!found)
      say(`This page finds no ${name} there. The phone tries again after Save.`, 'problem warning');
    else if (isSafe(found)) say(`Found at ${found}`, 'result good');
    else say(`Found at ${found}, where your sign-in would travel unencrypted.`, 'problem warning');
    return found ? [found] : guesses;
  }

  return {
    line,
    follow(text) {
      [typed, search] = [text, undefined];
      clearTimeout(pause);
      say('Its name or number, or any of its pages from a browser.');
      if (text.trim()) pause = setTimeout(() => (search ??= find()), PAUSE_MS);
    },
    addresses: () => (search ??= find()),
  };
}

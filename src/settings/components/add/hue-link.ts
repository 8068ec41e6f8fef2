import { linkBridge, type Link } from '../../sources/hue';
import { fill, h } from '../../ui/dom';
import { button, notice } from '../../ui/parts';

const PAUSE_MS = 1000;
const MOST_TRIES = 120;

/** Asks the bridge for a key until its button is pressed, or the user leaves. */
export function hueLink(address: () => string, linked: (link: Link) => void): HTMLElement {
  const element = h('div', { class: 'field', role: 'status' });
  const starter = button('Link the bridge', () => void poll(address(), MOST_TRIES), 'tonal');
  const fail = (text: string): void => fill(element, notice('error', text), starter);

  async function poll(at: string, triesLeft: number): Promise<void> {
    if (!element.isConnected) return;
    if (!at) return fail('Enter the address first.');
    if (!triesLeft) return fail('The button was not pressed.');
    if (triesLeft === MOST_TRIES)
      fill(element, notice('info', 'Press the round button on the bridge now.'));
    try {
      const link = await linkBridge(at);
      if (link) linked(link);
      else setTimeout(() => void poll(at, triesLeft - 1), PAUSE_MS);
    } catch {
      fail(
        "This page finds no bridge there. Give the light's number and save: the watch will ask for the button.",
      );
    }
  }
  element.append(starter);
  return element;
}

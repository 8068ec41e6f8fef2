import { clamp } from '../../pkjs/scene/clamp';
import type { Input } from '../server/protocol';
import type { Button } from '../watch/hardware';
import type { Touch } from '../watch/sdk/window';
import { find } from './dom';

type Send = (input: Input) => void;

const KEYS: Record<string, Button | undefined> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowRight: 'select',
  Enter: 'select',
  ArrowLeft: 'back',
  Backspace: 'back',
  Escape: 'back',
};

/** Whether the focused element has its own use for a key. */
function isTaken({ target, key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const element = target as Element;
  if (altKey || ctrlKey || metaKey || element.closest('select, form, dialog')) return true;
  return key === 'Enter' && element.matches('button, summary');
}

function listenToButtons(send: Send): void {
  const held = new Set<Button>();
  const set = (button: Button, isDown: boolean): void => {
    if (isDown === held.has(button)) return;
    held[isDown ? 'add' : 'delete'](button);
    find(`[data-button=${button}]`).classList.toggle('held', isDown);
    send({ type: 'button', button, isDown });
  };
  for (const element of document.querySelectorAll<HTMLElement>('[data-button]')) {
    const button = element.dataset.button as Button;
    element.onpointerdown = ({ pointerId }) => {
      element.setPointerCapture(pointerId);
      set(button, true);
    };
    element.onlostpointercapture = () => set(button, false);
    // A click with no pointer comes from the keyboard or a screen reader.
    element.onclick = ({ detail }) =>
      detail || [true, false].forEach((isDown) => set(button, isDown));
  }
  // A clicked button would keep the focus, and with it the Enter key.
  addEventListener(
    'click',
    ({ detail, target }) =>
      detail && (target as Element).closest<HTMLElement>('button, summary')?.blur(),
  );
  addEventListener('keydown', (event) => {
    const button = KEYS[event.key];
    if (!button || isTaken(event)) return;
    event.preventDefault();
    set(button, true);
  });
  addEventListener('keyup', ({ key }) => KEYS[key] && set(KEYS[key], false));
  addEventListener('blur', () => held.forEach((button) => set(button, false)));
}

function listenToTouches(send: Send): void {
  const canvas = find<HTMLCanvasElement>('#screen');
  const report = (touch: Touch, { offsetX, offsetY, pointerId }: PointerEvent): void => {
    if (touch === 'down') canvas.setPointerCapture(pointerId);
    if (!canvas.hasPointerCapture(pointerId)) return;
    const onScreen = (offset: number, size: number): number =>
      clamp(Math.floor((offset * canvas.width) / canvas.clientWidth), 0, size - 1);
    send({
      type: 'touch',
      touch,
      x: onScreen(offsetX, canvas.width),
      y: onScreen(offsetY, canvas.height),
    });
  };
  canvas.onpointerdown = (event) => report('down', event);
  canvas.onpointermove = (event) => report('move', event);
  canvas.onpointerup = canvas.onpointercancel = (event) => report('up', event);
}

function listenToDictation(send: Send): void {
  const [form, said] = [find<HTMLFormElement>('#dictation'), find<HTMLInputElement>('#said')];
  form.onreset = () => send({ type: 'dictate' });
  form.onsubmit = (event) => {
    event.preventDefault();
    send({ type: 'dictate', said: said.value });
    said.value = '';
    said.blur();
  };
}

export function listenToControls(send: Send): void {
  listenToButtons(send);
  listenToTouches(send);
  listenToDictation(send);
}

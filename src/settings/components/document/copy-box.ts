import { mdiContentCopy } from '@mdi/js';
import { type Child, h } from '../../ui/dom';
import { button } from '../../ui/parts';

/** Text to read and take away. */
export function copyBox(label: string, text: string, wrap = 'off'): Child {
  const box = h('textarea', { class: 'document', 'aria-label': label, readonly: true, wrap });
  box.value = text;
  const copier = button('Copy', copy, 'primary', mdiContentCopy);
  copier.setAttribute('aria-live', 'polite');
  function copy(): void {
    box.select();
    box.setSelectionRange(0, text.length);
    // A data: page has no navigator.clipboard.
    copier.textContent = document.execCommand('copy')
      ? 'Copied'
      : 'Selected: copy it from the menu';
  }
  return [box, copier];
}

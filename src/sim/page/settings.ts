import { find } from './dom';

/** Shows the settings page as the phone does: with no origin, and so no storage of its own. */
export function showSettings(url: string, saved: (reply: string) => void): void {
  const dialog = find<HTMLDialogElement>('#settings');
  if (dialog.open) return;
  const frame = Object.assign(document.createElement('iframe'), { title: 'Settings page' });
  frame.sandbox.add(
    'allow-scripts',
    'allow-forms',
    'allow-modals',
    'allow-downloads',
    'allow-popups',
  );
  frame.src = `${url}?return_to=${encodeURIComponent(`${location.origin}${url}/closed#`)}`;
  window.onmessage = ({ source, data }) => {
    if (source !== frame.contentWindow || typeof data !== 'string') return;
    dialog.close();
    saved(data);
  };
  dialog.onclose = () => frame.remove();
  dialog.append(frame);
  dialog.showModal();
}

/** False if they were not shown. */
export function dismissSettings(): boolean {
  const dialog = find<HTMLDialogElement>('#settings');
  const wasOpen = dialog.open;
  dialog.close();
  return wasOpen;
}

import { DISPLAYS } from '../../pkjs/scene/display';
import { RUNTIME_NAMES, type RuntimeName } from '../phone/runtimes';
import type { Input, Update, View } from '../server/protocol';
import { showCards } from './cards';
import { listenToControls } from './controls';
import { find } from './dom';
import { addToLog } from './log';
import { dismissSettings, showSettings } from './settings';
import { showWatch } from './watch';

const WATCH_NAMES: Record<string, string> = {
  aplite: 'Pebble Classic',
  basalt: 'Pebble Time',
  chalk: 'Pebble Time Round',
  diorite: 'Pebble 2',
  emery: 'Pebble Time 2',
  flint: 'Pebble 2 Duo',
  gabbro: 'Pebble Round 2',
};
const PHONE_NAMES: Record<RuntimeName, string> = {
  android: 'Android',
  ios: 'iOS',
  emulator: 'SDK emulator',
  gadgetbridge: 'Gadgetbridge',
};

const SETTINGS_LOST =
  'The settings closed unsaved, as they do on a phone when the app exits or Bluetooth drops.';

const socket = new WebSocket(`ws://${location.host}/`);
const platform = find<HTMLSelectElement>('#platform');
const phone = find<HTMLSelectElement>('#phone');
const connected = find<HTMLInputElement>('#connected');
const openSettings = find<HTMLButtonElement>('#open-settings');
let shown: View | undefined;
let isSettingsLost = false;

function send(input: Input): void {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(input));
}

function showAlert(text = ''): void {
  Object.assign(find('#alert'), { textContent: text, hidden: !text });
}

function showView(view: View): void {
  // Only what changed, so that a frame does not undo a choice that is on its way.
  if (view.platform !== shown?.platform) platform.value = view.platform;
  if (view.phone !== shown?.phone) phone.value = view.phone;
  if (view.isConnected !== shown?.isConnected) connected.checked = view.isConnected;
  openSettings.disabled = !view.isConnected;
  if (shown?.isSettingsOpen && !view.isSettingsOpen) isSettingsLost = dismissSettings();
  if (view.isSettingsOpen) isSettingsLost = false;
  showAlert(view.crash ?? (isSettingsLost ? SETTINGS_LOST : ''));
  showWatch(view, shown);
  showCards(view.cards, (index) => send({ type: 'touchDevice', index }));
  shown = view;
}

platform.append(...DISPLAYS.map(({ name }) => new Option(`${WATCH_NAMES[name]} (${name})`, name)));
phone.append(...RUNTIME_NAMES.map((name) => new Option(PHONE_NAMES[name], name)));
for (const menu of [platform, phone]) {
  menu.onchange = () => {
    send({ type: 'choose', platform: platform.value, phone: phone.value as RuntimeName });
    menu.blur();
  };
}
connected.onchange = () => send({ type: 'connect', isConnected: connected.checked });
find('#launch').onclick = () => send({ type: 'launch' });
openSettings.onclick = () => send({ type: 'openSettings' });
listenToControls(send);

socket.onclose = () =>
  showAlert('The simulator has stopped. Start it again, then reload this page.');
socket.onmessage = ({ data }: MessageEvent<string>) => {
  const update = JSON.parse(data) as Update;
  if (update.type === 'view') showView(update.view);
  else if (update.type === 'log') update.entries.forEach(addToLog);
  else showSettings(update.url, (reply) => send({ type: 'closeSettings', reply }));
};

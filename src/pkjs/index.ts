import { currentDocument, onDocumentChange } from './document/store';
import { Link } from './link/link';
import { loadNow } from './platform/lazy';
import { onFrame, onReady, onSettingsClosed, onSettingsWanted } from './platform/pebble';
import { after } from './platform/timers';
import { liftLockouts } from './sources/lockout';

/** Leaves the first moments of a launch to the press that it was made for. */
const BACKGROUND_DELAY_MS = 1500;

const link = new Link();

/** Loads the code for a press and parses the document, while the greeting is on its way. */
function prepareDocument(backgroundDelayMs: number): void {
  const document = currentDocument()?.document();
  if (document) loadNow(import('./log')).configureLog(document);
  if (!document?.config_url) return;
  after(backgroundDelayMs, () => loadNow(import('./settings/config-url')).refreshFromConfigUrl());
}

onReady(() => {
  link.greet();
  prepareDocument(BACKGROUND_DELAY_MS);
});
onDocumentChange(() => {
  liftLockouts();
  link.documentChanged();
  prepareDocument(0);
});
onFrame((frame) => link.receive(frame));
onSettingsWanted(() => loadNow(import('./settings')).openSettings(link));
onSettingsClosed((response) => loadNow(import('./settings')).settingsClosed(response));

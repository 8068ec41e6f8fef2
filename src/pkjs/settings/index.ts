import html from 'virtual:settings-page';
import { describeProblem } from '../document/problem';
import { currentDocument, previousDocument } from '../document/store';
import { readLog } from '../log';
import { onPageMessage } from '../platform/page-message';
import { isEmulator, openUrl, watchPlatformName } from '../platform/pebble';
import { forgetLeaks } from '../sources/http/leaks';
import { liftLockouts } from '../sources/lockout';
import { saveAndSignIn } from './hub-passwords';
import { promptForLocalNetwork } from './local-network';
import { phoneNotices } from './notices';
import { pageUrl } from './page-url';
import { forgetRefusal, keepRefusal, keptRefusal } from './refusal';
import { decodeReply } from './reply';

// The emulator's page replies this way where it can: see src/settings/app/close.ts.
if (isEmulator()) onPageMessage(settingsClosed);

export function openSettings(): void {
  const data = {
    document: currentDocument()?.text ?? '',
    previous: previousDocument()?.text,
    refusal: keptRefusal(),
    watch: watchPlatformName(),
    notices: phoneNotices(),
    log: readLog(),
  };
  openUrl(pageUrl(html, data));
}

export function settingsClosed(response: string): void {
  const text = decodeReply(response);
  if (text === undefined)
    return keepRefusal({ cause: "the page's reply was cut short or damaged" });
  // First, since the text that it holds may take the room that this save needs.
  forgetRefusal();
  forgetLeaks();
  // Also when the text is unchanged: it may be the server that was put right.
  liftLockouts();
  const saved = saveAndSignIn(text, true);
  if (saved.ok) return promptForLocalNetwork(saved.stored.document());
  const first = saved.errors[0];
  keepRefusal({
    cause: first.offset || first.segments.length ? describeProblem(first) : first.cause,
    text,
  });
}

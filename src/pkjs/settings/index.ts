import type { Document } from '../document/model';
import { describeProblem } from '../document/problem';
import { currentDocument, previousDocument, type StoredDocument } from '../document/store';
import { readLog } from '../log';
import { chunksToLend, loadNow } from '../platform/lazy';
import { onPageMessage } from '../platform/page-message';
import { isEmulator, openUrl, watchPlatformName } from '../platform/pebble';
import { after, type Cancel } from '../platform/timers';
import { forgetLeaks } from '../sources/http/leaks';
import { lastReplies } from '../sources/last-replies';
import { liftLockouts } from '../sources/lockout';
import { checkDevices } from './check';
import { awaitedCodes, saveAndSignIn, withHubTokens } from './hubs/accounts';
import { withAddressesFound } from './hubs/find-address';
import { withoutHubPasswords } from './hubs/passwords';
import { linkHue } from './hue-link';
import { promptForLocalNetwork } from './local-network';
import { phoneNotices } from './notices';
import type { Refusal } from './page-data';
import { pageUrl } from './page-url';
import { forgetRefusal, keepRefusal, keptRefusal } from './refusal';
import { decodeReply } from './reply';

/** What the settings need of the link. */
export interface Watch {
  keepsOpen: boolean;
  say(text: string, outcome: 'ok' | 'failed' | 'pending'): void;
}

/** The phone app does not tell when its own arrow closes the page. */
const LONGEST_VISIT_MS = 30 * 60 * 1000;

/** From the page's opening to its reply. */
let visit: { watch: Watch; stopTimer: Cancel } | undefined;
let stopCheck: Cancel | undefined;

// The emulator's page replies this way where it can: see src/settings/app/close.ts.
if (isEmulator()) onPageMessage(settingsClosed);

function endVisit(): Watch | undefined {
  const watch = visit?.watch;
  if (watch) watch.keepsOpen = false;
  visit?.stopTimer();
  visit = undefined;
  return watch;
}

export function openSettings(watch: Watch): void {
  endVisit();
  stopCheck?.();
  visit = { watch, stopTimer: after(LONGEST_VISIT_MS, endVisit) };
  // The phone app would close the page with the watchapp.
  watch.keepsOpen = true;
  watch.say('Settings open', 'pending');
  withHubTokens((hubTokens) => {
    const document = currentDocument()?.text ?? '';
    const data = {
      document,
      previous: previousDocument()?.text,
      refusal: keptRefusal(),
      watch: watchPlatformName(),
      notices: phoneNotices(),
      log: readLog(),
      hubTokens,
      awaitedCodes: awaitedCodes(),
      replies: lastReplies(),
      chunks: chunksToLend(/dialect|"kind"\s*:\s*"image"/.test(document) ? 'panels' : 'widgets'),
    };
    openUrl(pageUrl(loadNow(import('virtual:settings-page')).default, data));
  });
}

function check(watch: Watch, stored: StoredDocument, before?: Document): void {
  // The verdict stays until a button is pressed, since the user is still looking at the phone.
  const tell = (verdict: string): void => watch.say(verdict, 'pending');
  const again = (linked: StoredDocument): void => check(watch, linked, before);
  stopCheck = linkHue(stored, tell, again) ?? checkDevices(stored.document(), before, tell);
  if (!stopCheck) watch.say('Saved', 'ok');
}

function refuse(refusal: Refusal): void {
  keepRefusal(refusal);
  endVisit()?.say('Not saved: see settings', 'failed');
}

function save(text: string): void {
  // First, since the text that it holds may take the room that this save needs.
  forgetRefusal();
  forgetLeaks();
  // Also when the text is unchanged: it may be the server that was put right.
  liftLockouts();
  const before = visit && currentDocument()?.document();
  const saved = saveAndSignIn(text, true);
  if (!saved.ok) {
    const first = saved.errors[0];
    const cause = first.offset || first.segments.length ? describeProblem(first) : first.cause;
    return refuse({ cause, text: withoutHubPasswords(text) });
  }
  promptForLocalNetwork(saved.stored.document());
  const watch = endVisit();
  if (watch) check(watch, saved.stored, before);
}

export function settingsClosed(response: string): void {
  const reply = decodeReply(response);
  if (!reply) return refuse({ cause: "the page's reply was cut short or damaged" });
  const { text, guesses } = reply;
  if (guesses.length)
    keepRefusal({
      cause: 'the app closed while it looked for a hub',
      text: withoutHubPasswords(text),
    });
  withAddressesFound(text, guesses, save);
}

// The user's own icons: fetched and converted once for each kind of screen.
import type { Document } from '../document/model';
import { everyTile } from '../document/model/tree';
import { currentDocument } from '../document/store';
import { customIconUrl } from '../icons/keys';
import { logEvent } from '../log';
import { loadNow } from '../platform/lazy';
import { now } from '../platform/timers';
import type { Display } from '../scene/display';
import type { Bitmap } from '../scene/model';
import { devicesFor } from '../sources';
import { problems, storedIcon, storeIcon } from './icon-store';

const RETRY_AFTER_MS = 60000;
/** Enough to recognise a data: URI by. */
const SHOWN_OF_DATA = 40;

type Done = (bitmap: Bitmap | undefined) => void;

/** Who waits for an icon that is on its way, or when it failed and in which document. */
const attempts: Record<string, Done[] | { failedAt: number; document: Document } | undefined> = {};

function nameOf(url: string): string {
  return /^data:/i.test(url) ? url.slice(0, SHOWN_OF_DATA) + '…' : url;
}

/** Undefined stands for the default icon. Calls back at once if the answer is known. */
export function loadCustomIcon(
  document: Document,
  url: string,
  display: Display,
  done: Done,
): void {
  const devices = devicesFor(document);
  const key = `${display.large} ${display.color} ${devices.fill(url)}`;
  const stored = storedIcon(key);
  if (stored) {
    problems.set(url, undefined);
    return done(stored);
  }
  const attempt = attempts[key];
  if (Array.isArray(attempt)) return void attempt.push(done);
  if (attempt?.document === document && now() - attempt.failedAt < RETRY_AFTER_MS) {
    return done(undefined);
  }
  const waiting = (attempts[key] = [done]);
  loadNow(import('./fetch-icon')).fetchIcon(devices, url, display, (icon) => {
    attempts[key] = icon.ok ? undefined : { failedAt: now(), document };
    problems.set(url, icon.ok ? undefined : icon.cause);
    if (icon.ok) storeIcon(key, icon.value);
    else logEvent(`Icon ${nameOf(url)}: ${icon.cause}`);
    waiting.forEach((each) => each(icon.ok ? icon.value : undefined));
  });
}

function iconUrlsIn(document: Document): string[] {
  const urls: string[] = [];
  for (const { tile } of everyTile(document)) {
    const keys = 'buttons' in tile ? tile.payload.icon_keys : [tile.payload.icon];
    for (const key of keys) {
      const url = customIconUrl(key, document.icons);
      if (url && urls.indexOf(url) < 0) urls.push(url);
    }
  }
  return urls;
}

/** The icons of the document in use whose last attempt failed. A data: URI is shortened. */
export function iconProblems(): { url: string; cause: string }[] {
  const document = currentDocument()?.document();
  return (document ? iconUrlsIn(document) : [])
    .map((url) => ({ url: nameOf(url), cause: problems.get(url) ?? '' }))
    .filter(({ cause }) => cause);
}

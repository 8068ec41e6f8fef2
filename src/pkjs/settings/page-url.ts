import { pack } from './pack';
import { DATA_MARK, LONGEST_URL, type PageData } from './page-data';

// Leaves room for the `return_to` that pebble-tool appends.
const ROOM = LONGEST_URL - 1024;

/** Base64's own marks, which most of the page is, need no escape. */
function encoded(html: string): string {
  return encodeURIComponent(html).replace(/%2B/g, '+').replace(/%2F/g, '/');
}

/**
 * A data: URL on every runtime; the emulator serves it itself, so no hosted page is needed. The
 * data goes in parts, of which later ones overlay earlier ones. A part that would make the URL
 * too long is left out.
 */
export function pageUrl(html: string, data: PageData): string {
  const { document, refusal, previous, chunks, ...small } = data;
  const [before, after] = html.split(DATA_MARK).map(encoded);
  const least = {
    ...small,
    document: '',
    withheld: true,
    refusal: refusal && { cause: refusal.cause },
  };
  const parts: Partial<PageData>[] = [{ document, withheld: false }, { refusal }, { chunks }];
  // Not packed in vain: the phone app waits only 10 s for the page.
  if (previous && previous.length + document.length < LONGEST_URL) parts.push({ previous });

  let url = 'data:text/html;charset=utf-8,' + before + pack(least);
  for (const part of parts.map(pack)) {
    if (url.length + part.length + after.length < ROOM) url += ',' + part;
  }
  return url + after;
}

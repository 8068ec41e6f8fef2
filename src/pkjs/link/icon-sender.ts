// Answers the watch's requests for the user's own icons.
import type { Document } from '../document/model';
import { tileNumbered } from '../document/model/tree';
import { customIconUrl } from '../icons/keys';
import { loadCustomIcon } from '../images/custom-icons';
import { after } from '../platform/timers';
import type { Bitmap } from '../scene/model';
import { packBitmap } from '../scene/pack/shapes';
import { u16, u32 } from '../text/bytes';
import type { IconFrame } from './frames';
import type { Outbox } from './outbox';
import { iconKeyAt } from './lists/records';
import { WIRE } from './wire';

/** The watch asks for nothing else until it has an answer, so a slow download gets two. */
const ANSWER_WITHIN_MS = 150;

export function sendIcon(outbox: Outbox, want: IconFrame, document: Document): void {
  const { tile, slot } = want;
  const send = (bitmap?: Bitmap): void =>
    outbox.post({
      key: `icon ${tile} ${slot}`,
      type: WIRE.PHONE.ICON,
      write: () => u32(want.document).concat(u16(tile), slot, bitmap ? packBitmap(bitmap) : []),
    });
  const owner = tileNumbered(document, tile - 1);
  const key = owner ? iconKeyAt(owner, slot) : '';
  const url = customIconUrl(key, document.icons);
  if (!url) return send();

  const cancelPlaceholder = after(ANSWER_WITHIN_MS, send);
  loadCustomIcon(document, url, want.watch.display, (bitmap) => {
    cancelPlaceholder();
    send(bitmap);
  });
}

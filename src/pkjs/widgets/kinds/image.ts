import type { Reply } from '../../actions/answer';
import { failed } from '../../actions/results';
import type { ImageWidget } from '../../document/widget';
import { toBitmap } from '../../images/bitmap';
import { loadImage } from '../../images/load';
import { itemAt } from '../../net/body';
import type { Devices } from '../../net/devices';
import { after, nothing } from '../../platform/timers';
import type { Bitmap } from '../../scene/model';
import { noticeScene } from '../../scene/notice';
import { framed } from '../look/frame';
import { keyControl, type Hint } from '../look/hints';
import { pictureShapes, rowBudget } from '../look/picture';
import { box, icon } from '../look/shapes';
import type { Page, Session } from '../parts/session';
import { SILENT } from '../value/cell';
import { textCodec } from '../value/codecs';

/** Less than this holds nothing that one could recognise. */
const LEAST_ROW_BYTES = 400;
/** Between two pictures, which leaves the link free for presses. */
const PAUSE_MS = 1000;

/** No URL holds a NUL, and every PNG and JPEG does: the reply is the picture itself. */
function isPicture(said: string | undefined): boolean {
  return !!said && said.indexOf('\0') >= 0;
}

export function image(widget: ImageWidget, session: Session): Page {
  const { look, stage } = session;
  const { width, height, paper } = look;
  const maxBytes = rowBudget(stage.capacity);
  if (maxBytes < LEAST_ROW_BYTES) {
    const detail = 'This watch has too little memory for pictures';
    return () => noticeScene({ icon: 'image', title: 'No room', detail, color: paper }, look);
  }
  const cell = session.cell(widget, textCodec(widget));
  let bitmap: Bitmap | undefined;
  let cause: string | undefined;
  let isArriving = false;
  let isBusy = false;
  let isDue = false;
  let stop = nothing;
  let waiting: Reply = nothing;

  function url(): string | undefined {
    const { read } = widget;
    if (!read) return widget.url;
    const said = cell.value();
    if (!isPicture(said)) return said;
    return 'url' in read ? itemAt(read.url) : undefined;
  }

  const download: Devices['download'] = (address, done) =>
    session.devices.download(address, done, isPicture(cell.value()) ? undefined : widget.read);

  function rest(): void {
    const pause = Math.max(PAUSE_MS, 1000 * (widget.refresh ?? 0));
    stop = after(PAUSE_MS, () => {
      isBusy = false;
      if (isDue) load();
      else if (widget.refresh) stop = after(pause - PAUSE_MS, load);
    });
  }

  function load(reply: Reply = nothing): void {
    const address = url();
    stop();
    waiting(SILENT);
    waiting = nothing;
    isDue = false;
    isBusy = !!address;
    if (!address)
      return cell.sensor.refresh((failure) => reply(failure ? failed(failure) : SILENT));
    waiting = reply;
    stop = loadImage({ download }, address, (result) => {
      const options = {
        width,
        height,
        display: look,
        fit: widget.fit,
        maxBytes,
        background: paper,
      };
      // A later picture replaces the one before in place.
      isArriving = !bitmap;
      bitmap = result.ok ? toBitmap(result.value, options) : undefined;
      cause = result.ok ? undefined : result.cause;
      waiting({ outcome: result.ok ? 'ok' : 'failed' });
      waiting = nothing;
      let isWanted = true;
      stop = () => (isWanted = false);
      stage.invalidate();
      stage.whenDelivered(() => {
        isArriving = false;
        stage.invalidate();
        if (isWanted) rest();
      });
    });
  }

  session.onClose(
    cell.sensor.watch(() => {
      if (!url()) bitmap = cause = undefined;
      else if (isBusy) isDue = true;
      else load();
    }),
  );
  session.onClose(() => {
    stop();
    waiting(SILENT);
  });
  if (url()) load();

  const select: Hint = { name: 'reload', icon: 'refresh', run: load };
  return () => {
    if (bitmap && url()) {
      const items = pictureShapes(look, bitmap, isArriving);
      return {
        background: paper,
        items: [...items, keyControl(select, ['select'], box(0, 0, width, height))],
      };
    }
    const own = cause
      ? { text: cause, isTrouble: true }
      : { text: url() ? 'Loading…' : 'No picture' };
    const status = (widget.read && cell.status()) || own;
    return framed(look, { status, select: { ...select, isHidden: !status.isTrouble } }, (body) => [
      icon(body, look.ink, session.icon('image')),
    ]);
  };
}

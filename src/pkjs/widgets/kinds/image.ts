import type { ImageWidget } from '../../document/model';
import { toBitmap } from '../../images/bitmap';
import { loadImage } from '../../images/load';
import { after, nothing } from '../../platform/timers';
import { screenOf } from '../../scene/kit/box';
import { actionControl, SILENT } from '../../scene/kit/controls';
import { framed } from '../../scene/kit/frame';
import { pictureShapes, rowBudget } from '../../scene/kit/picture';
import { icon } from '../../scene/kit/shapes';
import type { SideIcon } from '../../scene/kit/side-icons';
import type { Bitmap } from '../../scene/model';
import { noticeScene } from '../../scene/notice';
import type { Devices } from '../../sources';
import { failed } from '../../sources/commands/results';
import type { Reply } from '../../values/answer';
import { itemAt } from '../../values/body';
import type { Page, Session } from '../parts/session';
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
  const { theme, stage } = session;
  const { width, height, paper } = theme;
  const maxBytes = rowBudget(stage.capacity);
  if (maxBytes < LEAST_ROW_BYTES) {
    const detail = 'This watch has too little memory for pictures';
    return () => noticeScene({ icon: 'image', title: 'No room', detail, color: paper }, theme);
  }
  const binding = session.bind(widget, textCodec(widget));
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
    const said = binding.value();
    if (!isPicture(said)) return said;
    return 'url' in read ? itemAt(read.url) : undefined;
  }

  const download: Devices['download'] = (address, done) =>
    session.devices.download(address, done, isPicture(binding.value()) ? undefined : widget.read);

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
      return binding.sensor.refresh((failure) => reply(failure ? failed(failure) : SILENT));
    waiting = reply;
    stop = loadImage({ download }, address, (result) => {
      const options = {
        width,
        height,
        display: theme,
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
    binding.sensor.watch(() => {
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

  const select: SideIcon = { name: 'reload', icon: 'refresh', run: load };
  return () => {
    if (bitmap && url()) {
      const items = pictureShapes(theme, bitmap, isArriving);
      return {
        background: paper,
        items: [...items, actionControl(select, { keys: ['select'], box: screenOf(theme) })],
      };
    }
    const own = cause
      ? { text: cause, isTrouble: true }
      : { text: url() ? 'Loading…' : 'No picture' };
    const status = (widget.read && binding.status()) || own;
    return framed(theme, { status, select: { ...select, isHidden: !status.isTrouble } }, (body) => [
      icon(body, theme.ink, session.icon('image')),
    ]);
  };
}

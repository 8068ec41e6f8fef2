import type { ChartWidget } from '../../document/model';
import { after, type Cancel } from '../../platform/timers';
import { boxOf, inset } from '../../scene/kit/box';
import { framed } from '../../scene/kit/frame';
import { plot } from '../../scene/kit/plot';
import { icon } from '../../scene/kit/shapes';
import { label } from '../../scene/kit/text-fit';
import type { Point } from '../../scene/model';
import { refresher, type Page, type Session } from '../parts/session';
import { recall, remember } from '../value/memory';
import { chartCodec, seriesIn } from '../value/series';

/** A busy topic is stored this often, and not at each reading. */
const STORE_PAUSE_MS = 2000;
const MOST_STORED = 240;
/** All but the line. */
const FRAME_BYTES = 760;
const POINT_BYTES = 4;

export function chart(widget: ChartWidget, session: Session): Page {
  const { theme, stage } = session;
  const binding = session.bind(widget, chartCodec(widget));
  const { sensor } = binding;
  let points: Point[] = seriesIn(recall(binding.key) ?? null, {}) ?? [];
  let stopPause: Cancel | undefined;
  let isStored = true;

  function store(): void {
    stopPause?.();
    stopPause = isStored ? undefined : after(STORE_PAUSE_MS, store);
    if (!isStored) remember(binding.key, points.slice(-MOST_STORED));
    isStored = true;
  }

  function collect(): void {
    if (!sensor.seen) return;
    const { value, time } = sensor.seen;
    const series = seriesIn(value, widget);
    const y = binding.reported();
    if (series) points = series;
    if (series || y === undefined) return;
    // A retained or polled reading comes again with the same timestamp.
    const others = widget.read.timestamp ? points.filter(([x]) => x !== time) : points;
    points = others
      .concat([[time, y]])
      .sort((a, b) => a[0] - b[0])
      .slice(-widget.points);
    isStored = false;
    if (!stopPause) store();
  }

  collect();
  session.onClose(sensor.watch(collect));
  session.onClose(() => {
    store();
    stopPause?.();
  });

  return () => {
    const status = binding.status();
    return framed(theme, { status, select: refresher(binding) }, (body) => {
      const line = theme.size(26, 34);
      const reach = status || theme.hold ? 0 : theme.round ? theme.size(8, 10) : theme.size(14, 20);
      const most = Math.max(8, Math.floor((stage.capacity - FRAME_BYTES) / POINT_BYTES));
      const area = inset(
        boxOf(body.x, body.y + line - 4, body.w, body.h - line + 4 + reach),
        theme.round ? -4 : 0,
        0,
      );
      if (!points.length) return [icon(body, theme.ink, 'chart')];
      return [
        label(
          boxOf(body.x, body.y - 3, body.w, line + 2),
          theme.ink,
          binding.text(binding.value()),
          'titleBold',
        ),
        ...plot(theme, area, points, widget, most),
      ];
    });
  };
}

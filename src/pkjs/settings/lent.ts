// Runs in the settings page, which borrows the phone's own code to preview with. No device is asked.
import { parametersOf } from '../document/compound';
import type { Channel, Document, Json, Reading, Request, Tile, Widget } from '../document/model';
import { loadNow } from '../platform/lazy';
import { after, nothing, now } from '../platform/timers';
import type { SceneSource, Stage } from '../scene/source';
import { kindOf, SOURCE_KINDS } from '../sources/kinds';
import { replyKey, type Replies } from '../sources/last-replies';
import { inheritedBy } from '../sources/scope';
import type { Source } from '../sources/source';
import { formatMoment, localMoment } from '../text/date-time';
import { interpretMessage, observe } from '../values/interpret';
import { toDevice } from '../values/numbers';
import { success } from '../values/result';
import { openWidget } from '../widgets';

export { maskSecrets, takeSecretsFrom } from '../log/secrets';
export { interpretMessage } from '../values/interpret';
export { parseReplyJson } from '../values/reply-json';

type Part = Channel &
  Partial<{ on: Json; options: { value: Json }[]; pattern: string; min: number; max: number }>;

const SAMPLES: Record<string, Json | undefined> = {
  chart: [3, 5, 4, 8, 6, 9, 7],
  temperature: 21,
  humidity: 45,
  text: 'Sample',
  title: 'Title',
  artist: 'Artist',
  color: '#ffaa00',
};

/** A value that a device might report for one of the widget's readings. */
function sampleFor(widget: Widget, reading: Reading): Json | undefined {
  const parts = (
    'parameters' in widget ? parametersOf(widget) : { [widget.kind]: widget }
  ) as Record<string, Part>;
  const nameOf = (read?: Reading): string =>
    read ? replyKey(kindOf(read).asked(read), {}) + (read.variable ?? '') : '';
  const [name] = Object.keys(parts).filter((each) => nameOf(parts[each].read) === nameOf(reading));
  const part = parts[name] ?? {};
  const { on, options, min, max, pattern } = part;
  if (pattern) return pattern === 'epoch' ? now() : formatMoment(localMoment(now()), pattern);
  const hasRange = name !== 'chart' && min !== undefined && max !== undefined;
  return hasRange
    ? toDevice(Math.round((min + max) / 2), part)
    : (on ?? options?.[0]?.value ?? SAMPLES[name]);
}

export function keyOfReply(document: Document, tile: Tile | undefined, request: Request): string {
  const { base, variables } = inheritedBy(document, tile);
  return replyKey(kindOf(request).asked(request, base), variables);
}

/** A widget shows the last replies, or else samples. */
export function openPreview(
  document: Document,
  tile: Tile,
  stage: Stage,
  replies: Replies,
): SceneSource | undefined {
  if ('panel' in tile) return loadNow(import('../panels')).openPanel(document, tile, stage);
  if (!('widget' in tile)) return undefined;
  const { widget } = tile;
  // A new one has no topic yet, and so nothing to show.
  if ('parameters' in widget && !Object.keys(parametersOf(widget)).length) widget.topic = 'sample';
  const read: Source['follow'] = (reading, done) =>
    after(0, () => {
      const body = replies[keyOfReply(document, tile, reading)];
      const sample = sampleFor(widget, reading);
      if (body) done(interpretMessage(reading, body, now()));
      else if (sample !== undefined) done(success(observe(reading, sample, now())));
    });
  for (const kind of SOURCE_KINDS) kind.open = () => ({ send: nothing, read, follow: read });
  return openWidget(document, tile, stage);
}

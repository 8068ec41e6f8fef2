// After a Save the watch says whether the devices answer. Nothing is asked that a tile would not
// ask by itself, so no command is sent, nor a status that may be one.
import { liveReadingsOf } from '../actions/buttons';
import { parametersOf } from '../document/compound';
import type { Channel, Document, Reading, Tile } from '../document/model';
import { everyTile, titleOf } from '../document/model/tree';
import { loadNow } from '../platform/lazy';
import { after, type Cancel } from '../platform/timers';
import { devicesFor } from '../sources';
import { TIMED_OUT } from '../sources/causes';
import { inheritedBy } from '../sources/scope';
import { fill, namesFor } from '../values/placeholders';
import { success, type Done, type Result } from '../values/result';

const MOST_PROBES = 8;
const PATIENCE_MS = 25000;

interface Probe {
  title: string;
  /** Equal for probes of one server or reading. */
  key: string;
  /** Gives what was found, in words. */
  run(done: Done<string>): Cancel;
}

function liveReadingOf(tile: Tile): Reading | undefined {
  if (!('widget' in tile)) return liveReadingsOf(tile)[0];
  const { widget } = tile;
  const parts = ('parameters' in widget ? parametersOf(widget) : { widget }) as Record<
    string,
    Channel
  >;
  return Object.keys(parts)
    .map((name) => parts[name].read)
    .filter(Boolean)[0];
}

function probeOf(document: Document, tile: Tile): Probe | undefined {
  const title = titleOf(tile);
  if ('hub' in tile) {
    const { hub, name } = loadNow(import('../hubs/server')).serverOf(document, tile);
    return { title, key: name, run: (done) => hub.count(done) };
  }
  const reading = liveReadingOf(tile);
  if (!reading) return undefined;
  const inherited = inheritedBy(document, tile);
  const asked = JSON.stringify([reading, { ...inherited, variables: 0 }]);
  return {
    title,
    key: fill(asked, namesFor(inherited.variables, 0)),
    run: (done) =>
      devicesFor(document, tile).read(reading, (result) =>
        // A widget's reading may be a URL or a series, which the watch is never shown.
        done(result.ok ? success('buttons' in tile ? result.value.text : title) : result),
      ),
  };
}

/** Every hub, since a new password leaves the document as it was, and the readings that changed. */
function probesFor(document: Document, before: Document | undefined): Probe[] {
  const isDone: Record<string, boolean> = Object.create(null);
  for (const { tile } of before ? everyTile(before) : []) {
    if (!('hub' in tile)) isDone[probeOf(before as Document, tile)?.key ?? ''] = true;
  }
  return everyTile(document)
    .map(({ tile }) => probeOf(document, tile))
    .filter((probe): probe is Probe => !!probe && !isDone[probe.key] && (isDone[probe.key] = true))
    .slice(0, MOST_PROBES);
}

/** Tells the first failure, or else that all answered. Undefined if there is nothing to check. */
export function checkDevices(
  document: Document,
  before: Document | undefined,
  tell: (text: string) => void,
): Cancel | undefined {
  const probes = probesFor(document, before);
  const found: string[] = [];
  if (!probes.length) return undefined;
  const stops = probes.map((probe, place) => probe.run((result) => hear(place, result)));
  const stop = (): void => stops.splice(0).forEach((each) => each());
  stops.push(
    after(PATIENCE_MS, () => probes.forEach((_, place) => found[place] ?? hear(place, TIMED_OUT))),
  );

  function hear(place: number, result: Result<string>): void {
    if (!stops.length) return;
    if (result.ok) found[place] = result.value;
    if (result.ok && probes.some((_, each) => found[each] === undefined)) return;
    stop();
    const isAlone = probes.length === 1;
    if (result.ok) tell(`Connected: ${isAlone ? result.value : `all ${probes.length}`}`);
    else tell(isAlone ? result.cause : `${probes[place].title.slice(0, 10)}: ${result.cause}`);
  }
  tell('Checking…');
  return stop;
}

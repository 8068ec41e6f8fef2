// What the watch stores of a document: the home run with its shortcuts, and the archive.
import {
  BUTTON_NAMES,
  LAUNCH_BUTTONS,
  TITLE_SLOT,
  type Document,
  type Shortcut,
} from '../../document/model';
import { findTile, type Step } from '../../document/model/shortcuts';
import { countTiles, listHolding, listsOf } from '../../document/model/tree';
import { SCENE_FORMAT } from '../../scene/pack/format';
import { joinBytes, u16, u32 } from '../../text/bytes';
import type { Watch } from '../frames';
import { WIRE } from '../wire';
import { openTileList } from './open-list';
import { addRunFlag, packRun } from './run';

const { RUN_FLAG, JOB } = WIRE;
const { KEY } = SCENE_FORMAT;

const LEVEL_SIZE = 6;
const SCENE_KEYS = [KEY.UP, KEY.SELECT, KEY.DOWN];
/** The SDK of the others does not say which button launched the app. */
const TELLS_BUTTONS_APART = /^(flint|emery|gabbro)$/;

const idOf = ({ list, place }: Step): number => list.before + place + 1;

/** The id and slot that `glance` names; 0 for no tile. */
export function glanceOf(document: Document): { id: number; slot: number } {
  const { glance = {} } = document;
  const found = findTile(document, glance);
  if (!('tile' in found)) return { id: 0, slot: 0 };
  const slot = glance.button ? BUTTON_NAMES.indexOf(glance.button) : JOB.ANY;
  return {
    id: idOf(found.steps[found.steps.length - 1]),
    slot: 'buttons' in found.tile ? slot : TITLE_SLOT,
  };
}

function packJob(
  id: number,
  document: Document,
  watch: Watch,
  button: number,
  job?: Shortcut,
): number[] {
  const found = findTile(document, job ?? {});
  if (!job || !('tile' in found)) return [];
  const steps = found.steps.slice().reverse();
  const path = joinBytes(
    steps.map((step) => u32(idOf(step)).concat(step.place, step.list.tiles.length)),
  );
  while (path.length < JOB.LEVELS * LEVEL_SIZE) path.push(0);
  const list = openTileList(document, watch.display, steps[0].list);
  const run = joinBytes(packRun(list, { id, watch, centre: steps[0].place, only: 1 }).parts);
  const slot = job.button ? BUTTON_NAMES.indexOf(job.button) : -1;
  const press = slot < 0 ? JOB.ANY : 'buttons' in found.tile ? slot : SCENE_KEYS[slot >> 1];
  return [run.length, button, press].concat(path, run);
}

function packShortcuts(id: number, document: Document, watch: Watch): number[] {
  const { quick_launch: jobs = {} } = document;
  const own = TELLS_BUTTONS_APART.test(watch.display.name)
    ? LAUNCH_BUTTONS.map((name, button) => packJob(id, document, watch, button, jobs[name]))
    : [];
  // Five jobs would leave little room for the menu, and a combination then opens that.
  const isSpare = own.filter((job) => job.length).length === LAUNCH_BUTTONS.length;
  const packed = joinBytes(own).concat(isSpare ? [] : packJob(id, document, watch, JOB.ANY, jobs));
  const glance = glanceOf(document);
  return glance.id || packed.length ? u16(glance.id).concat(glance.slot, packed) : [];
}

export function packHomeRun(id: number, document: Document, watch: Watch): number[] {
  const shortcuts = packShortcuts(id, document, watch);
  const run = packRun(openTileList(document, watch.display, listsOf(document)[0]), {
    id,
    watch,
    centre: document.default_idx,
    defaultIndex: document.default_idx,
    flags: RUN_FLAG.HOME | (document.open_default ? RUN_FLAG.OPEN_DEFAULT : 0),
    spare: shortcuts.length,
  });
  if (run.count === countTiles(document)) addRunFlag(run, RUN_FLAG.LAST);
  return joinBytes(run.parts).concat(shortcuts);
}

/** The run that starts with the tile `from`. */
export function packArchiveRun(
  id: number,
  document: Document,
  watch: Watch,
  from: number,
): number[] | undefined {
  const list = listHolding(document, from);
  if (!list) return undefined;
  const centre = from - list.before - 1;
  const run = packRun(openTileList(document, watch.display, list), {
    id,
    watch,
    centre,
    only: Infinity,
  });
  if (from + run.count > countTiles(document)) addRunFlag(run, RUN_FLAG.LAST);
  return joinBytes(run.parts);
}

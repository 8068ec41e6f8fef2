// A run of neighbouring rows, as src/c/store/run.h lays it out.
import { clamp } from '../../scene/clamp';
import { cString, u16, u32 } from '../../text/bytes';
import type { Watch } from '../frames';
import { WIRE } from '../wire';
import type { OpenList } from './open-list';
import { packRecord } from './records';
import { hasMenuValue } from './targets';
import type { TileRow } from './tile-folder';

const { RUN_FLAG, LIMIT } = WIRE;

const HEADER_SIZE = 16;
const LARGEST_RECORD = 255;
const LONGEST_NOTICE = 128;
/** A run holds at least the rows that one screen of the menu shows. */
const LEAST_ROWS = 5;
/** Where a run was not asked for around any row. */
const NO_CENTRE = 255;

export interface RunOptions {
  /** The document's. */
  id: number;
  watch: Watch;
  /** The row to hold the neighbours of; with `only`, the first to hold. */
  centre: number;
  /** Takes rows from `centre` on, at most so many. */
  only?: number;
  flags?: number;
  defaultIndex?: number;
  /** Bytes to leave free. */
  spare?: number;
}

export interface Run {
  first: number;
  count: number;
  /** The header, each row, and the title with the notice. */
  parts: number[][];
}

function kindOf({ tileList, rows }: OpenList): number {
  if (!tileList) return RUN_FLAG.LIVE | RUN_FLAG.CHANGES;
  return rows.some((row) => hasMenuValue((row as TileRow).tile)) ? RUN_FLAG.LIVE : 0;
}

function packTexts({ title, rows, folder }: OpenList, { display }: Watch): number[] {
  const notice = rows.length ? '' : folder.notice();
  const shownTitle = display.large || !rows.length ? title.replace(/\s+/g, ' ') : '';
  return cString(shownTitle, LIMIT.STATUS).concat(cString(notice, LONGEST_NOTICE));
}

/** As many rows as fit. */
export function packRun(list: OpenList, options: RunOptions): Run {
  const { watch, only, flags = 0, defaultIndex = 0, spare = 0 } = options;
  const total = list.rows.length;
  const centre = clamp(options.centre, 0, total - 1);
  const texts = packTexts(list, watch);
  let room = watch.bodySize - HEADER_SIZE - texts.length - spare;
  // The run of a job has one byte for its length.
  const mostForOne = only === 1 ? LARGEST_RECORD - HEADER_SIZE - texts.length : LARGEST_RECORD;
  const recordRoom = Math.min(mostForOne, Math.floor(room / LEAST_ROWS));

  const records: number[][] = [];
  let first = centre;
  while (records.length < (only ? Math.min(only, total - centre) : total)) {
    const next = first + records.length;
    const growsUp = !only && first > 0 && (next >= total || centre - first < next - centre - 1);
    const record = packRecord(list, growsUp ? first - 1 : next, recordRoom);
    room -= record.length;
    if (room < 0) break;
    records.splice(growsUp ? 0 : records.length, 0, record);
    if (growsUp) first--;
  }

  const header = u32(list.id).concat(u16(list.tileList?.before ?? 0), u32(options.id), [
    total,
    defaultIndex,
    flags | kindOf(list),
    only ? NO_CENTRE : centre,
    first,
    records.length,
  ]);
  return { first, count: records.length, parts: [header].concat(records, [texts]) };
}

const FLAGS_AT = 12;

export function addRunFlag({ parts }: Run, flag: number): void {
  parts[0][FLAGS_AT] |= flag;
}

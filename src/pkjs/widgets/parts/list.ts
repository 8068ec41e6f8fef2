// A list under a heading: Up and Down choose, Select acts.
import type { IconName } from '../../icons/table';
import { clamp } from '../../scene/clamp';
import type { FontName } from '../../scene/fonts';
import { boxOf, inset } from '../../scene/kit/box';
import { actionControl, localRange, type Action } from '../../scene/kit/controls';
import type { Status } from '../../scene/kit/frame';
import { headHeight, heading, rowHeightOf, rowShapes } from '../../scene/kit/rows';
import { when } from '../../scene/kit/shapes';
import { fontForLines } from '../../scene/kit/text-fit';
import { userFonts } from '../../scene/kit/text-size';
import type { Box, ButtonControl, Control, Item, Scene } from '../../scene/model';
import { packedSize } from '../../scene/pack';
import type { Page, Session } from './session';

/** Room for the heading and for a way back. */
const RESERVED_BYTES = 320;
/** More would take seconds to reach the watch. */
const MOST_ROWS = 50;

export interface Row extends Omit<Action, 'name'> {
  /** For a list that changes: a press then names the row, and not its place. */
  id?: string;
  label: string;
  icon?: IconName;
}

interface List {
  title: string;
  status?: Status;
  rows: Row[];
  /** Where the focus starts. */
  current?: number;
}

export function listPage(session: Session, name: string, describe: () => List): Page {
  const { theme, stage } = session;
  const { width, height } = theme;
  const rowHeight = rowHeightOf(theme);
  const top = headHeight(theme);
  const areaOf = (place: number): Box => boxOf(0, top + place * rowHeight, width, rowHeight);
  let cursor: number | undefined;
  let draw: ((list: List) => Item[]) | undefined;

  const rowControl = (row: Row, id: number | string, more: Partial<ButtonControl>): Control =>
    actionControl({ ...row, name: `${name} ${row.id ?? id}` }, more);

  /** One for all rows: the largest in which every label fits a line, or else one for two lines. */
  function fontOf(rows: Row[]): FontName {
    const fonts = userFonts(theme, theme.size('largeBold', 'titleBold')).concat(
      theme.size('mediumBold', 'largeBold'),
    );
    const room = width * (theme.round ? 0.62 : 0.78);
    const labels = rows.map((row) => row.label);
    return fontForLines(labels, room, fonts) ?? theme.size('smallBold', 'mediumBold');
  }

  function wholeList({ rows }: List): Item[] {
    const font = fontOf(rows);
    return rows.map((row, place) => {
      const area = areaOf(place);
      const [plain, focused] = rowShapes(theme, row, area, font);
      const shapes = when('unfocused', plain).concat(when('focused', focused));
      return rowControl(row, place, { box: area, shapes, focus: 'own' });
    });
  }

  /** Takes half the memory, since the watch's own ring shows the focus. */
  function ringedList({ rows }: List): Item[] {
    const font = fontOf(rows);
    return rows.map((row, place) => {
      const [shapes] = rowShapes(theme, row, areaOf(place), font);
      return rowControl(row, place, { box: inset(areaOf(place), 4, 3), shapes, focus: undefined });
    });
  }

  /** For a list that the watch cannot hold: it counts the presses, and the phone draws the rows. */
  function someRows({ rows, current = 0 }: List): Item[] {
    const at = Math.min(cursor ?? current, rows.length - 1);
    const font = fontOf(rows);
    const first = theme.round ? at : clamp(at - 1, 0, rows.length - 4);
    const items = rows.slice(first, first + 4).map((row, i) => {
      const area = areaOf(i);
      const shapes = rowShapes(theme, row, area, font)[Number(first + i === at)];
      return rowControl(row, first + i, { box: area, shapes });
    });
    return items.concat(
      rowControl(rows[at], 'chosen', { keys: ['select'] }),
      localRange(`${name} cursor`, (value) => (cursor = value), {
        keys: ['up', 'down'],
        value: at,
        max: rows.length - 1,
        inverted: true,
        wraps: true,
      }),
    );
  }

  return (): Scene => {
    const list = describe();
    const fits = (way: typeof wholeList): boolean =>
      list.rows.length <= MOST_ROWS && packedSize(way(list)) + RESERVED_BYTES <= stage.capacity;
    draw ??= [wholeList, ringedList].filter(fits)[0] ?? someRows;
    const bottom = theme.round || list.status?.isTrouble ? (height - rowHeight) / 2 : 0;
    return {
      background: theme.paper,
      items: draw(list).concat(heading(theme, list.title, list.status)),
      height: draw === someRows ? 0 : top + list.rows.length * rowHeight + bottom,
      focus: `${name} ${list.current ?? 0}`,
    };
  };
}

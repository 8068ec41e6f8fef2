// Sound frames of every type, for the fuzzer to start from.
import { readDocument } from '../../src/pkjs/document/read';
import { packStatusText } from '../../src/pkjs/link/press-history';
import { watchOf } from '../../src/pkjs/link/frames';
import { OpenList } from '../../src/pkjs/link/lists/open-list';
import { packRun } from '../../src/pkjs/link/lists/run';
import { packArchiveRun, packHomeRun } from '../../src/pkjs/link/lists/stored-runs';
import { DISPLAYS } from '../../src/pkjs/scene/display';
import type { FolderRow } from '../../src/pkjs/scene/folder';
import { WIRE } from '../../src/pkjs/link/wire';
import type { Scene } from '../../src/pkjs/scene/model';
import { packScene } from '../../src/pkjs/scene/pack';
import { packBitmap } from '../../src/pkjs/scene/pack/shapes';
import { nextSplices, nodeText } from '../../src/pkjs/scene/pack/splices';
import { u16, u32 } from '../../src/pkjs/text/bytes';
import { CHECKERS, EVERY_NODE, sceneOf } from '../support/every-node';

const { PHONE, OUTCOME, RESULT_FLAG, SCENE_FLAG, LIMIT } = WIRE;

const watch = watchOf(DISPLAYS[0]);

/** Tile 3 is a folder. With `from`, the run that starts at that tile. */
function tileRun(id: number, count: number, from?: number) {
  const button = (confirm = false) => ({ type: 0, url: 'http://127.0.0.1/', confirm });
  const buttons = {
    payload: {
      texts: ['on', 'später', 'door', '', '', '', 'Hall'],
      icon_keys: ['bulb', 'data:,', '', '', '', '', 'data:,'],
    },
    buttons: { up: button(), up_hold: button(), mid: button(true) },
  };
  const widget = {
    payload: { title: 'Level' },
    widget: {
      kind: 'slider',
      menu_value: true,
      read: { url: 'http://127.0.0.1/' },
      write: { url: 'http://127.0.0.1/' },
    },
  };
  const tiles = Array.from({ length: count }, (_, i) => (i % 3 ? widget : buttons));
  const folder = { payload: { title: 'Folder' }, tiles: [buttons, widget] };
  const job = { tile: ['Folder', 'Hall'], button: 'up' };
  const read = readDocument(
    JSON.stringify({
      open_default: id === 1,
      default_idx: count ? 1 : 0,
      tiles: tiles.map((tile, i) => (i === 2 ? folder : tile)),
      ...(count && { quick_launch: job, glance: job }),
    }),
  );
  if (!read.ok) throw new Error(read.errors[0].cause);
  const { document } = read;
  return from ? packArchiveRun(id, document, watch, from)! : packHomeRun(id, document, watch);
}

/** The parts of a run of rows that come and go, for the folder that is tile 3. */
function movingRows(titles: string[]) {
  const rows = titles.map((title, i): FolderRow => ({
    id: title,
    title,
    icon: 'bulb',
    action: { question: i % 2 ? 'Sure?' : undefined, run() {} },
    target: { folder: () => folder },
  }));
  const folder = { rows: () => rows, notice: () => 'Connecting…', show() {}, close() {} };
  const colors = { color: '#0055aa', highlight: '#00aaff' };
  const list = new OpenList(
    3,
    'Hub',
    colors,
    () => folder,
    () => {},
  );
  return packRun(list, { id: 1, watch, centre: 0 }).parts;
}

function rowsFrame(from: string[], to: string[]) {
  const [held, wanted] = [from, to].map((titles) => movingRows(titles).map(nodeText));
  return [0, 0, 0, ...nextSplices(held, wanted, LIMIT.SMALL_BODY).splices];
}

function sceneFrame(from: Scene | undefined, to: Scene) {
  const nodes = (scene?: Scene) => (scene ? packScene(scene).map(nodeText) : []);
  const { splices } = nextSplices(nodes(from), nodes(to), LIMIT.SMALL_BODY - 3);
  return [0, 0, from ? 0 : SCENE_FLAG.RESET, ...splices];
}

const result = (outcome: number, flags: number, text: string) => [
  0,
  0,
  0,
  0,
  0,
  0,
  outcome,
  flags,
  outcome,
  ...packStatusText(text),
];
const live = (tile: number, slot: number, outcome: number) => [
  slot,
  ...u32(tile + 1),
  slot,
  outcome,
  slot,
  ...packStatusText('21.5 °C'),
];

/** Each as its body's length, its type and its body. */
export function corpus(): Buffer {
  const tall = sceneOf(EVERY_NODE, { height: 500 });
  const swiped = sceneOf(EVERY_NODE.slice(2), { page: 'two', focus: 'dial', onSwipe: () => {} });
  const keyed = sceneOf(EVERY_NODE.map((item) => ({ ...item, keys: ['up', 'back', 'select'] })));
  const frames: [number, number[]][] = [
    ...[0, 1, 1, 2].map((id): [number, number[]] => [PHONE.HELLO, [...u32(5000), ...u32(id)]]),
    [PHONE.TILES, tileRun(1, 4)],
    [PHONE.TILES, tileRun(2, 255)],
    [PHONE.TILES, tileRun(2, 255, 250)],
    [PHONE.TILES, tileRun(3, 0)],
    [PHONE.TILES, tileRun(1, 4, 5)],
    [PHONE.TILES, movingRows(['a', 'b', 'c']).flat()],
    [PHONE.TILES, movingRows([]).flat()],
    [PHONE.ROWS, rowsFrame(['a', 'b', 'c'], ['b', 'a title that is too long for its row', 'a'])],
    [PHONE.ARCHIVE, tileRun(1, 4, 1)],
    [PHONE.ARCHIVE, tileRun(1, 4, 5)],
    [PHONE.NOTICE, [OUTCOME.PENDING, ...packStatusText('Editing on phone')]],
    [PHONE.RESULT, result(OUTCOME.PENDING, 0, 'opening')],
    [PHONE.RESULT, result(OUTCOME.GOOD, RESULT_FLAG.PROVISIONAL, '')],
    [PHONE.RESULT, result(OUTCOME.PENDING, RESULT_FLAG.UNSENT, '2 of 3')],
    [PHONE.RESULT, result(OUTCOME.SENT, RESULT_FLAG.PROVISIONAL, 'Waiting…')],
    [PHONE.RESULT, result(OUTCOME.SENT, RESULT_FLAG.FOLLOW, 'Not confirmed')],
    [PHONE.RESULT, result(OUTCOME.OK, RESULT_FLAG.EXIT, '')],
    [PHONE.RESULT, result(OUTCOME.FAILED, 0, 'A cause that is too long to be shown whole')],
    [
      PHONE.LIVE,
      [0, 0, ...live(0, 0, OUTCOME.GOOD), ...live(0, 2, OUTCOME.STALE), ...live(1, 6, OUTCOME.OK)],
    ],
    [PHONE.ICON, [...u32(1), 1, 0, 6, ...packBitmap(CHECKERS)]],
    [PHONE.ICON, [...u32(1), 1, 0, 1, ...packBitmap(CHECKERS)]],
    [PHONE.SCENE, sceneFrame(undefined, tall)],
    [PHONE.SCENE, sceneFrame(undefined, swiped)],
    [PHONE.SCENE, sceneFrame(undefined, keyed)],
    [PHONE.SCENE, sceneFrame(tall, swiped)],
  ];
  return Buffer.from(frames.flatMap(([type, body]) => [...u16(body.length), type, ...body]));
}

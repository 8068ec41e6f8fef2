// The watch's frames, as src/c/link/frames.h lays them out.
import { DISPLAYS, type Display } from '../scene/display';
import { decodeUtf8 } from '../text/utf8';
import { WIRE } from './wire';

const { WATCH, EVENT, LIMIT } = WIRE;
const FRAME_SIZE = 33;
/** The SDK's content sizes, plus one, that a small and a large screen start with. */
const [MEDIUM_TEXT, LARGE_TEXT] = [2, 3];

export function watchOf(display: Display): Watch {
  return { display, bodySize: display.name === 'aplite' ? LIMIT.SMALL_BODY : LIMIT.LARGE_BODY };
}

export interface Watch {
  display: Display;
  /** The largest body that its inbox takes. */
  bodySize: number;
}

interface Header {
  watch: Watch;
  session: number;
  launch: number;
  document: number;
  /** An id; 0 for none. */
  tile: number;
}

export interface ViewFrame extends Header {
  type: 'view';
  serial: number;
  screen: number;
  capacity: number;
  /** Counts the times that the script has come back from a silence. */
  silences: number;
  /** The place of `tile` in its list. */
  index: number;
  /** The ids of the folders around it, the outermost first. */
  folders: number[];
  wantsTiles: boolean;
}

export interface PressFrame extends Header {
  type: 'press';
  number: number;
  /** The low 32 bits of the phone's clock, at the press or before it. */
  made: number;
  event: number;
  /** A button's slot, or a scene control's id. */
  control: number;
  value: number;
  text: string;
}

export type IconFrame = Header & { type: 'want-icon'; slot: number };
export type WatchFrame =
  (Header & { type: 'ping' | 'heartbeat' | 'want-archive' }) | IconFrame | ViewFrame | PressFrame;

function readFrame(bytes: number[]): WatchFrame | undefined {
  const display = DISPLAYS[bytes[1]];
  if (bytes.length < FRAME_SIZE || !display) return undefined;
  const u16 = (at: number): number => bytes[at] | (bytes[at + 1] << 8);
  const i32 = (at: number): number => u16(at) | (u16(at + 2) << 16);
  const u32 = (at: number): number => i32(at) >>> 0;
  const header: Header = {
    watch: watchOf(display),
    session: u32(2),
    launch: u32(6),
    document: u32(10),
    tile: i32(14),
  };
  switch (bytes[0]) {
    case WATCH.PING:
      return { ...header, type: 'ping' };
    case WATCH.HEARTBEAT:
      return { ...header, type: 'heartbeat' };
    case WATCH.WANT_ARCHIVE:
      return { ...header, type: 'want-archive' };
    case WATCH.WANT_ICON:
      return { ...header, type: 'want-icon', slot: bytes[18] };
    case WATCH.WANT_TILES:
    case WATCH.VIEW: {
      const folders: number[] = [];
      for (let at = FRAME_SIZE; at + 4 <= bytes.length; at += 4) folders.unshift(i32(at));
      const textStep = bytes[25] && bytes[25] - (display.large ? LARGE_TEXT : MEDIUM_TEXT);
      return {
        ...header,
        watch: watchOf({ ...display, textStep }),
        type: 'view',
        serial: u16(18),
        screen: bytes[20],
        capacity: u16(21),
        silences: bytes[23],
        index: bytes[24],
        folders,
        wantsTiles: bytes[0] === WATCH.WANT_TILES,
      };
    }
    case WATCH.PRESS:
      return {
        ...header,
        type: 'press',
        number: u16(18),
        made: u32(20),
        event: bytes[24],
        control: u32(25),
        value: i32(29),
        text: bytes[24] === EVENT.TEXT ? decodeUtf8(bytes.slice(FRAME_SIZE)) : '',
      };
    default:
      return undefined;
  }
}

/** A message is one frame, or several presses. A text takes all that follows its press. */
export function readFrames(bytes: number[]): WatchFrame[] {
  const frame = readFrame(bytes);
  if (!frame) return [];
  const isLast = frame.type !== 'press' || frame.event === EVENT.TEXT;
  return [frame as WatchFrame].concat(isLast ? [] : readFrames(bytes.slice(FRAME_SIZE)));
}

/** For the link's 16-bit counters, which wrap. */
export function comesAfter(count: number, earlier: number): boolean {
  return (count - earlier) << 16 > 0;
}

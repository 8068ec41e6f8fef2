// A list on the watch whose rows may change while it is open: a hub's places and entities.
import type { IconName } from '../icons/table';
import type { LiveValue, Reply } from '../values/answer';
import type { SceneSource, Stage } from './source';

/** The watch counts a list's rows in one byte. */
export const MOST_ROWS = 255;

export interface FolderRow {
  /** Names the row within its folder, wherever it moves. A press names this, never a place. */
  id: string;
  title: string;
  icon: IconName;
  value?: LiveValue;
  /** What Select does. With a `question`, the watch asks it first. Without an action, Select opens. */
  action?: { question?: string; run(reply: Reply): void };
  /** What a held Select opens. */
  target?: Target;
}

export type Target = { folder(changed: () => void): Folder } | { scene(stage: Stage): SceneSource };

/** An open folder. It calls `changed` whenever `rows` or `notice` would give something else. */
export interface Folder {
  /** No side effects. At most `MOST_ROWS`. Only what differs from the last call is sent. */
  rows(): FolderRow[];
  /** Shown in place of an empty list: "Connecting…", or a cause. */
  notice(): string;
  /** The rows on and next to the screen, whose values must now be kept current. */
  show(ids: string[]): void;
  close(): void;
}

import type { Layout } from '../../document/model';
import type { Paint } from '../../scene/kit/palette';
import type { Reply } from '../../values/answer';
import type { Element, SwipeHandler } from './elements';

/** The page that a panel shows now. */
export interface Page {
  /** When this changes, the focus goes to the first control. */
  key: string;
  width: number;
  height: number;
  /** Its height is that of its content, so it is scaled to the screen's width and scrolls. */
  flows?: boolean;
  layout: Layout;
  background: Paint;
  /** Back to front. */
  elements: Element[];
  /** What all pages share. It is drawn on top, and takes the focus after the page's own. */
  overlay?: Element[];
  /** Makes every page reachable. `numbers` rise, and are those of the pages that hold something. */
  pager?: { numbers: number[]; current: number; show(page: number, reply: Reply): void };
  /** Takes the swipes that no element takes. Without it, left and right go to the pager. */
  onSwipe?: SwipeHandler;
  /** From 0 to 1, the default. Less darkens the colours. */
  brightness?: number;
  /** The screen is off: it shows only how to wake it, and a press or a tap calls this. */
  wake?(reply: Reply): void;
  /** A few words that stay in view, such as "No broker". */
  status?: string;
}

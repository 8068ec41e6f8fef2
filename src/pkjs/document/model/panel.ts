// Normalised panels. Their keys are in ../keys.

/** `auto` scales a page that stays legible, and makes a list of any other. */
export type Layout = 'auto' | 'scale' | 'list';

export interface OpenHaspPanel {
  dialect: 'openhasp';
  /** The `<node>` of `hasp/<node>/…`. */
  node: string;
  group: string;
  /** The size of the plate that the pages were drawn for. */
  width: number;
  height: number;
  /** A drive path such as `L:/pages.jsonl`, a URL, or the JSONL itself. */
  pages: string;
  layout: Layout;
  theme: 'dark' | 'light';
  start_page: number;
}

export interface MicroPanel {
  dialect: 'upanel';
  /** The line itself, or a drive path. Absent when the device sends it. */
  definition?: string;
  /** What the watch listens to. */
  in_topic?: string;
  /** What the watch sends to. */
  out_topic?: string;
  /** A plain WebSocket, in place of the topics. */
  url?: string;
  /** Offered where text is to be entered. */
  phrases?: string[];
  /** Default: `auto`. */
  layout?: Layout;
}

export type Panel = OpenHaspPanel | MicroPanel;

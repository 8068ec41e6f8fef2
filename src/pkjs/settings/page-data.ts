export interface Refusal {
  cause: string;
  /** What the user tried to save, where the phone had room to keep it. */
  text?: string;
}

/** All that the page knows: it opens once and cannot ask for more. */
export interface PageData {
  /** As saved. Empty before the first save. */
  document: string;
  /** The saved document was too large for the page's URL, and `document` is empty. */
  withheld?: boolean;
  previous?: string;
  refusal?: Refusal;
  /** The connected watch's platform. */
  watch?: string;
  /** What went wrong on the phone since the last visit, in whole sentences. */
  notices: string[];
  log: string[];
  /** Access tokens of the hubs that sign in by name, by account. */
  hubTokens: Record<string, string>;
  /** Accounts whose sign-in lacks only a one-time code. */
  awaitedCodes: string[];
  /** The last reply to each reading, by its `replyKey`. */
  replies: Record<string, string>;
  /** The phone's own code for readings, widgets and panels: see lent.ts. */
  chunks?: Record<string, string>;
}

/** Stands in the built page where its packed data goes. */
export const DATA_MARK = 'TESSERA_PAGE_DATA';

/** Chromium opens no longer URL, be it the page's own or its reply. */
export const LONGEST_URL = 2 * 1024 * 1024;

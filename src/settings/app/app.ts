import type { PageData } from '../../pkjs/settings/page-data';
import type { Guess } from '../../pkjs/settings/reply';
import { Draft, type Version } from '../model/draft';
import { History } from '../model/history';
import type { Tree } from '../model/tree';
import type { Route } from './route';

type Listener = () => void;

export interface Message {
  text: string;
  undoable: boolean;
}

// Checking a longer document after every key would make typing lag.
const LONGEST_TEXT_CHECKED_AT_ONCE = 40000;
const PAUSE_MS = 300;

/** The page's state: the draft, its history and the screens that lead to the one in view. */
export class App {
  readonly draft: Draft;
  readonly history = new History<{ version: Version; trail: Route[] }>();
  trail: Route[] = [{ screen: 'tiles' }];
  title = '';
  message?: Message;
  /** Set by a screen that holds answers of its own, to put them in the draft when Save is pressed. */
  unsaved?: { isPending(): boolean; apply(): void | Promise<void> };

  /** Addresses for the phone to try after Save. */
  readonly guesses: Guess[] = [];

  private readonly painters: Listener[] = [];
  private readonly finishers: Listener[] = [];
  private followers: Listener[] = [];
  private pause?: number;

  constructor(readonly data: PageData) {
    this.draft = new Draft({ text: data.document, fromForm: false });
  }

  get route(): Route {
    return this.trail[this.trail.length - 1];
  }

  get isEdited(): boolean {
    return this.draft.text !== this.data.document;
  }

  /** Calls `painter` whenever the page is drawn anew. */
  onRedraw(painter: Listener): void {
    this.painters.push(painter);
  }

  /** The same, once the screen has been drawn and has named its title. */
  afterRedraw(painter: Listener): void {
    this.finishers.push(painter);
  }

  /** Calls `follower` now and after each edit, until the page is drawn anew. */
  whileShown(follower: Listener): void {
    this.followers.push(follower);
    follower();
  }

  redraw(message?: Message): void {
    clearTimeout(this.pause);
    this.followers = [];
    this.message = message;
    this.unsaved = undefined;
    [...this.painters, ...this.finishers].forEach((painter) => painter());
  }

  say(text: string, undoable = false): void {
    this.redraw({ text, undoable });
  }

  go(trail: Route[], message?: Message): void {
    this.trail = trail;
    this.redraw(message);
  }

  open(route: Route): void {
    this.go([...this.trail, route]);
  }

  back(): void {
    if (this.trail.length > 1) this.go(this.trail.slice(0, -1));
  }

  private change(apply: () => void, run?: unknown): void {
    this.history.record({ version: this.draft.version, trail: this.trail }, run);
    apply();
    const follow = (): void => this.followers.forEach((follower) => follower());
    clearTimeout(this.pause);
    if (run !== undefined && this.draft.text.length <= LONGEST_TEXT_CHECKED_AT_ONCE) follow();
    else this.pause = setTimeout(follow, PAUSE_MS);
  }

  /** With `run` (see History), for typing. Without, the caller goes on to redraw. */
  edit(change: (tree: Tree) => void, run?: unknown): void {
    this.change(() => this.draft.edit(change), run);
  }

  replaceText(text: string, run?: unknown): void {
    this.change(() => this.draft.restore({ text, fromForm: false }), run);
  }

  /** Returns to the screen where the change was made, too. */
  travel(direction: 'undo' | 'redo'): void {
    const state = this.history[direction]({ version: this.draft.version, trail: this.trail });
    if (!state) return;
    this.draft.restore(state.version);
    this.go(state.trail);
  }
}

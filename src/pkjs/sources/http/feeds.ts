// Repeated HTTP reads. Followers of equal requests share one, whatever each picks from the reply.
import type { HttpReply } from '../../platform/http';
import { after, nothing, now, type Cancel } from '../../platform/timers';
import type { Done, Result } from '../../values/result';
import { identityOf, type Task } from './call';
import { perform } from './request';

const SHORTEST_PAUSE_MS = 200;
/** A newcomer takes a reply this young instead of asking again. */
const FRESH_MS = 1000;

interface Follower {
  /** 0 for none. */
  intervalMs: number;
  listener: Done<HttpReply>;
}

interface Feed {
  task: Task;
  followers: Follower[];
  /** Of the latest reply that was passed on. */
  latest?: { order: number; askedAt: number; result: Result<HttpReply> };
  stopRead?: Cancel;
  stopTimer: Cancel;
}

const feeds: Record<string, Feed | undefined> = Object.create(null);
let readCount = 0;

function schedule(feed: Feed): void {
  feed.stopTimer();
  const intervals = feed.followers.map((each) => each.intervalMs).filter(Boolean);
  if (feed.stopRead || !feed.latest || !intervals.length) return;
  const due = feed.latest.askedAt + Math.min(...intervals);
  feed.stopTimer = after(Math.max(due - now(), SHORTEST_PAUSE_MS), () => poll(feed));
}

/** Reads once. Whoever follows the same request hears the reply too, unless it was overtaken. */
export function readAndShare(task: Task, done: Done<HttpReply>): Cancel {
  const order = ++readCount;
  const askedAt = now();
  return perform(task, (result) => {
    done(result);
    const feed = feeds[identityOf(task)];
    if (!feed) return;
    if (order > (feed.latest?.order ?? 0)) {
      feed.latest = { order, askedAt, result };
      for (const follower of feed.followers) tell(feed, follower);
    }
    schedule(feed);
  });
}

function tell(feed: Feed, follower: Follower): void {
  if (feed.latest && feed.followers.indexOf(follower) >= 0) follower.listener(feed.latest.result);
}

function poll(feed: Feed): void {
  feed.stopTimer();
  feed.stopRead ??= readAndShare({ ...feed.task, background: true, routine: !!feed.latest }, () => {
    feed.stopRead = undefined;
  });
}

export function followFeed(task: Task, intervalMs: number, listener: Done<HttpReply>): Cancel {
  const key = identityOf(task);
  const feed = (feeds[key] ??= { task, followers: [], stopTimer: nothing });
  const follower = { intervalMs, listener };
  feed.followers = feed.followers.concat(follower);
  if (feed.latest && now() - feed.latest.askedAt < FRESH_MS) {
    after(0, () => tell(feed, follower));
    schedule(feed);
  } else {
    poll(feed);
  }
  return () => {
    feed.followers = feed.followers.filter((each) => each !== follower);
    schedule(feed);
    if (feed.followers.length || feeds[key] !== feed) return;
    feed.stopRead?.();
    // eslint-disable-next-line @typescript-eslint/no-dynamic-delete
    delete feeds[key];
  };
}

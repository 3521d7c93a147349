// Reloads views when their collections change, for any number of views and windows.

import { Channel } from "./channel.ts";
import { leaseStreams } from "./slots.ts";

const ROUND_MILLISECONDS = 2000;

export interface Follower {
  /** The `LIVE_HEADER` of the reply that the view shows. */
  url(): string | undefined;
  /** If it rejects, it is called again shortly. */
  reload(): Promise<unknown>;
}

interface Subscription {
  follower: Follower;
  /** The paths of the channels that it has joined. */
  paths: string[];
  isStale?: boolean;
  isReloading?: boolean;
}

const subscriptions = new Set<Subscription>();
/** By path: the views on one collection share a channel. */
const channels = new Map<string, Channel>();
let timer: ReturnType<typeof setTimeout> | undefined;

document.addEventListener("visibilitychange", () => scheduleRound(0));
addEventListener("pagehide", () => leaseStreams(0));

/** The result stops it. */
export function follow(follower: Follower): () => void {
  const subscription = { follower, paths: [] };
  subscriptions.add(subscription);
  scheduleRound(0);
  return () => {
    subscriptions.delete(subscription);
    scheduleRound(0);
  };
}

function scheduleRound(milliseconds: number): void {
  clearTimeout(timer);
  timer = setTimeout(round, milliseconds);
}

/** Gives each collection in sight a channel, and as many of them as may have one a stream. */
function round(): void {
  const awake = document.hidden ? [] : [...subscriptions];
  awake.forEach(join);
  for (const [path, channel] of channels) {
    if (awake.some(({ paths }) => paths.includes(path))) continue;
    channel.close();
    channels.delete(path);
  }
  if (document.hidden) subscriptions.forEach((subscription) => subscription.paths = []);
  const streams = leaseStreams(channels.size);
  [...channels.values()].forEach((channel, n) => n < streams ? channel.listen() : channel.ask());
  awake.forEach(catchUp);
  if (awake.length) scheduleRound(ROUND_MILLISECONDS);
}

function join(subscription: Subscription): void {
  const revisions = revisionsOf(subscription.follower);
  for (const [path, revision] of revisions) {
    const channel = channels.get(path);
    if (!channel) channels.set(path, new Channel(path, revision, (news) => tell(path, news)));
    // A view that joins late may have missed a change.
    else if (!subscription.paths.includes(path) && channel.revision !== revision) {
      subscription.isStale = true;
    }
  }
  subscription.paths = [...revisions.keys()];
}

function tell(path: string, revision: string | undefined): void {
  for (const subscription of subscriptions) {
    const shown = revisionsOf(subscription.follower).get(path);
    if (shown === undefined || shown === revision) continue;
    subscription.isStale = true;
    catchUp(subscription);
  }
}

/** Changes that come during a reload make one more, however many they are. */
async function catchUp(subscription: Subscription): Promise<void> {
  if (subscription.isReloading) return;
  subscription.isReloading = true;
  try {
    while (subscription.isStale) {
      subscription.isStale = false;
      await subscription.follower.reload();
    }
  } catch {
    subscription.isStale = true;
  }
  subscription.isReloading = false;
}

/** The revisions that a view shows, by the path of their stream. */
function revisionsOf(follower: Follower): Map<string, string> {
  const urls = follower.url()?.split(" ") ?? [];
  return new Map(urls.map((url) => {
    const [path, query] = url.split("?");
    return [path, new URLSearchParams(query).get("revision") ?? ""];
  }));
}

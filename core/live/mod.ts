import type { Follower } from "./follow.ts";

export type { Follower };

/** In the browser: reloads a view whenever its collection changes. The result stops it. */
export function followChanges(follower: Follower): () => void {
  const started = import("./follow.ts").then(({ follow }) => follow(follower));
  return () => void started.then((stop) => stop());
}

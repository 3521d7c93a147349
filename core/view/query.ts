/** The portal's own keys in a page's query. A view's state is there too, as `<id>.<name>`. */
export const QueryKey = {
  /** The view that a form post is meant for. */
  view: "_view",
  /** The view whose post has just succeeded. */
  done: "_done",
  /** Updates that survive the redirect after a post, as JSON. */
  update: "_update",
  /** Wait for slow views instead of sending them in their loading state. */
  wait: "_wait",
} as const;

export type QueryChanges = Record<string, string | number | undefined>;

/** The page's URL with some keys changed; `undefined` removes one. One-time keys are dropped. */
export function pageURL(base: string, search: string, changes: QueryChanges = {}): string {
  const query = new URLSearchParams(search);
  query.delete(QueryKey.view);
  query.delete(QueryKey.done);
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined) query.delete(key);
    else query.set(key, String(value));
  }
  return `${base}/${query.size ? "?" : ""}${query.toString().replaceAll("%2F", "/")}`;
}

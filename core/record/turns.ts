import type { View } from "../view/view.ts";

const turnsByPage = new WeakMap<object, Map<string, Promise<unknown>>>();

/**
 * Runs `write` once the page's earlier writes to that record of the view's resource have ended.
 * Build the request inside it, from the record as the last reply left it.
 */
export function inTurn<T>(view: View, key: unknown[], write: () => Promise<T>): Promise<T> {
  const { hub } = view.page;
  const turns = turnsByPage.get(hub) ?? new Map<string, Promise<unknown>>();
  turnsByPage.set(hub, turns);
  const name = [view.resourceURL.replace(/\/$/, ""), ...key].join("\n");
  const result = turns.get(name)?.then(write) ?? write();
  const ended: Promise<unknown> = result.catch(() => {}).then(() =>
    turns.get(name) === ended && turns.delete(name)
  );
  turns.set(name, ended);
  return result;
}

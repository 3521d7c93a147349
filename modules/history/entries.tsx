// What a record's history and a collection's deleted records have in common.

import type { VNode } from "preact";
import { Failure, READ_ONLY_HEADER, readList, useView, withQuery } from "topspin/island";
import type { ServerView, Submitted } from "topspin/module";
import { showTimesLocally, Time } from "../record/time.tsx";

const PAGE_SIZE = 20;

export interface Entry {
  revision: number;
  at: string;
  user: { name: string } | null;
}

export interface Entries<Item> {
  items: Item[];
  page: number;
  hasOlder: boolean;
  mayWrite: boolean;
  success?: string;
  problem?: string;
}

/** The page of entries that the view's state asks for, newest first. */
export async function loadEntries<Item>(view: ServerView, url: string): Promise<Entries<Item>> {
  const page = /^[1-9]\d{0,5}$/.test(view.state.page) ? Number(view.state.page) : 1;
  const reply = await view.fetch(withQuery(url, `_titles=1&_page=${page}&_limit=${PAGE_SIZE}`));
  const { rows, total = 0 } = readList(reply);
  showTimesLocally(view);
  return {
    items: rows as Item[],
    page,
    hasOlder: page * PAGE_SIZE < total,
    mayWrite: !reply.headers.has(READ_ONLY_HEADER),
    success: view.done ? view.t("Done") : undefined,
  };
}

/** Sends a request about one entry. A refusal is shown above the entries. */
export async function actOn<Item>(
  view: ServerView,
  url: string,
  method: string,
  revision: unknown,
): Promise<Submitted<Entries<Item>>> {
  try {
    await view.fetch({ method, url: `${url}/${Number(revision)}` });
    return { outcome: "done" };
  } catch (error) {
    if (!(error instanceof Failure) || error.status === 401) throw error;
    const problem = view.t(error.message);
    return { outcome: "failed", data: { ...await loadEntries<Item>(view, url), problem } };
  }
}

interface EntryListProps<Item> {
  entries: Entries<Item>;
  emptyText: string;
  children(item: Item, index: number): VNode;
}

export function EntryList<Item extends Entry>(
  { entries, emptyText, children }: EntryListProps<Item>,
): VNode {
  const view = useView();
  const { items, page, hasOlder, success, problem } = entries;
  return (
    <form class="entries" method="post" action={view.postURL}>
      {success && <p class="success" role="status">{success}</p>}
      {problem && <p class="problem" role="alert">{problem}</p>}
      {items.length
        ? (
          <ol>
            {items.map((item, index) => <li key={item.revision}>{children(item, index)}</li>)}
          </ol>
        )
        : <p class="empty">{emptyText}</p>}
      {(page > 1 || hasOlder) && (
        <p class="entry-pages">
          {page > 1 && <a class="button" href={view.link({ page: page - 1 })}>{view.t("Newer")}</a>}
          {hasOlder && <a class="button" href={view.link({ page: page + 1 })}>{view.t("Older")}</a>}
        </p>
      )}
    </form>
  );
}

/** When, and by whom. */
export function Stamp({ entry: { at, user } }: { entry: Entry }): VNode {
  return (
    <span class="muted">
      <Time value={at} />
      {user && ` · ${user.name}`}
    </span>
  );
}

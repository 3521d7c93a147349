// Adding a row, and changing or deleting the selected ones, without JavaScript.

import { Failure, type Values } from "topspin/island";
import type { Submitted } from "topspin/module";
import { isSearch } from "../../islands/picker/offer.ts";
import type { Column } from "../../islands/table/config.ts";
import type { Data, Entries } from "../../islands/table/data.ts";
import { addRow } from "../../islands/table/features/add/add_row.ts";
import { changeRows, deleteRows } from "../../islands/table/features/bulk/run.ts";
import { columnsNamed } from "../../islands/table/features/entry/columns.ts";
import { withRefusal } from "../../islands/table/features/entry/read.ts";
import { pick } from "../../islands/table/state/row.ts";
import { load } from "./load.ts";
import { loadOffers, pickersIn } from "./offers.ts";
import { loadRows, outdated, type Post, selectedIn } from "./post.ts";

export async function submitAdd(post: Post): Promise<Submitted<Data> | true> {
  const { fields, table } = post;
  const columns = columnsNamed(table, table.config.add!.fields);
  const posted = entriesIn(fields, "add", columns);
  if (isSearch(outerPost(post).fields)) {
    return showAgain(post, "add", columns, posted, { adding: posted });
  }
  const adding = await loadRows(post)
    .then(() => addRow(post, posted), (error) => withRefusal(posted, columns, error));
  if (!adding) return true;
  const notice = { text: adding.problem!, failed: true, signInURL: adding.signInURL };
  return showAgain(post, "add", columns, adding, { adding, notice });
}

/** The first post opens the dialog, and the second comes from it. */
export async function submitChange(post: Post): Promise<Submitted<Data> | true> {
  const { view, fields, table } = post;
  const { bulk, edit, selectionNeeds } = table.config;
  const rows = await selectedRows(outerPost(post));
  const columns = columnsNamed(table, bulk!.change);
  const posted = entriesIn(fields, "set", columns);
  // A field that has been filled in is meant, whether or not its box was ticked.
  const meant = Object.entries(posted.texts)
    .filter(([id, texts]) => texts.length || fields.getAll("field").includes(id));
  let entries: Entries = { ...posted, texts: Object.fromEntries(meant) };
  try {
    if (fields.get("change") === "save" && !isSearch(fields)) {
      // A PUT of what the form carries of a row would wipe the rest.
      const isLoaded = (row: Values) => table.page.value.rows.includes(row);
      if (edit?.method === "PUT" && !rows.every(isLoaded)) outdated(view);
      await changeRows(post, rows, entries);
      return true;
    }
  } catch (error) {
    entries = withRefusal(entries, columns, error);
  }
  const changing = { ...entries, rows: rows.map((row) => pick(row, selectionNeeds!)) };
  return showAgain(post, "set", columns, entries, { changing });
}

export async function submitDelete(post: Post): Promise<boolean> {
  return Boolean(await deleteRows(post.table, await selectedRows(post)));
}

/** An inner table cannot show a form again. */
function outerPost(post: Post): Post {
  if (post.table.view === post.view) return post;
  throw new Failure(post.view.t("This needs JavaScript"));
}

async function selectedRows(post: Post): Promise<Values[]> {
  if (!post.fields.has("row")) throw new Failure(post.view.t("Select a row first"));
  await loadRows(post);
  return selectedIn(post);
}

function entriesIn(fields: FormData, form: string, columns: Column[]): Entries {
  const textsOf = (id: string) => fields.getAll(`${form}.${id}`).map(String).filter(Boolean);
  return { texts: Object.fromEntries(columns.map(({ id }) => [id, textsOf(id)])), errors: {} };
}

async function showAgain(
  { view, fields }: Post,
  form: string,
  columns: Column[],
  { problem }: Entries,
  shown: Partial<Data>,
): Promise<Submitted<Data>> {
  const [data, offers] = await Promise.all([
    load(view),
    loadOffers(view, pickersIn(fields, form, columns)),
  ]);
  return {
    outcome: problem ? "failed" : "show",
    data: { ...data, ...shown, offers: { ...data.offers, ...offers } },
  };
}

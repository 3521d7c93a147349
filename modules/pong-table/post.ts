import { Failure, isValues, parseExactJson, type Values, type View } from "topspin/island";
import type { ServerView } from "topspin/module";
import type { TableProps } from "../../islands/table/components/feature.ts";
import type { Config } from "../../islands/table/config.ts";
import { innerView } from "../../islands/table/features/details/inner.ts";
import { loadFeatures } from "../../islands/table/features/mod.ts";
import { everyCell } from "../../islands/table/state/cells.ts";
import { findRow } from "../../islands/table/state/row.ts";
import { Source } from "../../islands/table/state/source.ts";
import { Table } from "../../islands/table/state/table.ts";
import { firstPage, sourceOf } from "./load.ts";

/** A form that was posted without JavaScript, and the table, perhaps an inner one, that it is from. */
export interface Post extends TableProps {
  view: ServerView<Config>;
  fields: FormData;
}

export async function readPost(view: ServerView<Config>, fields: FormData): Promise<Post> {
  const [named, config] = tableNamed(fields.get("table"), view, view.config) ?? outdated(view);
  const features = await loadFeatures(config);
  const source = named === view
    ? await sourceOf(view)
    : new Source(named, config, features, () => ({}));
  return { view, fields, features, table: new Table(source, { rows: [], offset: 0 }, "") };
}

/** For a request that takes more of the rows than the form carries. */
export async function loadRows({ view, table }: Post): Promise<void> {
  if (table.view !== view) return;
  const page = table.page.value = await firstPage(table.source, view);
  if (page.loadProblem) throw new Failure(page.loadProblem);
}

/** The row that a field stands for: all of it if it has been loaded, else what the field holds. */
export function rowIn({ view, table }: Post, field: unknown): Values {
  try {
    const row = parseExactJson(String(field));
    if (isValues(row)) return findRow(table.config, table.page.value.rows, row) ?? row;
  } catch { /* Refused below, like any other text that is no row. */ }
  return outdated(view);
}

export function selectedIn(post: Post): Values[] {
  return post.fields.getAll("row").map((field) => rowIn(post, field));
}

export function outdated(view: View): never {
  throw new Failure(view.t("This page is out of date. Try again"));
}

function tableNamed(id: unknown, view: View, config: Config): [View, Config] | undefined {
  if (id === view.id) return [view, config];
  for (const column of everyCell(config.cols)) {
    const found = column.subTable &&
      tableNamed(id, innerView(view, column), column.subTable.moduleConfig);
    if (found) return found;
  }
}

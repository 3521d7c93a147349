// Row buttons and actions without JavaScript. The form carries the fields that they need of a row.

import { Failure, isValues, parseJson, type Values, type View } from "topspin/island";
import type { ServerView, Submitted } from "topspin/module";
import { innerSource, innerView } from "../../islands/table/inner.ts";
import { loadParts } from "../../islands/table/parts.ts";
import { press } from "../../islands/table/press.ts";
import { keyOf } from "../../islands/table/row.ts";
import { runAction } from "../../islands/table/run_action.ts";
import type { Data } from "../../islands/table/source.ts";
import { everyCell } from "./columns.ts";
import type { Column, Config } from "./config.ts";
import { firstPage, load } from "./load.ts";

export async function submit(view: ServerView<Config>, fields: FormData): Promise<Submitted<Data>> {
  try {
    const [table, config] = tableNamed(fields.get("table"), view, view.config) ?? outdated(view);
    const action = config.actions?.find((_, index) => fields.has(`action${index}`));
    if (action) {
      const rows = fields.getAll("row").map((field) => rowIn(view, field));
      return { outcome: await runAction(table, config, action, rows) ? "done" : "show" };
    }
    const column = everyCell(config.cols).find(({ key, needs }) => needs && fields.has(`${key}`)) ??
      outdated(view);
    const row = rowIn(view, fields.get(`${column.key}`));
    const opens = column.method === "expand" || column.method === "subTable";
    if (column.method === "JS" || (opens && table !== view)) {
      throw new Failure(view.t("This needs JavaScript"));
    }
    if (opens) return { outcome: "show", data: await withOpened(view, column, row, fields) };
    return { outcome: await press(table, config, column, row) ? "done" : "show" };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { outcome: "failed", data: { ...await load(view), problem: error.message } };
  }
}

async function withOpened(
  view: ServerView<Config>,
  column: Column,
  row: Values,
  fields: FormData,
): Promise<Data> {
  await loadParts(view.config.parts);
  const name = `${column.key} ${keyOf(view.config, row)}`;
  if (fields.getAll("open").includes(name)) return load(view);
  const [data, inner] = await Promise.all([
    load(view),
    column.subTable &&
    firstPage(innerSource(view, view.config, column, row), (url) => view.reaches(url)),
  ]);
  return { ...data, opened: { name, inner } };
}

function tableNamed(id: unknown, view: View, config: Config): [View, Config] | undefined {
  if (id === view.id) return [view, config];
  for (const column of everyCell(config.cols)) {
    const found = column.subTable &&
      tableNamed(id, innerView(view, column), column.subTable.moduleConfig);
    if (found) return found;
  }
}

function rowIn(view: View, field: unknown): Values {
  try {
    const row = parseJson(String(field));
    if (isValues(row)) return row;
  } catch { /* Refused below, like any other text that is no row. */ }
  return outdated(view);
}

function outdated(view: View): never {
  throw new Failure(view.t("This page is out of date. Try again"));
}

// What a visitor who may only read is still offered: all that writes to some other resource.

import type { Column, Write } from "../config.ts";
import type { Table } from "./table.ts";

const WRITES = /^(POST|PUT|PATCH|DEL)/;

/** Whether to offer a request. Without a `URL` it goes to the table's own resource. */
export function maySend({ page, view, config }: Table, { method = "POST", URL }: Write): boolean {
  if (!page.value.isReadOnly || !WRITES.test(method)) return true;
  const folderOf = (url: string) => view.url(url.split(/\?|\$\{/)[0]).replace(/\/?$/, "/");
  const own = [view.resourceURL, config.listURL];
  return Boolean(URL) && !own.some((url) => url && folderOf(URL!).startsWith(folderOf(url)));
}

export function mayEdit(table: Table, { editable }: Column): boolean {
  return Boolean(editable) && maySend(table, table.config.edit ?? {});
}

import { asText, changesOf, isValues, own } from "topspin/island";
import type { TableProps } from "../../components/feature.ts";
import type { Entries } from "../../data.ts";
import { collectionOf, dataURLOf, fixedValues } from "../../state/address.ts";
import { rowRequest } from "../../state/request.ts";
import { rowURL } from "../../state/row.ts";
import { columnsNamed, sampleOf } from "../entry/columns.ts";
import { editsOf, withRefusal } from "../entry/read.ts";

/** Creates a row of the entries and the table's fixed values. Resolves to the refusal, if any. */
export function addRow(props: TableProps, entries: Entries): Promise<Entries | void> {
  const columns = columnsNamed(props.table, props.table.config.add!.fields);
  return send(props, entries).catch((error) => withRefusal(entries, columns, error));
}

async function send(props: TableProps, entries: Entries): Promise<void> {
  const { table } = props;
  const { view, config, page } = table;
  const { method = "POST", URL, values, fields, update } = config.add!;
  // A blank is left out, so that the service's default counts.
  const columns = columnsNamed(table, fields).filter(({ id, required, cellType }) =>
    required || cellType === "checkbox" || own(entries.texts, id)?.some((text) => text.trim())
  );
  const edits = editsOf(props, columns, entries);
  const entered = changesOf({ edits }, (edit) => edit(undefined));
  const fixed = Object.entries(fixedValues(view, { ...config.where, ...values }))
    .map(([field, value]) => [field, typedLike(sampleOf(table, field), value)]);
  const { live } = page.peek();
  const url = URL ? rowURL(view, URL) : live ? collectionOf(live) : dataURLOf(table).split("?")[0];
  const body = { ...entered, ...Object.fromEntries(fixed) };
  const reply = await view.fetch(rowRequest(view, method, url, body));
  view.react({ update }, { reply }, { ...body, ...isValues(reply.data) && reply.data });
}

/** The page's query has only texts. */
function typedLike(sample: unknown, value: unknown): unknown {
  return typeof sample === "number" && asText(Number(value)) === value ? Number(value) : value;
}

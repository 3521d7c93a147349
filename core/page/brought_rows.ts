import { stringifyJson } from "../data/json.ts";
import { parseRows } from "../layout/parse.ts";
import { type Box, boxesIn, type Layout, type Slot } from "../layout/tree.ts";
import type { ViewLoad } from "./view_load.ts";
import type { Visit } from "./visit.ts";

/** The layout with the rows that its views bring, such as a record's related tables. */
export async function withBroughtRows(
  visit: Visit,
  layout: Layout,
  loadOf: (slot: Slot) => ViewLoad,
): Promise<Layout> {
  const { registry, documents } = visit.portal;
  const all = boxesIn(layout.rows);
  const owners = all.flatMap(({ view }) =>
    view && registry.get(view.type)?.module.rows ? view : []
  );
  if (!owners.length) return layout;

  const written = await Promise.all(owners.map((slot) => loadOf(slot).rows()));
  const taken = all.map(({ id }) => id);
  const brought = new Map<Slot | undefined, Box[]>();
  for (const [index, owner] of owners.entries()) {
    const name = `the rows that "${owner.id}" brings to ${owner.document.source.file}`;
    const document = documents.get(name, stringifyJson({ layout: { rows: written[index] } }));
    brought.set(owner, parseRows(document, owner, taken));
    taken.push(...boxesIn(brought.get(owner)!).map(({ id }) => id));
  }
  const extended = (box: Box): Box =>
    box.inner
      ? { ...box, inner: { ...box.inner, boxes: box.inner.boxes.map(extended) } }
      : { ...box, brought: brought.get(box.view) };
  return { ...layout, rows: layout.rows.map(extended) };
}

// The question before a delete, the same wherever it is asked.

import { Failure, type View } from "topspin/island";

/** One line of a collection's `_dependents`. Records that the visitor may not see have no label. */
interface Dependents {
  effect: "cascade" | "clear" | "refuse";
  label?: string;
  count?: number;
}

export interface Doomed {
  title: string;
  /** The record's address, if it is a collection's: only those can say what goes with it. */
  url?: string;
}

const NAMED_RECORDS = 5;
/** Each record takes a request. */
const MAX_LOOKUPS = 100;

/** Asks the visitor. It throws a `Failure` that says why, if the record cannot be deleted. */
export function confirmDelete(
  view: View,
  url: string | undefined,
  title: string,
): Promise<boolean> {
  return confirmDeleteAll(view, [{ url, title }]);
}

export async function confirmDeleteAll(view: View, records: Doomed[]): Promise<boolean> {
  const [{ title }] = records;
  const count = records.length;
  const urls = records.flatMap(({ url }) => url ? `${url.replace(/\/$/, "")}/_dependents` : []);
  const isKnown = urls.length <= MAX_LOOKUPS;
  const dependents = isKnown ? await dependentsAt(view, urls) : [];
  const refusing = listOf(view, dependents, "refuse");
  if (refusing && count === 1) {
    const message = "Cannot delete “{title}” while other records refer to it: {records}";
    throw new Failure(view.t(message, { title, records: refusing }));
  }
  const names = records.slice(0, NAMED_RECORDS).map(({ title }) => title);
  const lines = [
    count === 1
      ? view.t("Delete “{title}”?", { title })
      : view.t("Delete {count} records?", { count }),
    count > 1 && names.concat(count > NAMED_RECORDS ? "…" : []).join(", "),
    ...consequences(view, dependents),
    refusing && view.t("Records stay that these refer to: {records}.", { records: refusing }),
    !isKnown && view.t("Records that depend on them may be deleted too."),
  ];
  return view.confirm(lines.filter(Boolean).join("\n"), view.t("Delete"));
}

function consequences(view: View, dependents: Dependents[]): string[] {
  const [deleted, cleared] = [
    listOf(view, dependents, "cascade"),
    listOf(view, dependents, "clear"),
  ];
  return [
    deleted && view.t("This also deletes: {records}.", { records: deleted }),
    cleared && view.t("These lose their reference: {records}.", { records: cleared }),
  ].filter(Boolean);
}

/** A record that is gone has none. Any other failure must not pass for "nothing goes with it". */
async function dependentsAt(view: View, urls: string[]): Promise<Dependents[]> {
  const lists = await Promise.all(urls.map(async (url) => {
    try {
      const found = (await view.fetch(url)).data;
      return Array.isArray(found) ? found as Dependents[] : [];
    } catch (error) {
      if ((error as Failure).status !== 404) throw error;
      return [];
    }
  }));
  return lists.flat();
}

/** Such as "Lines (3), Notes (1)". */
function listOf(view: View, dependents: Dependents[], effect: Dependents["effect"]): string {
  const counts = new Map<string, number>();
  for (const { label, count = 0 } of dependents.filter((entry) => entry.effect === effect)) {
    const name = label ? view.t(label) : view.t("some that you cannot see");
    counts.set(name, (counts.get(name) ?? 0) + count);
  }
  return [...counts].map(([name, count]) => count ? `${name} (${count})` : name).join(", ");
}

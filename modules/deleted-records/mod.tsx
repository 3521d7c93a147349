import type { VNode } from "preact";
import { useView, type ViewProps } from "topspin/island";
import { defineModule, loose, type ServerView, type z } from "topspin/module";
import {
  actOn,
  type Entries,
  type Entry,
  EntryList,
  loadEntries,
  Stamp,
} from "../history/entries.tsx";

const schema = loose.object({
  erase: loose.flag.default(true).describe("Whether it offers to erase a record for good."),
});

type Config = z.output<typeof schema>;

interface Deleted extends Entry {
  title: string;
}

/** The deleted records of a collection with history, to bring back or to erase. */
export default defineModule<Config, Entries<Deleted>>({
  schema,
  load: (view) => loadEntries(view, addressOf(view)),
  async submit(view, fields) {
    if (fields.has("undo")) return actOn(view, addressOf(view), "POST", fields.get("undo"));
    const question = view.t("Erase this record and its history for good? This cannot be undone.");
    if (!await view.confirm(question, view.t("Erase"))) return { outcome: "show" };
    return actOn(view, addressOf(view), "DELETE", fields.get("erase"));
  },
  View: DeletedRecords,
});

function addressOf(view: ServerView): string {
  return view.dialect.join(view.resourceURL, "_deleted");
}

function DeletedRecords({ config, data }: ViewProps<Config, Entries<Deleted>>): VNode {
  const view = useView();
  return (
    <EntryList entries={data} emptyText={view.t("Nothing has been deleted")}>
      {(deleted) => {
        const button = (name: string, label: string) => (
          <button
            type="submit"
            class={name === "erase" ? "danger" : undefined}
            name={name}
            value={deleted.revision}
            aria-label={`${label}: ${deleted.title}`}
          >
            {label}
          </button>
        );
        return (
          <div class="entry-line">
            <strong>{deleted.title}</strong>
            <Stamp entry={deleted} />
            {data.mayWrite && button("undo", view.t("Restore"))}
            {data.mayWrite && config.erase && button("erase", view.t("Erase"))}
          </div>
        );
      }}
    </EntryList>
  );
}

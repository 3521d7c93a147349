import type { VNode } from "preact";
import { isEmpty, own, useView, type ViewProps } from "topspin/island";
import { defineModule, loose, type z } from "topspin/module";
import { type Field, fieldSchema } from "../record/field_schema.ts";
import { completeURL, noSuchRecord } from "../record/load.ts";
import { Value } from "../record/value.tsx";
import { actOn, type Entries, type Entry, EntryList, loadEntries, Stamp } from "./entries.tsx";

const schema = loose.object({
  historyURL: loose.name.describe("The address of the record's history, with placeholders."),
  fields: loose.list(fieldSchema).describe("The fields whose changes to show, as for `record`."),
});

type Config = z.output<typeof schema>;

interface Change {
  from: unknown;
  to: unknown;
  fromTitle?: unknown;
  toTitle?: unknown;
}

interface Write extends Entry {
  action: string;
  changes: Record<string, Change>;
}

/** Who changed a record, when and how, with a way back to each earlier state. */
export default defineModule<Config, Entries<Write> | undefined>({
  schema,
  definition: "views/history",
  load(view) {
    const url = completeURL(view, view.config.historyURL);
    return url ? loadEntries(view, url) : undefined;
  },
  async submit(view, fields) {
    const url = completeURL(view, view.config.historyURL);
    if (!url) throw noSuchRecord();
    const question = view.t("Restore this version? The present one stays in the history.");
    if (!await view.confirm(question, view.t("Restore"))) return { outcome: "show" };
    return actOn(view, url, "POST", fields.get("restore"));
  },
  View: History,
});

function History({ config, data }: ViewProps<Config, Entries<Write> | undefined>): VNode {
  const view = useView();
  if (!data) return <p class="empty">{view.t("No record is chosen")}</p>;
  const actions: Record<string, string> = {
    create: view.t("Created"),
    import: view.t("Imported"),
    change: view.t("Changed"),
    delete: view.t("Deleted"),
    restore: view.t("Restored"),
  };
  return (
    <EntryList entries={data} emptyText={view.t("No changes are recorded")}>
      {(write, index) => (
        <>
          <div class="entry-line">
            <strong>{own(actions, write.action) ?? write.action}</strong>
            <Stamp entry={write} />
            {data.mayWrite && (index > 0 || data.page > 1) && write.action !== "delete" && (
              <button type="submit" name="restore" value={write.revision}>
                {view.t("Restore")}
              </button>
            )}
          </div>
          <Changes fields={config.fields} write={write} />
        </>
      )}
    </EntryList>
  );
}

function Changes({ fields, write }: { fields: Field[]; write: Write }): VNode | null {
  const view = useView();
  const changed = fields.filter(({ id }) => own(write.changes ?? {}, id));
  if (!changed.length || write.action === "delete") return null;
  return (
    <dl class="entry-changes">
      {changed.map((field) => {
        const { from, to, fromTitle, toTitle } = write.changes[field.id];
        // An earlier picture is no longer at its address.
        const plain = field.cellType === "image" ? { ...field, cellType: "file" as const } : field;
        return (
          <div key={field.id}>
            <dt>{view.t(field.label ?? field.id)}</dt>
            <dd>
              {!isEmpty(from) && (
                <>
                  <del>
                    <Value field={plain} value={from} titles={fromTitle} />
                  </del>
                  {" → "}
                </>
              )}
              <ins>
                <Value field={plain} value={to} titles={toTitle} />
              </ins>
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

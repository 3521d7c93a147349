// A line of inputs under the rows, which adds one.

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Failure, Icon } from "topspin/island";
import type { Feature, TableProps } from "../../components/feature.ts";
import { maySend } from "../../state/access.ts";
import { columnsNamed, NO_ENTRIES } from "../entry/columns.ts";
import { Field } from "../entry/field.tsx";
import { EntryForm } from "../entry/form.tsx";
import { PLUS } from "../icons.ts";

export default { slots: { Below: AddLine } } satisfies Feature;

function AddLine(props: TableProps): VNode | undefined {
  const { table } = props;
  const { view, config: { add } } = table;
  const entries = useSignal(table.data.adding ?? NO_ENTRIES);
  const isBusy = useSignal(false);
  const columns = columnsNamed(table, add!.fields);
  const isUntouched = entries.value === NO_ENTRIES;
  if (!maySend(table, add!) || table.loadProblem.value && isUntouched) return;

  async function onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isBusy.value) return;
    isBusy.value = true;
    const form = event.currentTarget as HTMLFormElement;
    const sent = entries.value;
    const isAdded = await table.attempt(async () => {
      const refused = await (await import("./add_row.ts")).addRow(props, sent);
      if (!refused) return;
      entries.value = { ...refused, texts: entries.value.texts };
      throw new Failure(refused.problem!, { data: { signInURL: refused.signInURL } });
    });
    isBusy.value = false;
    if (isAdded) {
      // What was typed for the next row in the meantime stays.
      const later = Object.entries(entries.value.texts).filter(([id, texts]) =>
        texts !== sent.texts[id]
      );
      entries.value = { ...NO_ENTRIES, texts: Object.fromEntries(later) };
      view.notify(view.t("Saved"));
      table.reload();
      if (later.length) return;
    }
    const next = isAdded ? "input:not([type=hidden]), select" : "[aria-invalid=true]";
    setTimeout(() =>
      form.matches(":focus-within") &&
      form.querySelector<HTMLElement>(`.entry-field :is(${next})`)?.focus()
    );
  }

  return (
    <EntryForm
      class="add-line"
      view={view}
      intent={{ name: "add" }}
      autocomplete="off"
      aria-label={view.t("Add a row")}
      onSubmit={onSubmit}
    >
      {columns.map((column) => (
        <Field
          key={column.key}
          {...props}
          form="add"
          column={column}
          entries={entries.value}
          required={column.required}
          onChange={(texts) =>
            entries.value = {
              ...entries.value,
              texts: { ...entries.value.texts, [column.id]: texts },
            }}
        />
      ))}
      <button type="submit" aria-disabled={isBusy.value || undefined}>
        <Icon of={PLUS} />
        {view.t("Add")}
      </button>
    </EntryForm>
  );
}

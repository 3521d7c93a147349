import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { closes, Dialog, own, SignInAgain, stringifyJson, type Values } from "topspin/island";
import type { TableProps } from "../../components/feature.ts";
import type { Column } from "../../config.ts";
import type { Entries } from "../../data.ts";
import { columnsNamed } from "../entry/columns.ts";
import { Field } from "../entry/field.tsx";
import { EntryForm } from "../entry/form.tsx";
import { withRefusal } from "../entry/read.ts";
import { select } from "../selection/state.ts";
import { changeRows } from "./run.ts";

interface ChangeDialogProps extends TableProps {
  /** A field is ticked if it has texts, if only an empty list of them. */
  changing: Entries & { rows: Values[] };
  onClose(): void;
}

export function ChangeDialog({ changing, onClose, ...props }: ChangeDialogProps): VNode {
  const { table } = props;
  const { view, config } = table;
  const { rows } = changing;
  const id = `${table.id}Change`;
  const isFromServer = changing === table.data.changing;
  const entries = useSignal<Entries>(changing);
  const isBusy = useSignal(false);
  const columns = columnsNamed(table, config.bulk!.change);
  const { problem, signInURL } = entries.value;
  const dialog = () => document.getElementById(id) as HTMLDialogElement;
  useLayoutEffect(() => void (dialog().open || dialog().showModal()), []);

  function enter({ id }: Column, texts?: string[]): void {
    const others = Object.entries(entries.value.texts).filter(([other]) => other !== id);
    const all = texts ? [...others, [id, texts]] : others;
    entries.value = { ...entries.value, texts: Object.fromEntries(all) };
  }

  async function onSubmit(event: Event): Promise<void> {
    event.preventDefault();
    if (isBusy.value) return;
    isBusy.value = true;
    try {
      select(table, await changeRows(props, rows, entries.value), false);
      dialog()?.close();
      table.reload();
    } catch (error) {
      entries.value = withRefusal(entries.value, columns, error);
    } finally {
      isBusy.value = false;
    }
  }

  return (
    <Dialog
      id={id}
      title={view.t("Change {count} selected", { count: rows.length })}
      open={isFromServer || undefined}
      onClose={onClose}
    >
      <EntryForm
        class="change-form"
        view={view}
        intent={{ name: "change", value: "save" }}
        onSubmit={onSubmit}
      >
        {isFromServer &&
          rows.map((row, index) => (
            <input key={index} type="hidden" name="row" value={stringifyJson(row)} />
          ))}
        <div class="dialog-body">
          <p class="muted">{view.t("Only the ticked fields change. One left empty is cleared.")}</p>
          {columns.map((column) => (
            <Field
              key={column.key}
              {...props}
              form="set"
              column={column}
              entries={entries.value}
              onChange={(texts) => enter(column, texts)}
            >
              <input
                type="checkbox"
                name="field"
                value={column.id}
                aria-label={view.t("Change {label}", { label: column.label || column.id })}
                checked={Boolean(own(entries.value.texts, column.id))}
                onChange={({ currentTarget }) =>
                  enter(column, currentTarget.checked ? [] : undefined)}
              />
            </Field>
          ))}
          {problem && (
            <p class="problem" role="alert">
              {problem} {signInURL && <SignInAgain url={signInURL} />}
            </p>
          )}
        </div>
        <div class="dialog-actions">
          <button type="button" {...closes(id, isFromServer)}>{view.t("Cancel")}</button>
          <button type="submit" class="primary" aria-disabled={isBusy.value || undefined}>
            {view.t("Save")}
          </button>
        </div>
      </EntryForm>
    </Dialog>
  );
}

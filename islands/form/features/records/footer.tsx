import type { VNode } from "preact";
import { stringifyJson, valueAt, type Values, withChanges } from "topspin/island";
import type { Form } from "../../state/form.ts";
import { TITLE_KEYS } from "./writes.ts";

export const RECORD_FIELD = "_record";
export const VERSION_FIELD = "_version";

/** The loaded record, for a post without JavaScript, and a warning for the form's author. */
export function RecordFooter({ form }: { form: Form }): VNode | null {
  const { record, version } = form.state.draft;
  if (!record) return null;
  const secrets = form.inputs.filter((field) => field.secret && form.loaded(field) !== undefined);
  const open = withChanges(
    record,
    Object.fromEntries(secrets.map(({ name }) => [name, undefined])),
  );
  const dropped = form.view.page.info.development ? droppedByPut(form, record) : [];
  const hidden = { type: "hidden", autocomplete: "off" } as const;
  return (
    <>
      {dropped.length > 0 && (
        <p class="notice" lang="en">
          Warning: PUT drops {dropped.map((name) => `"${name}"`).join(", ")}{" "}
          of this record, which the form does not show. Give the action "send": "record".
        </p>
      )}
      <input {...hidden} name={RECORD_FIELD} value={stringifyJson(open)} />
      {version && <input {...hidden} name={VERSION_FIELD} value={version} />}
    </>
  );
}

/** The paths of the record that a PUT of the form's fields would leave out. */
function droppedByPut(form: Form, record: Values): string[] {
  const puts = form.config.actions.some(({ method, send }) =>
    method === "PUT" && send !== "record"
  );
  if (!puts || !form.view.dialect.form.sendsJson) return [];
  const names = form.fields.flatMap(({ name, map }) => [name, map ?? name]).concat(TITLE_KEYS);
  const below = (path: string): string[] => {
    const value = valueAt(record, path);
    if (names.includes(path) || value === undefined) return [];
    if (path && !names.some((name) => name.startsWith(`${path}.`))) return [path];
    if (Array.isArray(value)) return [];
    return Object.keys(value ?? {}).flatMap((key) =>
      key ? below(path ? `${path}.${key}` : key) : []
    );
  };
  return below("");
}

import type { VNode } from "preact";
import { own, useView, valueAt, type Values } from "topspin/island";
import type { ServerView } from "topspin/module";
import type { Field } from "./field_schema.ts";
import { showTimesLocally } from "./time.tsx";
import { referenceTitles } from "./titles.ts";
import { Value } from "./value.tsx";

/** More characters than two lines of a column hold. */
const LONG_TEXT = 64;

export interface Shown {
  record: Values;
  titles: Values;
}

export async function toShow(view: ServerView, fields: Field[], record: Values): Promise<Shown> {
  if (fields.some(({ cellType }) => cellType.startsWith("date"))) showTimesLocally(view);
  return { record, titles: await referenceTitles(view, fields, record) };
}

/** A record's fields, each under its caption. */
export function Fields({ fields, shown }: { fields: Field[]; shown?: Shown }): VNode {
  const view = useView();
  if (!shown) return <p class="empty">{view.t("No record is chosen")}</p>;
  return (
    <dl class="record-fields">
      {fields.map((field) => {
        const value = valueAt(shown.record, field.id);
        return (
          <div key={field.id} class={sizeOf(field, value)}>
            <dt>{view.t(field.label ?? field.id)}</dt>
            <dd>
              <Value field={field} value={value} titles={own(shown.titles, field.id)} />
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

function sizeOf({ wide, cellType }: Field, value: unknown): string | undefined {
  if (!value) return undefined;
  if (cellType === "image") return "tall";
  return wide || (typeof value === "string" && value.length > LONG_TEXT) ? "wide" : undefined;
}

import { isValues, placeholdersIn } from "topspin/island";
import type { Action } from "../../islands/form/types/config.ts";
import type { WrittenAction } from "./action_schema.ts";
import type { FieldIndex } from "./field_index.ts";
import type { Complain } from "./normalize_field.ts";

export function normalizeAction(
  written: WrittenAction,
  id: string,
  { index, hasKey }: { index: FieldIndex; hasKey: boolean },
  complain: Complain,
): Action {
  const { target, navto, setData, reset, confirm, onInit, onChange, updateButton } = written;
  const kind = kindOf(written);
  const method = methodOf(written, kind);
  const urlKey = kind === "link" ? "linkURL" : "actionURL";
  const url = written[urlKey];
  if (kind === "link" && !url) complain([], 'Found a link without a "linkURL"');
  for (const name of placeholdersIn(url ?? "")) index.forURL(name, [urlKey], complain);
  if (confirm && method !== "DELETE") {
    complain(["confirm"], 'Found "confirm" without the method DELETE, wanted a "modalQuestion"');
  }
  const isWrite = kind === "button" && method && method !== "GET";
  return {
    ...{ id, kind, method, url, target, navto, setData, reset },
    label: written.link ?? written.actionName ?? written.name ?? id,
    update: updateButton ? [...updateButton, ...written.update ?? []] : written.update,
    formBody: written.dataEncoding === "GETstyle" || undefined,
    send: written.send === "fields" ? undefined : written.send,
    saves: (isWrite && method !== "DELETE" && (hasKey || successOf(method, written) === "Saved")) ||
      undefined,
    question: written.modalQuestion,
    confirms: (confirm && !written.modalQuestion) || undefined,
    checks: (written.validate ?? (kind === "button" && !confirm && !(reset && !method))) ||
      undefined,
    success: isWrite ? written.successText ?? successOf(method, written) : undefined,
    disabled: written.enabled === false || undefined,
    showIf: index.conditions(written.showIf, complain),
    query: isValues(onInit) ? onInit : undefined,
    watches: onChange && watchedKeys(onChange, index, complain),
    delaySeconds: written.onChangeDelay,
    getParams: written.getParams?.map((name) => index.forURL(name, ["getParams"], complain)),
  };
}

/** PoNG passed over a name that is no field, so only a list that watches nothing is an error. */
function watchedKeys(
  names: string[],
  index: FieldIndex,
  complain: Complain,
): string[] | undefined {
  if (names.includes("*")) return undefined;
  const fields = names.flatMap((name) => index.find(name));
  if (!fields.length) index.demand(names.join(), ["onChange"], complain);
  return fields.map(({ key }) => key);
}

function kindOf(
  { onInit, onChange, updateButton, afterUpdate, link }: WrittenAction,
): Action["kind"] {
  if (onInit) return "onInit";
  if (onChange) return "onChange";
  if (updateButton) return "button";
  if (afterUpdate) return "afterUpdate";
  return link === undefined ? "button" : "link";
}

/** The method of its request, if it makes one. */
function methodOf(written: WrittenAction, kind: Action["kind"]): string | undefined {
  const { method, actionURL, target, setData, update, reset, updateButton } = written;
  if (kind === "onInit") return "GET";
  if (kind === "link" || updateButton || method === "UPDATE") return undefined;
  if (method) return method;
  const asks = actionURL || target ||
    (kind === "onChange" && setData) ||
    (kind === "button" && (!reset || setData || update));
  return asks ? "POST" : undefined;
}

/** A post whose reply is shown may be a search or a quote, which saves nothing. */
function successOf(method: string, { target, setData }: WrittenAction): string {
  if (method === "DELETE") return "Deleted";
  return method === "POST" && (target || setData) ? "Done" : "Saved";
}

import type { Action, Field, OptionsSource } from "../../islands/form/types.ts";

/** Whether the form uses anything in `islands/form/extras/`. */
export function needsExtras(fields: Field[], actions: Action[]): boolean {
  return [...fields, ...actions].some(({ showIf, enableIf }) => showIf || enableIf) ||
    actions.some(({ kind, setData }) => kind !== "button" || setData) ||
    fields.some(({ type, options, source, header, basicAuth, template, session }) =>
      source || header || basicAuth || template || session || /label|link|separator/.test(type) ||
      (options && !/select|flag|checkbox|radio/.test(type))
    );
}

/** Whether something follows from a visitor's change, before any button is pressed. */
export function isLively(fields: Field[], actions: Action[]): boolean {
  const decisive = [...fields, ...actions]
    .flatMap(({ showIf = [], enableIf = [] }) => [...showIf, ...enableIf])
    .flatMap(({ keys }) => keys);
  return actions.some(({ kind }) => kind === "onChange") ||
    fields.some(({ key, source, hidden }) =>
      (source && dependsOnFields(source)) || (decisive.includes(key) && !hidden)
    );
}

function dependsOnFields({ loadOnChange, resourceURL }: OptionsSource): boolean {
  return loadOnChange !== undefined || resourceURL.includes("${");
}

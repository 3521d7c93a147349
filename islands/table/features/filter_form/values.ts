import { own, type Values, type View } from "topspin/island";
import { date } from "topspin/types";
import type { Filter, FilterField } from "../../config.ts";

/** Each filter's value as it is sent. */
export function filterValues(view: View, { dataReqParams, dataReqParamsSrc }: Filter): Values {
  return Object.fromEntries(dataReqParams!.map((field) => {
    const value = dataReqParamsSrc === "SessionMap"
      ? view.session.get(field.id) ?? field.initial
      : textOf(view, field);
    if (field.type === "checkbox") return [field.id, String(value) === "true"];
    const isFormatted = field.type === "date" && field.format &&
      /^\d{4}-\d\d-\d\d$/.test(`${value}`);
    return [
      field.id,
      isFormatted ? date.show(value, { format: field.format }) : value,
    ];
  }));
}

/** What its input holds, by the page's URL. */
export function textOf(view: View, { id, initial }: FilterField): string {
  return own(view.state, `f.${id}`) ?? initial;
}

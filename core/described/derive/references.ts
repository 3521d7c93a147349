import type { Values } from "../../data/values.ts";
import type { Field } from "../../store/field.ts";
import type { Resource } from "../model.ts";
import type { Offer } from "../offer.ts";
import { type Binding, bound, inRow, recordPageURL, withValue } from "./addresses.ts";

/** What a reference's picker and cell search in, if the visitor has its target's list. */
export function pickerSource(offer: Offer, field: Field): Values | undefined {
  const target = offer.get(field.to);
  if (!target?.list) return undefined;
  const { list, read, key, title, stored } = target;
  if (stored) return { dataURL: list.URL, key: key.id, search: "_q" };
  return {
    dataURL: bound(target, list.URL, inRow(target)),
    dataDocSubPath: list.dataDocSubPath,
    paging: list.paging,
    key: key.id,
    title,
    search: list.search,
    itemURL: read && bound(target, read.URL, byKey(target)),
  };
}

/** The page of the record that a reference names. */
export function targetPageURL(offer: Offer, field: Field): string | undefined {
  const target = offer.get(field.to);
  return target && recordPageURL(target, byKey(target));
}

function byKey(target: Resource): Binding {
  return withValue(inRow(target), target.key, "${key}");
}

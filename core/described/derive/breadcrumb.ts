import type { Resource } from "../model.ts";
import type { Offer } from "../offer.ts";
import { inRow, pageURL, recordPageURL, withValue } from "./addresses.ts";

/** The way down to a resource's list, through the records that it is nested in. */
export function breadcrumbTo(offer: Offer, resource: Resource): { label: string; URL: string }[] {
  const above = resource.parents.flatMap((field) => {
    const parent = offer.get(field.to);
    const URL = parent &&
      recordPageURL(parent, withValue(inRow(parent), parent.key, inRow(resource)(field)));
    if (!URL) return [];
    const list = parent.parents.length ? [] : [{ label: parent.label, URL: pageURL(parent, "") }];
    return [...list, { label: parent.singular, URL }];
  });
  return [...above, { label: resource.label, URL: pageURL(resource, "") }];
}

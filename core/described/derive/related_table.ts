import type { Values } from "../../data/values.ts";
import { type Field, isFreeText } from "../../store/field.ts";
import type { Resource } from "../model.ts";
import type { Offer } from "../offer.ts";
import { bound, inRow, PAGE_KEY, pageURL, pair, placeholder, withValue } from "./addresses.ts";
import { addsUp, column, tellingFields, titleFields } from "./columns.ts";
import { inputsOf } from "./forms.ts";
import { besideTitle, isCell, isTitle, pageTable, rowButtons, titleColumn } from "./page_table.ts";
import { editsInPlace, shownFields, sourceOf } from "./table_source.ts";

const RELATED_ROWS = 10;
/** As many as fit the line that adds a row. */
const ADDED_FIELDS = 4;

/** The rows whose `link` names the record of the page. */
export function relatedTable(offer: Offer, resource: Resource, link: Field): Values {
  const { stored, list, key } = resource;
  const isInAddress = list!.URL.includes(placeholder(link.id));
  // A new row could not be given to this record.
  const create = link.readOnly && !isInAddress ? undefined : resource.create;
  const binding = withValue(inRow(resource), link, PAGE_KEY);
  const rowBinding = withValue(binding, key, placeholder(key.id));
  const others = shownFields(resource).filter(({ id }) => id !== link.id);
  const inputs = inputsOf(resource).filter(({ id }) => id !== link.id);
  const telling = tellingFields(resource, besideTitle(resource, others));
  // An order's line is whole in its row, and has no name to be opened by.
  const isWhole = inputs.every((field) => telling.includes(field) && isCell(field)) &&
    !titleFields(resource).some(isFreeText) && !offer.referringTo(resource).length;
  const needed = inputs.filter((field) => field.required || isTitle(resource, field));
  const optional = inputs
    .filter((field) => telling.includes(field) && isCell(field) && !needed.includes(field))
    .slice(0, isWhole ? undefined : Math.max(ADDED_FIELDS - needed.length, 0));
  const asked = inputs.filter((field) => needed.includes(field) || optional.includes(field));
  const canAdd = create && create.dataEncoding !== "GETstyle" && asked.length > 0 &&
    asked.every((field) => isCell(field) && others.includes(field));
  const isEditable = (field: Field) =>
    editsInPlace(resource) && inputs.includes(field) && isCell(field) && field.id !== key.id;
  const columnOf = (field: Field) => ({
    ...column(offer, field),
    editable: isEditable(field),
    required: (field.required && field.defaultVal === undefined) || undefined,
    total: addsUp(field) && (stored || !list!.paging) ? "sum" : undefined,
    hidden: !telling.includes(field) || undefined,
  });
  const preset = resource.parents.some(({ id }) => id === link.id) ? "" : pair(link.id, PAGE_KEY);
  return {
    ...pageTable(resource, rowBinding),
    ...isWhole && { sort: undefined },
    where: isInAddress ? undefined : { [whereName(resource, link)]: PAGE_KEY },
    maxRows: RELATED_ROWS,
    emptyText: "None yet",
    newURL: create && resource.hasPages && !(isWhole && canAdd)
      ? pageURL(resource, "new", binding) + preset
      : undefined,
    add: canAdd
      ? {
        URL: bound(resource, create.URL, binding),
        method: create.method,
        values: isInAddress && !link.required ? undefined : { [link.id]: PAGE_KEY },
        fields: asked.map(({ id }) => id),
        update: "record",
      }
      : undefined,
    edit: editsInPlace(resource)
      ? { ...sourceOf(resource, rowBinding).edit as Values, update: "record" }
      : undefined,
    cols: [
      ...isWhole ? [] : [titleColumn(resource)],
      ...besideTitle(resource, others)
        .filter((field) => telling.includes(field) || (canAdd && asked.includes(field)))
        .map(columnOf),
      ...rowButtons(resource, rowBinding).map((button) => ({ ...button, update: "record" })),
    ],
  };
}

/** A service that pages must narrow the rows itself, by its own parameter. */
function whereName({ list }: Resource, { id }: Field): string {
  return list!.paging ? list!.filters[id].is! : id;
}

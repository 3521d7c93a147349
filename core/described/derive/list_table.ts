import type { Values } from "../../data/values.ts";
import { type Field, isFreeText } from "../../store/field.ts";
import type { Resource } from "../model.ts";
import type { Offer } from "../offer.ts";
import { inRow, pageURL } from "./addresses.ts";
import { column, tellingFields } from "./columns.ts";
import { besideTitle, isCell, pageTable, rowButtons, titleColumn } from "./page_table.ts";
import { editsInPlace, shownFields } from "./table_source.ts";

const LIST_ROWS = 25;
const MOST_CHOICE_FILTERS = 4;

export function listTable(offer: Offer, resource: Resource): Values {
  const { list, stored, create } = resource;
  const binding = inRow(resource);
  const fields = besideTitle(resource, shownFields(resource));
  const telling = tellingFields(resource, fields);
  const filters = filtered(resource, fields, telling);
  const picture = telling.find(({ type }) => type === "image");
  const changeable = editsInPlace(resource) ? fields.filter(isSetInBulk(resource)) : [];
  const columnOf = (field: Field, hidden?: true) => ({
    ...column(offer, field),
    filter: list!.paging ? list!.filters[field.id] : filters.includes(field) || undefined,
    hidden,
  });
  return {
    ...pageTable(resource, binding),
    maxRows: LIST_ROWS,
    search: list!.search ?? (!list!.paging || undefined),
    chooseColumns: true,
    export: true,
    importURL: stored && create && resource.hasPages ? pageURL(resource, "import") : undefined,
    bulk: changeable.length || resource.delete
      ? { change: changeable.map(({ id }) => id), delete: resource.delete?.method === "DELETE" }
      : undefined,
    cols: [
      ...picture ? [columnOf(picture)] : [],
      titleColumn(resource),
      ...telling.filter((field) => field !== picture).map((field) => columnOf(field)),
      ...fields.filter((field) => !telling.includes(field)).map((field) => columnOf(field, true)),
      ...rowButtons(resource, binding),
    ],
  };
}

function isSetInBulk({ key }: Resource): (field: Field) => boolean {
  return (field) => !field.readOnly && !field.unique && field.id !== key.id && isCell(field);
}

/** Choices, the first day and the last amount in sight, and what the collection declares. */
function filtered({ filters }: Resource, fields: Field[], telling: Field[]): (Field | undefined)[] {
  const isChoice = ({ type }: Field) => ["reference", "select", "checkbox"].includes(type);
  const choices = new Set([...telling, ...fields].filter(isChoice));
  return [
    ...[...choices].slice(0, MOST_CHOICE_FILTERS),
    telling.find(({ type }) => type === "date" || type === "datetime"),
    telling.findLast(({ type }) => type === "decimal"),
    ...fields.filter((field) =>
      !isFreeText(field) && filters.some(({ fields }) => fields.some(({ id }) => id === field.id))
    ),
  ];
}

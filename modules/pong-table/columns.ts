import { placeholdersIn, stringifyJson } from "topspin/island";
import { iconNamed } from "topspin/module";
import type { Column, Config } from "../../islands/table/config.ts";
import { everyCell } from "../../islands/table/state/cells.ts";
import type { WrittenColumn, WrittenTable } from "./written.ts";

/** The types whose values can be entered. All but a title, which is a link, also in their cells. */
export const TAKES_ENTRIES =
  /^(text|title|email|url|tel|number|decimal|date|datems|datetime|checkbox|select|reference)$/;
const UNSORTABLE = /^(label|link|linkLink|img|image|file|pie|graph|div|selector|button)$/;
/** They are not drawn, but add something to the row or to another cell. */
const HELPERS = /^(tooltip|linkFor|textLink|largeimg|cssClass)$/;

const METHOD_ICONS: Record<string, string> = {
  "POST": "check",
  "GET": "arrow-right",
  "DELETE": "trash",
  "DEL-POST": "trash",
  "expand": "chevron-down",
  "subTable": "chevron-down",
};

/** The row's id and every cell's field, those of inner tables included. */
export function fieldsShown({ rowId, cols }: Config): string[] {
  const cells = everyCell(cols);
  const inner = cells.flatMap(({ subTable }) => subTable ? fieldsShown(subTable.moduleConfig) : []);
  return [...rowId, ...cells.map(({ id }) => id), ...inner];
}

/** The row's id, and every field that a placeholder in `settings` names. */
export function fieldsNeeded(rowId: string[], settings: unknown): string[] {
  return [...new Set([...rowId, ...placeholdersIn(stringifyJson(settings))])];
}

export function isDeleteButton({ cellType, method }: Pick<Column, "cellType" | "method">): boolean {
  return cellType === "button" && Boolean(method?.startsWith("DEL"));
}

/** The columns that are drawn, each with its defaults and with what its helpers add. */
export function drawnColumns({ cols: written, rowId, paging, edit }: WrittenTable): Column[] {
  // A service knows no `_title`.
  const canSort = (id: string) => id && (!paging || paging.sort && id !== "_title");
  // A body that holds a changed id names another row, unless the URL names the right one.
  const canEdit = (id: string): boolean => Boolean(edit?.URL) || !rowId.includes(id);
  const all = everyCell(written);
  const draw = (cells: WrittenColumn[]): Column[] =>
    cells.filter(({ cellType }) => !HELPERS.test(cellType)).map((cell, index) => {
      const { action, icon: _, divs, expand, ...keys } = cell;
      const { id, cellType, options } = cell;
      const isInPlace = cellType !== "title" && !(cellType === "select" && cell.multiple);
      const isEditable = TAKES_ENTRIES.test(cellType) && isInPlace && canEdit(id) &&
        (cell.editable ?? cellType === "select");
      const helper = (type: string): { id: string; target?: string } | undefined => {
        const helps = (other: WrittenColumn) =>
          other.cellType === type && (other.forImg ?? other.label) === id;
        const found = cells.find(helps) ?? all.find(helps);
        return found && { id: found.id, target: found.target };
      };
      return {
        ...keys,
        ...(cellType === "button" || action) && buttonKeys({ ...cell, ...action }, rowId),
        key: all.indexOf(cell),
        place: cells === written ? [index, cells.indexOf(cell)] : undefined,
        to: cellType === "reference" ? cell.to : undefined,
        slug: id.replace(/[\s.]/g, ""),
        editable: isEditable ? true : undefined,
        sortable: canSort(id) && (cell.sortable ?? !UNSORTABLE.test(cellType)) ? true : undefined,
        icons: cellType === "icon" ? options?.map(({ icon }) => iconNamed(icon ?? "")) : undefined,
        tooltip: helper("tooltip")?.id,
        largeimg: helper("largeimg")?.id,
        linkFor: helper("linkFor"),
        textLink: helper("textLink"),
        divs: divs && draw(divs),
        expand: cell.method === "expand" ? { ...expand, divs: draw(expand!.divs) } : undefined,
        subTable: cell.method === "subTable" ? cell.subTable : undefined,
      };
    });
  return draw(written);
}

function buttonKeys(cell: WrittenColumn, rowId: string[]): Partial<Column> {
  const { method = "POST", URL, js, params, modalQuestion, target, navto, update, setData } = cell;
  const press = { method, URL, params, modalQuestion, target, navto, update, setData };
  const needs = fieldsNeeded([...rowId, ...cell.subTable?.queryId ?? []], press);
  const icon = cell.cellType === "button" ? cell.icon ?? METHOD_ICONS[method] : undefined;
  return { ...press, js, needs, icon: icon ? iconNamed(icon) : undefined };
}

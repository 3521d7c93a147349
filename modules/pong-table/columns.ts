import { placeholdersIn, stringifyJson } from "topspin/island";
import { iconNamed } from "topspin/module";
import type { Column, Config, WrittenColumn, WrittenTable } from "./config.ts";

const EDITABLE = /^(text|email|number|date|datems|checkbox|select)$/;
const UNSORTABLE = /^(label|link|linkLink|img|pie|graph|div|selector|button)$/;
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

/** The cells with those inside them. */
export function everyCell<Cell extends { divs?: Cell[]; expand?: { divs: Cell[] } }>(
  cells: Cell[],
): Cell[] {
  return cells.flatMap((
    cell,
  ) => [cell, ...everyCell([...cell.divs ?? [], ...cell.expand?.divs ?? []])]);
}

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

/** The columns that are drawn, each with its defaults and with what its helpers add. */
export function drawnColumns({ cols: written, rowId, paging, edit }: WrittenTable): Column[] {
  const canSort = !paging || paging.sort;
  // A body that holds a changed id names another row, unless the URL names the right one.
  const canEdit = (id: string): boolean => Boolean(edit?.URL) || !rowId.includes(id);
  const all = everyCell(written);
  const draw = (cells: WrittenColumn[]): Column[] =>
    cells.filter(({ cellType }) => !HELPERS.test(cellType)).map((cell) => {
      const { action, icon: _, divs, expand, ...keys } = cell;
      const { id, cellType, options } = cell;
      const isEditable = EDITABLE.test(cellType) && canEdit(id) &&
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
        slug: id.replace(/[\s.]/g, ""),
        editable: isEditable ? true : undefined,
        sortable: canSort && id && (cell.sortable ?? !UNSORTABLE.test(cellType)) ? true : undefined,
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

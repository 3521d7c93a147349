import type { Column, Config } from "../../islands/table/config.ts";
import { everyCell } from "../../islands/table/state/cells.ts";
import { WINDOW_ROWS } from "../../islands/table/state/query.ts";
import { drawnColumns, fieldsNeeded, isDeleteButton, TAKES_ENTRIES } from "./columns.ts";
import { featuresOf } from "./features.ts";
import type { WrittenColumn, WrittenTable } from "./written.ts";

const BACKEND_PAGE_ROWS = 25;
const SELECTOR: WrittenColumn = { id: "", cellType: "selector" };

/** Works out once, on the server, all that the island would otherwise have to. */
export function arrange(written: WrittenTable, isList?: true): Config {
  const { dataReqParams, dataReqParamsSrc, dataReqParamsBt, actions = [], ...keys } = written;
  const { rowId, paging, bulk } = written;
  const lacksSelector = bulk && !everyCell(written.cols).some(isOfType("selector"));
  const cols = drawnColumns({
    ...written,
    cols: [...lacksSelector ? [SELECTOR] : [], ...written.cols],
  });
  const cells = everyCell(cols);
  const filter = { dataReqParams, dataReqParamsSrc, dataReqParamsBt, ...written.filter };
  const buttons = actions.filter(({ method }) => method !== "SETDATA");
  const receivers = [written, ...actions.filter(({ method }) => method === "SETDATA")]
    .flatMap(({ setData = [] }) => setData);
  // Scrolling through a window of rows takes rows of one height.
  const isUneven = isList || cells.some(({ expand, subTable, divs }) => expand || subTable || divs);
  const deleteButton = bulk?.delete ? cells.find(isDeleteButton) : undefined;
  const config: Config = {
    ...keys,
    cols,
    isList,
    maxRows: written.maxRows ?? (paging ? BACKEND_PAGE_ROWS : isUneven ? WINDOW_ROWS : undefined),
    filter: filter.dataReqParams?.length ? filter : undefined,
    actions: orNothing(buttons),
    setData: orNothing(receivers),
    add: written.add && { ...written.add, fields: written.add.fields ?? enteredFields(written) },
    bulk: bulk && { change: bulk.change ?? [], delete: deleteButton?.key },
    hasToolbar: hasToolbar(written, cols) || undefined,
    needsTitles: Boolean(bulk) || cells.some(namesRecords) || undefined,
    rowClass: orNothing(everyCell(written.cols).filter(isOfType("cssClass")).map(({ id }) => id)),
    rowName: (cells.find(isOfType("title")) ??
      cells.find(({ cellType, id }) => cellType === "text" && !rowId.includes(id)))?.id,
    canSelect: cells.some(isOfType("selector")) || undefined,
    selectionNeeds: buttons.length || bulk
      ? fieldsNeeded(rowId, [buttons, deleteButton?.URL, deleteButton?.params, written.edit?.URL])
      : undefined,
    features: [],
  };
  return { ...config, features: featuresOf(config) };
}

/** The editable columns, or else all that can be typed, but for those with a fixed value. */
function enteredFields({ cols, rowId, where, add }: WrittenTable): string[] {
  const fixed = Object.keys({ ...where, ...add?.values });
  const open = everyCell(cols).filter(({ id, cellType, editable }) =>
    TAKES_ENTRIES.test(cellType) && editable !== false && id !== "_title" && !fixed.includes(id)
  );
  const chosen = open.some(({ editable }) => editable)
    ? open.filter(({ editable, cellType }) => editable || cellType === "select")
    : open.filter(({ id }) => !rowId.includes(id));
  return [...new Set(chosen.map(({ id }) => id))];
}

function hasToolbar(written: WrittenTable, cols: Column[]): boolean {
  const { search, chooseColumns, newURL, importURL } = written;
  return Boolean(
    search || chooseColumns || newURL || importURL || cols.some(({ filter }) => filter),
  );
}

function namesRecords({ cellType, confirm }: Column): boolean {
  return confirm || cellType === "title" || cellType === "reference";
}

function isOfType(type: string): (cell: { cellType: string }) => boolean {
  return ({ cellType }) => cellType === type;
}

function orNothing<Item>(items: Item[]): Item[] | undefined {
  return items.length ? items : undefined;
}

import type { PartName } from "../../islands/table/parts.ts";
import { WINDOW_ROWS } from "../../islands/table/wish.ts";
import { drawnColumns, everyCell, fieldsNeeded } from "./columns.ts";
import type { Column, Config, WrittenTable } from "./config.ts";

const BACKEND_PAGE_ROWS = 25;

/** Works out once, on the server, all that the island would otherwise have to. */
export function arrange(written: WrittenTable, isList?: true): Config {
  const { dataReqParams, dataReqParamsSrc, dataReqParamsBt, actions = [], ...keys } = written;
  const { rowId, paging } = written;
  const cols = drawnColumns(written);
  const cells = everyCell(cols);
  const filter = { dataReqParams, dataReqParamsSrc, dataReqParamsBt, ...written.filter };
  const buttons = actions.filter(({ method }) => method !== "SETDATA");
  const receivers = [written, ...actions.filter(({ method }) => method === "SETDATA")]
    .flatMap(({ setData = [] }) => setData);
  // Scrolling through a window of rows takes rows of one height.
  const isUneven = isList || cells.some(({ expand, subTable, divs }) => expand || subTable || divs);
  const config: Config = {
    ...keys,
    cols,
    isList,
    maxRows: written.maxRows ?? (paging ? BACKEND_PAGE_ROWS : isUneven ? WINDOW_ROWS : undefined),
    filter: filter.dataReqParams?.length ? filter : undefined,
    actions: orNothing(buttons),
    setData: orNothing(receivers),
    rowClass: orNothing(
      everyCell(written.cols).filter(({ cellType }) => cellType === "cssClass").map(({ id }) => id),
    ),
    rowName: (cells.find(({ cellType, id }) => cellType === "text" && !rowId.includes(id)))?.id,
    canSelect: cells.some(({ cellType }) => cellType === "selector") || undefined,
    selectionNeeds: buttons.length ? fieldsNeeded(rowId, buttons) : undefined,
    parts: [],
  };
  return { ...config, parts: [...new Set(partsOf(config, cells))] };
}

function* partsOf(config: Config, cells: Column[]): Generator<PartName> {
  if (config.isList) yield "cards";
  if (config.filter) yield "filter";
  if (config.paging) yield "paging";
  if (config.actions) yield "selection";
  if (config.export || config.pollDataSec) yield "tools";
  for (const { cellType, linkFor, textLink, expand, subTable } of cells) {
    if (cellType === "selector") yield "selection";
    else if (cellType === "pie" || cellType === "graph") yield "charts";
    else if (!/^(text|number|button)$/.test(cellType) || linkFor || textLink) yield "cells";
    if (cellType === "number") yield "number";
    if (expand || subTable) yield "details";
    yield* subTable?.moduleConfig.parts ?? [];
  }
}

function orNothing<Item>(items: Item[]): Item[] | undefined {
  return items.length ? items : undefined;
}

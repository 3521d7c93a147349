import type { Column, Config, FeatureName } from "../../islands/table/config.ts";
import { everyCell } from "../../islands/table/state/cells.ts";

const CELL_TYPES: Partial<Record<FeatureName, string[]>> = {
  values: ["number", "decimal", "date", "datems", "datetime", "checkbox", "select"],
  links: ["title", "email", "url", "tel", "file", "link", "linkLink"],
  pictures: ["img", "image"],
  symbols: ["label", "icon", "rating", "div"],
  charts: ["pie", "graph"],
  references: ["reference"],
  selection: ["selector"],
};

const STYLES: Partial<Record<FeatureName, string[]>> = {
  add: ["entry"],
  cards: ["cards"],
  charts: ["charts"],
  details: ["cards"],
  filterForm: ["filter_form"],
  pictures: ["pictures"],
  references: ["picker", "references"],
  symbols: ["cards", "symbols"],
};

/** The sheets in `optional/` that a definition needs, those of its inner tables included. */
export function stylesOf({ features, cols, bulk, hasToolbar, oneLine }: Config): string[] {
  return [
    ...features.flatMap((name) => STYLES[name] ?? []),
    ...bulk ? ["bulk", "entry"] : [],
    ...hasToolbar ? ["toolbar"] : [],
    ...oneLine ? ["one_line"] : [],
    ...everyCell(cols).flatMap(({ subTable }) => subTable ? stylesOf(subTable.moduleConfig) : []),
  ];
}

/** The features that a definition needs, in the order in which they draw. */
export function featuresOf(config: Config): FeatureName[] {
  const cells = everyCell(config.cols);
  const anyCell = (test: (column: Column) => unknown) => cells.some(test);
  const hasSearch = config.search || anyCell(({ filter }) => filter);
  const edits = (type: string) =>
    anyCell(({ cellType, editable }) => editable && cellType === type);
  const wanted: Record<FeatureName, unknown> = {
    cards: config.isList,
    values: false,
    pictures: false,
    symbols: false,
    charts: false,
    references: false,
    selectEditor: edits("select"),
    referenceEditor: edits("reference"),
    details: anyCell(({ expand, subTable }) => expand || subTable),
    conditions: hasSearch || config.where,
    search: hasSearch,
    filterForm: config.filter,
    totals: anyCell(({ total }) => total),
    add: config.add,
    selection: config.actions || config.bulk,
    columns: config.chooseColumns || anyCell(({ hidden }) => hidden),
    export: config.export,
    poll: config.pollDataSec,
    links: config.newURL || config.importURL || anyCell((cell) => cell.linkFor || cell.textLink),
  };
  return (Object.keys(wanted) as FeatureName[]).filter((name) =>
    wanted[name] || anyCell(({ cellType }) => CELL_TYPES[name]?.includes(cellType))
  );
}

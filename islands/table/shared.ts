// The parts that load on demand import a plain table's code from here only. The bundler groups files
// by who reaches them, so one door keeps that code in one chunk.

export { cell, type CellProps, rowClasses, type ValueProps } from "./cell.tsx";
export { Editor, type Notation, TEXT } from "./editor.tsx";
export { Table } from "./model.ts";
export { parts } from "./parts.ts";
export { reloadsAfter, rowRequest } from "./press.ts";
export { idsOf, keyOf, pick } from "./row.ts";
export { RowButton } from "./row_button.tsx";
export { refusal, save } from "./save.ts";
export { Source } from "./source.ts";
export { TableView } from "./table_view.tsx";

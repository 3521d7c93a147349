// How code that a simple table does without plugs in.

import type { ComponentChildren, ComponentType } from "preact";
import type { Format, Values, ValueType } from "topspin/island";
import type { Column, Config } from "../config.ts";
import type { Data } from "../data.ts";
import type { SourceFeature } from "../state/source_feature.ts";
import type { Table } from "../state/table.ts";

export interface TableProps {
  table: Table;
  features: Feature[];
}

export interface RowProps extends TableProps {
  row: Values;
  /** The row's place among those shown. */
  index: number;
}

export interface CellProps extends RowProps {
  column: Column;
}

/** How a value is typed. */
export interface Input {
  valueType: Pick<ValueType, "edit" | "writeBack">;
  format?: Format;
  type?: string;
  inputMode?: string;
}

/** A control for a column's value in a form. Its texts are the form's values under its name. */
export interface ControlProps extends TableProps {
  column: Column;
  attributes: { id: string; name: string; placeholder?: string; required?: boolean };
  texts: string[];
  onChange(texts: string[]): void;
}

export interface CellType {
  show(props: CellProps, value: unknown): ComponentChildren;
  /** With it, an editable cell opens an input. */
  input?(table: Table, column: Column, value?: unknown): Input;
  /** What a form has for a value that is not typed, and the value that its texts stand for. */
  control?: {
    Control: ComponentType<ControlProps>;
    read(column: Column, texts: string[], original: unknown): unknown;
  };
  Heading?: ComponentType<TableProps>;
}

/** The places round the rows, from top to bottom. `Rows` replaces the `table` element. */
export interface Slots {
  Search: TableProps;
  Tools: TableProps;
  Filters: TableProps;
  Rows: TableProps;
  AfterRow: RowProps;
  Foot: TableProps;
  Empty: TableProps;
  Below: TableProps;
  Bar: TableProps;
}

export interface Feature extends SourceFeature {
  cells?: Record<string, CellType>;
  slots?: { [Name in keyof Slots]?: ComponentType<Slots[Name]> };
  /** Adds to the content of any cell. */
  decorate?(props: CellProps, content: ComponentChildren): ComponentChildren;
  /** `false` leaves a column out. */
  shows?(table: Table, column: Column): boolean;
  /** Attributes for a row's button that the feature handles itself. */
  button?(props: CellProps): object | undefined;
}

/** For a feature that has to load more before it can draw. Its file exports a function of this. */
export interface FeatureContext {
  config: Config;
  data?: Data;
  loadFeatures(config: Config): Promise<Feature[]>;
}

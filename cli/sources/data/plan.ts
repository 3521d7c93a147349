import type { Survey } from "./survey.ts";

/** What is decided about a table on its way to a collection. Columns are named by their place. */
export interface Plan {
  /** Its folder below `svc/`. */
  name: string;
  survey: Survey;
  /** Without one, the rows are numbered. */
  key?: number;
  unique: number[][];
  references: Reference[];
  /** The site has it already. It is only here to be referred to. */
  isPresent?: boolean;
}

export interface Reference {
  columns: number[];
  to: Plan;
  /** The columns of `to` that hold the same values. */
  targets: number[];
  onDelete?: "cascade" | "clear";
}

export function namesOf({ survey }: Plan, columns: number[]): string {
  return columns.map((column) => survey.table.columns[column].name).join(" + ");
}

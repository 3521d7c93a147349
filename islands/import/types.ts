import type { Reactions, Values } from "topspin/island";

export interface ImportConfig extends Pick<Reactions, "update"> {
  listURL?: string;
}

/** What `POST <collection>/_import` answers. */
export interface Report {
  stored: boolean;
  count: number;
  columns: { heading: string; field?: string; label?: string }[];
  rows: Values[];
  skipped: { row: number; last?: number; reason: string; text?: string }[];
  notes: string[];
  /** `option` names the option that would settle it. */
  problems: { row?: number; column?: string; message: string; option?: string }[];
  problemCount: number;
}

/** How far the visitor has come. */
export interface Step {
  fileName?: string;
  /** How the file is to be read. */
  options?: [name: string, value: string][];
  report?: Report;
  /** Stands for the file and the options that the report is about. */
  checked?: string;
  problem?: string;
  isDone?: boolean;
}

export interface ImportData extends Step {
  /** The collection's fields. Absent if the visitor may not import. */
  columns?: { id: string; label?: string; required?: boolean }[];
  /** Without JavaScript: the file in Base64, because a page cannot fill a file input. */
  kept?: string;
}

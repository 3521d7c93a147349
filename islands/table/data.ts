import type { Values } from "topspin/island";
import type { Offer } from "../picker/offer.ts";

/** Which of the matching rows to show, and in what order. */
export interface Query {
  offset: number;
  limit: number;
  sort?: string;
  order?: "asc" | "desc";
}

/** The rows to show. */
export interface Page {
  rows: Values[];
  /** How many matching rows come before them. */
  offset: number;
  /** The number of all matching rows, if the service tells it. */
  total?: number;
  /** Whether the service cut the page out. Otherwise it answers with all its rows. */
  isPaged?: boolean;
  /** Whether its pages can only be reached one after another. */
  isLinked?: boolean;
  /** Whether these are all the service's rows, in its own order. */
  isWhole?: boolean;
  isReadOnly?: boolean;
  /** On a collection: the URL of a stream that announces changes. */
  live?: string;
  /** By the key of a column: its total, and the titles of its references. */
  totals?: Record<number, unknown>;
  titles?: Record<number, Record<string, string>>;
  totalsProblem?: string;
}

/** What came of the visitor's latest request. */
export interface Notice {
  text: string;
  failed?: boolean;
  /** Where to sign in before trying again. */
  signInURL?: string;
  /** The addresses that take a delete back. */
  undo?: string[];
}

/** What was entered for some columns and why it was refused, by their ids. */
export interface Entries {
  texts: Record<string, string[]>;
  errors: Record<string, string>;
  problem?: string;
  signInURL?: string;
}

/** What the server hands the island. */
export interface Data extends Page {
  /** The layout's pairs for every query, with their placeholders. */
  fixed?: Values;
  params?: Values;
  /** All the rows, if another view handed them over. */
  given?: Values[];
  /** Only the browser can reach the service. */
  isPending?: boolean;
  loadProblem?: string;
  /** The first choices of each picker, by its name. */
  offers?: Record<string, Offer>;

  // What came of a post without JavaScript.
  notice?: Notice;
  opened?: { name: string; inner?: Data };
  adding?: Entries;
  changing?: Entries & { rows: Values[] };
}

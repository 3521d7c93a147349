import type { Values } from "../data/values.ts";

export interface Details {
  /** A message for each field at fault. */
  errors?: Record<string, string>;
  /** The row as it is now. */
  current?: Values;
  /** Which of several writes or rows is at fault. */
  index?: number;
  /** What keeps a record from being deleted. */
  dependents?: object[];
}

/** A request that a collection does not carry out. Its words are for the visitor. */
export class Refusal extends Error {
  override name = "Refusal";

  constructor(
    readonly status: 400 | 403 | 404 | 409 | 413 | 415 | 422 | 503 | 507,
    message: string,
    readonly details: Details = {},
  ) {
    super(message);
  }
}

/** The database cannot be reached, or is too busy. It may be back in a moment. */
export class UnavailableError extends Error {
  override name = "UnavailableError";
}

import type { Values } from "../data/values.ts";

/** A request that a collection does not carry out. Its words are for the visitor. */
export class Refusal extends Error {
  override name = "Refusal";

  constructor(
    readonly status: 400 | 404 | 409 | 413 | 415 | 422 | 503,
    message: string,
    /** `errors` has a message for each field at fault; `current` is the row as it is now. */
    readonly details: { errors?: Record<string, string>; current?: Values } = {},
  ) {
    super(message);
  }
}

/** The database cannot be reached, or is too busy. It may be back in a moment. */
export class UnavailableError extends Error {
  override name = "UnavailableError";
}

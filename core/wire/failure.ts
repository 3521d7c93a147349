/** Something went wrong, in words that a visitor may read. */
export class Failure extends Error {
  override name = "Failure";
  /** The HTTP status, if there was a reply. */
  status?: number;
  /** Messages for single fields, by field id. */
  fields: Record<string, string> = {};
  /** The reply's body, parsed. */
  data?: unknown;

  constructor(message: string, details?: Partial<Pick<Failure, "status" | "fields" | "data">>) {
    super(message);
    Object.assign(this, details);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

import * as z from "zod";
import * as loose from "../config/loose.ts";

const MEGABYTE = 1024 * 1024;
/** A timer set for more than 24 days fires at once. */
const MOST_SECONDS = 24 * 60 * 60;
/** Checking and rendering recurse, and must not overflow the stack. */
const MOST_LEVELS = 300;

function limit(standard: number, description: string, most?: number): z.ZodType<number> {
  const positive = z.number().positive();
  return loose.number(most ? positive.max(most) : positive).default(standard).describe(description);
}

export const limitsSchema = loose.object({
  layoutBytes: limit(MEGABYTE, "Size of one layout or definition."),
  layoutDepth: limit(100, "Nested JSON levels in one layout or definition.", MOST_LEVELS),
  requestBytes: limit(4 * MEGABYTE, "Size of a request body."),
  uploadBytes: limit(32 * MEGABYTE, "Size of a multipart request body."),
  upstreamReplyBytes: limit(64 * MEGABYTE, "Size of an upstream's reply."),
  upstreamSeconds: limit(30, "Time that an upstream may take.", MOST_SECONDS),
  // With the rendering that follows, a slow view holds a page up for less than a second.
  viewSeconds: limit(
    0.9,
    "Time that a page waits for a view before sending it in its loading state.",
    MOST_SECONDS,
  ),
  pageSize: limit(10_000, "Rows in one page of a collection."),
  liveConnections: limit(1000, "Open live streams on one instance."),
  failedSignIns: limit(20, "Failed sign-ins from one address in ten minutes."),
});

export type Limits = z.output<typeof limitsSchema>;

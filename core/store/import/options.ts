// What the author of a file says about it, where the file itself leaves it open. They are the
// flags of the command, the keys of a seed and the fields of an upload.

import * as z from "zod";
import { decoderFor } from "../../config/code_pages.ts";
import * as loose from "../../config/loose.ts";
import { DATE_ORDERS, DECIMAL_MARKS } from "../../csv/notation.ts";

function accepts(make: (text: string) => unknown): (text: string) => boolean {
  return (text) => {
    try {
      return Boolean(make(text));
    } catch {
      return false;
    }
  };
}

export const importOptionKeys = {
  decimal: loose.choice(DECIMAL_MARKS).optional().describe("The decimal mark of a CSV file."),
  dates: loose.choice(DATE_ORDERS).optional().describe("The order of day and month in a CSV file."),
  encoding: loose.name.refine(accepts(decoderFor), 'Wanted an encoding such as "windows-1250"')
    .optional().describe("The file's encoding, if it is not Unicode or Windows-1252."),
  zone: loose.name.refine(
    accepts((timeZone) => new Intl.DateTimeFormat("en", { timeZone })),
    'Wanted a time zone such as "Europe/Berlin"',
  ).optional().describe("The time zone of times without an offset. Default: UTC."),
  null: loose.choice(["empty", "text"]).optional()
    .describe("What a CSV cell that says NULL is. Default: `empty`."),
  totals: loose.choice(["skip", "keep"]).optional()
    .describe("Whether to skip or keep rows that look like a total or a note."),
  skip: loose.list(loose.name).optional().describe("The columns to leave out."),
};

const optionsSchema = z.object(importOptionKeys);

export type ImportOptions = z.output<typeof optionsSchema>;

/** Options as they are typed, or the first that is wrong. Commas separate the columns to skip. */
export function readOptions(
  valuesOf: (name: string) => string[],
): { options: ImportOptions } | { name: string; complaint: string } {
  const typed = Object.fromEntries(
    Object.keys(importOptionKeys).map((name) => {
      const values = valuesOf(name).filter(Boolean);
      if (name !== "skip") return [name, values.at(-1)];
      return [name, values.flatMap((value) => [value, ...value.split(",")]).filter(Boolean)];
    }),
  );
  const { data, error } = optionsSchema.safeParse(typed);
  if (data) return { options: data };
  const [issue] = error.issues;
  const name = String(issue.path[0]);
  const wanted = issue.code === "invalid_value"
    ? issue.values.map((value) => `"${String(value)}"`).join(" or ")
    : issue.message.replace(/^Wanted /, "");
  return { name, complaint: `found "${typed[name]}", wanted ${wanted}` };
}

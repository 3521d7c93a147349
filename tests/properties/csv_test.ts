import { Buffer } from "node:buffer";
import { parse } from "csv-parse/sync";
import { readRecords } from "../../core/csv/records.ts";
import { collectionSchema } from "../../core/store/definition.ts";
import { ImportError } from "../../core/store/import/error.ts";
import { toCsv } from "../../islands/table/csv.ts";
import { readFile } from "../support/imports.ts";
import { assertEquals, assertNotMatch, describe, it } from "../support/std.ts";
import { fc, forAll, forAllAsync, wellFormedText } from "./support.ts";

const definition = collectionSchema.parse({
  fields: [
    "name",
    "__proto__",
    { id: "price", type: "number" },
    { id: "stock", type: "integer" },
    { id: "day", type: "date" },
    { id: "size", options: ["l", "s"], multiple: true },
  ],
});
const HEADING = ["name", "__proto__", "price"];

const read = async (content) =>
  (await readFile(definition, Buffer.from(content))).rows
    .map((values) => HEADING.map((id) => values.get(id)));

const price = fc.integer().map((cents) => cents / 100);
const rowsOf = (text) => fc.array(fc.tuple(text, text, price).map((row) => [...row]));

describe("a CSV import", () => {
  it("gives back any table that was written to it", async () => {
    const unit = fc.oneof(
      fc.constantFrom(..."\",;\t|\n '"),
      fc.string({ unit: "grapheme", maxLength: 1 }),
    );
    const text = fc.string({ unit }).map((middle) => `<${middle}>`);
    const style = fc.record({
      separator: fc.constantFrom(...",;\t|"),
      end: fc.constantFrom("\n", "\r\n", "\r"),
      mark: fc.constantFrom(".", ","),
      encoding: fc.constantFrom("utf8", "utf16le"),
      title: fc.constantFrom([], [["Our list"], []]),
      quoteAll: fc.boolean(),
    });
    await forAllAsync(
      rowsOf(text),
      style,
      async (rows, { separator, end, mark, encoding, title, quoteAll }) => {
        const quote = (cell) =>
          quoteAll || /["\n]/.test(cell) || cell.includes(separator)
            ? `"${cell.replaceAll('"', '""')}"`
            : cell;
        const written = rows.map(([a, b, n]) => [a, b, String(n).replace(".", mark)]);
        const lines = [...title, HEADING, ...written].map((row) => row.map(quote).join(separator));
        assertEquals(await read(Buffer.from(`\ufeff${lines.join(end)}`, encoding)), rows);
      },
    );
  });

  it("finds the same cells wherever the text is cut into pieces", () => {
    const cellsOf = (pieces) => {
      try {
        return [...readRecords(pieces, ",")];
      } catch (error) {
        return error.row;
      }
    };
    const piece = fc.string({ unit: fc.constantFrom(...'"",,\r\n ab'), maxLength: 4 });
    forAll(fc.array(piece), (pieces) => assertEquals(cellsOf(pieces), cellsOf([pieces.join("")])));
  });

  it("reads or refuses whatever a file holds, and never crashes", async () => {
    const pieces = fc.constantFrom(...'",;\t\n\r .-/e019x[{é', ...HEADING, "day", "2026", "sep=");
    const starts = fc.constantFrom("", "name,price\n", "day;stock;size\n");
    const file = fc.oneof(
      fc.uint8Array(),
      fc.tuple(starts, fc.array(pieces, { maxLength: 30 })).map((parts) => parts.flat().join("")),
    );
    const outcomes = new Set();
    await forAllAsync(fc.array(file), async (files) => {
      for (const content of files) {
        try {
          outcomes.add((await read(content)).constructor);
        } catch (error) {
          outcomes.add(error.constructor);
        }
      }
    });
    assertEquals(outcomes, new Set([Array, ImportError]));
  });
});

describe("a table's CSV export", () => {
  const formulaLike = fc.string({ unit: fc.constantFrom(..."=+-@＝＠'\" \t\r\n,;|a1") });
  const text = fc.oneof(wellFormedText, formulaLike);

  it("has no cell that a spreadsheet would run", () => {
    forAll(fc.array(text, { minLength: 2 }), (cells) => {
      const [found, ...more] = parse(toCsv([cells]), { bom: true, record_delimiter: "\r\n" });
      assertEquals([found.length, more], [cells.length, []]);
      for (const cell of found.filter((cell) => !/^-[\d.]+$/.test(cell))) {
        assertNotMatch(cell, /^\s*[=+\-@＝＋－＠]|^[\t\r]/);
      }
    });
  });

  it("is imported as it was, but for line ends and the spaces round a text", async () => {
    // A zero byte marks a binary file.
    const importable = fc.tuple(fc.constantFrom("", "'", " ''"), text)
      .map((parts) => parts.join(""))
      .filter((cell) => !cell.includes("\0"));
    const stored = (cell) => cell.trim().replace(/\r\n?/g, "\n") || null;
    await forAllAsync(rowsOf(importable), async (rows) => {
      assertEquals(
        await read(toCsv([HEADING, ...rows])),
        rows.map(([a, b, n]) => [stored(a), stored(b), n]),
      );
    });
  });
});

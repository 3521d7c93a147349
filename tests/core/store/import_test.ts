import { collectionSchema } from "../../../core/store/definition.ts";
import { readRowFile } from "../../../core/store/import.ts";
import { ImportError } from "../../../core/store/import_error.ts";
import { assertEquals, assertThrows, describe, it } from "../../support/std.ts";

const definition = collectionSchema.parse({
  fields: [
    { id: "name", label: "Full name" },
    { id: "price", type: "number" },
    { id: "stock", type: "integer" },
    { id: "day", type: "date" },
    { id: "sold", type: "checkbox" },
    { id: "size", options: [{ value: "l", option: "Large" }, "s"], multiple: true },
    "__proto__",
  ],
});

function read(content, { name = "f.csv", ...notation } = {}) {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return readRowFile(definition, name, bytes, notation).rows.map(({ values }) => values);
}
const pick = (rows, ...ids) => rows.map((row) => ids.map((id) => row.get(id)));
const column = (id, cells, notation?) =>
  pick(read([id, ...cells.map((cell) => `"${cell}"`)].join("\n"), notation), id).flat();
const refused = (run, message) => assertThrows(run, ImportError, message);

describe("A CSV file", () => {
  const plain = 'name,price\n"Käse, €",1.5\nBrot,2\n';
  const german = "name;price\r\nKäse, €;1,5\r\nBrot;2\r\n";
  const savedAs = {
    "plain text": plain,
    "UTF-8 with a byte-order mark": `\ufeff${plain}`,
    "UTF-16 with tabs": Buffer.from(`\ufeff${german.replaceAll(";", "\t")}`, "utf16le"),
    "UTF-16, big-endian": Buffer.from(`\ufeff${plain}`, "utf16le").swap16(),
    "Windows-1252": Buffer.from(german.replace("€", "\x80"), "latin1"),
    "semicolons and decimal commas": german,
    "a line that names the separator": `sep=;\r\n${german}`,
    "a title, blank rows and spare columns":
      "Price;;\n;;\n\nname;price;\nKäse, €;1,5;\n;;\nBrot;2;\n\n",
    "labels, spaces and old line ends": ' FULL NAME , Price\r "Käse, €" , 1.5 \rBrot, 2',
  };
  for (const [form, content] of Object.entries(savedAs)) {
    it(`is read as ${form}`, () =>
      assertEquals(pick(read(content), "name", "price"), [["Käse, €", 1.5], ["Brot", 2]]));
  }

  it("has numbers read in the notation that its cells prove", () => {
    assertEquals(column("price", ["1.234", "0,5", "1.234.567,8", "−1 000"]), [
      1234,
      0.5,
      1234567.8,
      -1000,
    ]);
    assertEquals(column("price", ["1.234", "0.125", "1'000.5", "1E-3"]), [
      1.234,
      0.125,
      1000.5,
      0.001,
    ]);
    assertEquals(pick(read("stock;price\n1.000;2,5"), "stock"), [[1000]]);
    assertEquals(column("stock", ["9,007,199,254,740,993"]), [9007199254740993n]);
    assertEquals(column("price", ["1.234"], { decimal: "," }), [1234]);
  });

  it("has dates read in the order that its cells prove", () => {
    assertEquals(column("day", ["1/2/2026", "13/2/2026"]), ["2026-02-01", "2026-02-13"]);
    assertEquals(column("day", ["1/2/2026", "2/13/2026 0:00"]), ["2026-01-02", "2026-02-13"]);
    assertEquals(column("day", ["1/2/2026"], { dates: "mdy" }), ["2026-01-02"]);
    const spellings = [
      "01.02.2026",
      "2026/2/1",
      "1-Feb-2026",
      "February 1, 2026",
      "2026-02-01T00:00:00",
    ];
    assertEquals(column("day", spellings), Array(5).fill("2026-02-01"));
  });

  it("has ticks, choices and wrapped text read as people mean them", () => {
    assertEquals(column("sold", ["WAHR", "x", "No", "0"]), [true, true, false, false]);
    assertEquals(column("size", ["large; S", "l"]), [["l", "s"], ["l"]]);
    assertEquals(pick(read(`name\n="007"\n'=1+1\n5" nail\n'tis`), "name").flat(), [
      "007",
      "=1+1",
      '5" nail',
      "'tis",
    ]);
  });

  it("is refused by row and column where it is ambiguous or would lose something", () => {
    const cases = {
      "Title\n\nname,price\na,2\nb,1.234":
        'row 5, column "price": Found "1.234", which may mean 1.234 or 1234',
      "price;name\n1.5;a\n1,5;b\n1,500;c": 'row 4, column "price"',
      "day\n1/2/2026": "may mean 2026-02-01 or 2026-01-02",
      "day\n1/2/26": 'row 2, column "day"',
      "day\n2026-02-01 13:00": 'row 2, column "day"',
      "stock\n1.23457E+15": "Enter a whole number",
      "name,prize\na,1":
        'row 1, column "prize": Found no field to store this column in. Did you mean "price"?',
      "name,Full name\na,b": "Found a second column",
      "name,price\na,1,5": 'row 2: Found "5" in cell 3, which has no heading',
      "name,price\na,1\nEnd of list": "row 3: Found 1 cell(s), wanted 2",
      'name,price\na,1\n"b,2\nc,3': "row 3: Found a quote that is not closed",
      'name,price\n"a,1\nb,2\n"c",3': "row 2: Found a quote that is not closed",
      'name,price\n5" nail,1\n"a,1\nb,2\n"c",3': "row 3: Found a quote that is not closed",
      "a,1\nb,2": "Found no heading",
      "PK\x03\x04\0\0": "Found a binary file",
    };
    for (const [content, message] of Object.entries(cases)) refused(() => read(content), message);
  });
});

describe("A JSON file", () => {
  const json = (text) => read(text, { name: "f.json" });

  it("may have comments and a wrapper, and keeps long integers and odd keys", () => {
    const rows = json('{ "rows": [ /* one */ { "stock": 9007199254740993, "__proto__": "x" }, ] }');
    assertEquals(pick(rows, "stock", "__proto__"), [[9007199254740993n, "x"]]);
  });

  it("is refused with the place of the mistake", () => {
    refused(() => json('[\n{ "name" "a" }]'), "f.json:2:10");
    refused(() => json('[{}, { "price": "x" }]'), 'row 2, column "price": Found "x"');
    refused(() => json("[{}, 3]"), "row 2: Found no object");
    refused(() => json('{ "name": "a" }'), "Found no list");
  });
});

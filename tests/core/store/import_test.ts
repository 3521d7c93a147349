import { collectionSchema } from "../../../core/store/definition.ts";
import { ImportError } from "../../../core/store/import/error.ts";
import { readFile } from "../../support/imports.ts";
import { assertEquals, assertMatch, assertRejects, describe, it } from "../../support/std.ts";

const definition = collectionSchema.parse({
  fields: [
    { id: "name", label: "Full name" },
    { id: "price", type: "number" },
    { id: "stock", type: "integer" },
    { id: "day", type: "date" },
    { id: "sold", type: "checkbox" },
    { id: "size", options: [{ value: "l", option: "Large" }, "s"], multiple: true },
    { id: "cost", type: "decimal", currency: "EUR" },
    { id: "at", type: "datetime" },
    { id: "city", defaultVal: "Bonn" },
    { id: "letter", type: "checkbox", defaultVal: true },
    { id: "scan", type: "file" },
    "__proto__",
  ],
});

const read = async (content, options?) => (await readFile(definition, content, options)).rows;
const remarks = async (content, options?) => (await readFile(definition, content, options)).remarks;
const pick = (rows, ...ids) => rows.map((row) => ids.map((id) => row.get(id)));
const column = async (id, cells, notation?) =>
  pick(await read([id, ...cells.map((cell) => `"${cell}"`)].join("\n"), notation), id).flat();
const refused = (run, message) => assertRejects(run, ImportError, message);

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
    "a Markdown block": `\`\`\`csv\n${plain}\`\`\`\n`,
    "labels, spaces and old line ends": ' FULL NAME , Price\r "Käse, €" , 1.5 \rBrot, 2',
  };
  for (const [form, content] of Object.entries(savedAs)) {
    it(`is read as ${form}`, async () =>
      assertEquals(pick(await read(content), "name", "price"), [["Käse, €", 1.5], ["Brot", 2]]));
  }

  it("has numbers read in the notation that its cells prove", async () => {
    assertEquals(await column("price", ["1.234", "0,5", "1.234.567,8", "−1 000"]), [
      1234,
      0.5,
      1234567.8,
      -1000,
    ]);
    assertEquals(await column("price", ["1.234", "0.125", "1'000.5", "1E-3"]), [
      1.234,
      0.125,
      1000.5,
      0.001,
    ]);
    assertEquals(pick(await read("stock;price\n1.000;2,5"), "stock"), [[1000]]);
    assertEquals(await column("stock", ["9,007,199,254,740,993"]), [9007199254740993n]);
    assertEquals(await column("price", ["1.234"], { decimal: "," }), [1234]);
  });

  it("has dates read in the order that its cells prove", async () => {
    assertEquals(await column("day", ["1/2/2026", "13/2/2026"]), ["2026-02-01", "2026-02-13"]);
    assertEquals(await column("day", ["1/2/2026", "2/13/2026 0:00"]), ["2026-01-02", "2026-02-13"]);
    assertEquals(await column("day", ["1/2/2026"], { dates: "mdy" }), ["2026-01-02"]);
    const spellings = [
      "01.02.2026",
      "2026/2/1",
      "1-Feb-2026",
      "February 1, 2026",
      "2026-02-01T00:00:00",
    ];
    assertEquals(await column("day", spellings), Array(5).fill("2026-02-01"));
  });

  it("has ticks, choices and wrapped text read as people mean them", async () => {
    assertEquals(await column("sold", ["WAHR", "x", "No", "0"]), [true, true, false, false]);
    assertEquals(await column("size", ["large; S", "l"]), [["l", "s"], ["l"]]);
    assertEquals(pick(await read(`name\n="007"\n'=1+1\n5" nail\n'tis`), "name").flat(), [
      "007",
      "=1+1",
      '5" nail',
      "'tis",
    ]);
  });

  it("is refused by row and column where it is ambiguous or would lose something", async () => {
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
    for (const [content, message] of Object.entries(cases)) {
      await refused(() => read(content), message);
    }
  });
});

describe("The rows of a CSV file", () => {
  const names = async (content, options?) => pick(await read(content, options), "name").flat();

  it("are all read where two lists were joined, each under its own heading", async () => {
    const joined = "name,stock\nPen,1\nInk,2\n\nStock,City,Name\n3,Ulm,Pad\nname,stock\nNib,4";
    assertEquals(pick(await read(joined), "name", "stock", "city"), [
      ["Pen", 1, "Bonn"],
      ["Ink", 2, "Bonn"],
      ["Pad", 3, "Ulm"],
      ["Nib", 4, "Bonn"],
    ]);
    assertEquals(await remarks(joined), [
      "Skipped row 4 (blank)",
      'Skipped row 5 (another heading): "Stock, City, Name"',
      'Skipped row 7 (another heading): "name, stock"',
    ]);
  });

  it("are refused where the heading was sorted in among them, but titles are skipped", async () => {
    await refused(
      () => read("Ink,2\nname,stock\nPen,1"),
      'row 1: Found "Ink, 2" above the heading',
    );
    await refused(() => read("Ink\nMap\nname\nPen"), "above the heading in row 3");
    assertEquals(await remarks("Stock list\nPrinted:,May\nname,stock\nPen,1"), [
      'Skipped rows 1 to 2 (above the heading): "Stock list"',
    ]);
  });

  it("leave out totals that add up, and ask about those that do not", async () => {
    const list =
      "name;price\nPen;1.000,50\nInk;2\nZwischensumme;1.002,50\nPad;4\nGrand total;1.006,50";
    assertEquals(await names(list), ["Pen", "Ink", "Pad"]);
    assertEquals((await remarks(list)).length, 2);
    const doubtful = "name,stock\nPen,1\nInk,2\nTotal,7";
    await refused(() => read(doubtful), 'row 4: Found "Total, 7", which may be a total');
    await refused(() => read("name,stock\nPen,1\nInk,2\n,3"), "may be a total");
    await refused(() => read("name,stock\nPen,1\n\nPrices are without tax,"), "may be a note");
    assertEquals(await names(doubtful, { totals: "keep" }), ["Pen", "Ink", "Total"]);
    assertEquals(await names(doubtful, { totals: "skip" }), ["Pen", "Ink"]);
    assertEquals(await names("name,city,stock\nPen,Ulm,1\nTotal,Paris,1"), ["Pen", "Total"]);
    assertEquals(await names("name,stock\nPen,1\nTotal Eclipse,1"), ["Pen", "Total Eclipse"]);
  });

  it("may lack their last empty cells, but not be cut in two", async () => {
    assertEquals(await names("name,city,stock\nPen,Ulm\nInk,Ulm\nPad"), ["Pen", "Ink", "Pad"]);
    await refused(() => read("name,city,stock\nPen,Ulm,\nInk,Bad\nEms,2"), "in rows 3 and 4");
  });

  it("take a default only for a column that the file lacks", async () => {
    assertEquals(pick(await read("name,letter,city\nA,,\nB"), "letter", "city"), [
      [false, null],
      [false, null],
    ]);
    assertEquals(pick(await read("name\nA"), "letter", "city"), [[true, "Bonn"]]);
  });

  it("have NULL read as empty, with a word, unless it is text", async () => {
    const file = "name,day\nNULL,NULL\nNull,\\N";
    assertEquals(pick(await read(file), "name", "day"), [[null, null], ["Null", null]]);
    assertMatch((await remarks(file))[0], /^Read NULL as empty.*2 times, first in row 2$/);
    assertEquals(await names("name\nNULL", { null: "text" }), ["NULL"]);
  });

  it("lose the columns that are to be skipped, known or not", async () => {
    const [file, skip] = ["name,Photo,stock\nPen,0x12,many", ["photo", "Stock"]];
    assertEquals(pick(await read(file, { skip }), "name", "stock"), [["Pen", null]]);
    assertEquals((await remarks(file, { skip }))[0], 'Left out the column "Photo"');
  });

  it("have dotted dates read in the order that is given or proven", async () => {
    assertEquals(await column("day", ["05.06.2027"], { dates: "mdy" }), ["2027-05-06"]);
    assertEquals(await column("day", ["05.06.2027", "12.31.2027"]), ["2027-05-06", "2027-12-31"]);
    assertEquals(await column("day", ["05.06.2027", "12/31/2027"]), ["2027-06-05", "2027-12-31"]);
  });

  it("have thousands, percentages, debts and Topspin's own export read", async () => {
    assertEquals(await column("stock", ["2,500", "4,000"]), [2500, 4000]);
    assertEquals(await column("stock", ["4.000", "7"]), [4000, 7]);
    await refused(() => column("stock", ["4.000"]), "may mean 4.000 or 4000");
    assertEquals(await column("price", ["7%", "12,5 %", "(3,25)", "4-"]), [0.07, 0.125, -3.25, -4]);
    assertEquals(pick(await read("\ufeffName,Price\r\nPen,2.125\r\n"), "price"), [[2.125]]);
  });

  it("have money read exactly, in its own currency", async () => {
    const [amount] = await column("cost", ["1.234.567.890.123.456,78 €"]);
    assertEquals(String(amount), "1234567890123456.78");
    await refused(() => column("cost", ["$5"]), "wanted an amount in EUR");
    await refused(() => column("cost", ["0.125"]), "at most 2 decimals");
  });

  it("have times read by their offset, or else in the given zone", async () => {
    const instants = async (...args) =>
      (await column("at", ...args)).map((at) => new Date(at).toJSON());
    const cells = [
      "13/1/2027 2:30 PM",
      "1/7/2027 14:30",
      "2027-07-01 14:30:05+05:30",
      "2027-03-28 03:00",
    ];
    assertEquals(await instants(cells, { zone: "Europe/Berlin" }), [
      "2027-01-13T13:30:00.000Z",
      "2027-07-01T12:30:00.000Z",
      "2027-07-01T09:00:05.000Z",
      "2027-03-28T01:00:00.000Z",
    ]);
    await refused(() => instants(["2027-03-28 02:30"], { zone: "Europe/Berlin" }), "clocks");
    assertMatch((await remarks("at\n2027-03-28 02:30"))[0], /as UTC/);
  });

  it("bring a file within a cell, and never from a path", async () => {
    const [{ name, bytes }] = await column("scan", ["data:text/plain;name=a%20b.txt;base64,aGk="]);
    assertEquals([name, [...bytes]], ["a b.txt", [104, 105]]);
    await refused(() => column("scan", ["scans/a.pdf"]), "wanted a file as a data: URL");
  });
});

describe("A JSON file", () => {
  const json = (text) => read(text, { name: "f.json" });

  it("may have comments and a wrapper, and keeps long integers and odd keys", async () => {
    const rows = await json(
      '{ "rows": [ /* one */ { "stock": 9007199254740993, "__proto__": "x" }, ] }',
    );
    assertEquals(pick(rows, "stock", "__proto__"), [[9007199254740993n, "x"]]);
  });

  it("is read item by item when it is long, or has one on each line", async () => {
    const name = (index) => `"],}{ \\ // ${index} ${"x".repeat(1000)}`;
    const items = Array.from({ length: 1100 }, (_, index) => JSON.stringify({ name: name(index) }));
    const lists = [
      `// "list\n[${items.join(", /* ] */")},]`,
      `{"rows":[${items}]}`,
      items.join("\n"),
    ];
    for (const list of lists) {
      assertEquals(pick(await json(list), "name").flat(), items.map((_, index) => name(index)));
    }
    await refused(() => json(`[${items}`), "Found the end of the file within the list");
    await refused(() => json(`[${items}][{}]`), "Found more after the list");
    await refused(() => json(`[${items},{"name" 1}]`), "row 1101");
  });

  it("is refused with the place of the mistake", async () => {
    await refused(() => json('[\n{ "name" "a" }]'), "f.json:2:10");
    await refused(() => json('[{}, { "price": "x" }]'), 'row 2, column "price": Found "x"');
    await refused(() => json("[{}, 3]"), "row 2: Found no object");
    await refused(() => json('{ "name": "a" }'), "Found no list");
  });
});

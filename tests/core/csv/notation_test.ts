import { DateColumn } from "../../../core/csv/date_column.ts";
import { Notation } from "../../../core/csv/notation.ts";
import { NumberColumn } from "../../../core/csv/number_column.ts";
import { assertEquals, assertMatch, describe, it } from "../../support/std.ts";

const readerOf = (Column) => (cells) => {
  const column = new Column(new Notation());
  for (const cell of cells) column.observe(cell);
  return cells.map((cell) => column.read(cell));
};
const [readNumbers, readDates] = [NumberColumn, DateColumn].map(readerOf);

describe("cells as a spreadsheet shows them", () => {
  it("lose their currency sign, on either side", () => {
    const valuesOf = (cells) => readNumbers(cells).map(({ value }) => value);
    assertEquals(valuesOf(["1.299,00 €", "-5,50\u00a0€", "7"]), ["1299.00", "-5.50", "7"]);
    assertEquals(valuesOf(["$1,299.00", "-$5.50"]), ["1299.00", "-5.50"]);
  });

  it("are in doubt where a column mixes currencies", () => {
    assertMatch(readNumbers(["5 €", "$5"])[1].doubt, /"\$5", wanted an amount in €/);
  });

  it("are in doubt where a year has two digits", () => {
    assertMatch(readDates(["3/14/25"])[0].doubt, /year with four digits/);
  });
});

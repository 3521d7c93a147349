import * as types from "topspin/types";
import { compareKeys, sortKeyOf, stringifyJson } from "topspin/island";
import { assertEquals, assertThrows, describe, it } from "../../support/std.ts";

const DE = { lang: "DE" };

describe("reading typed text", () => {
  for (
    const [type, typed, json, format] of [
      ["number", "3,5", "3.5"],
      ["number", "1.234,56", "1234.56"],
      ["number", "€ 1,234.56", "1234.56"],
      ["number", "1.234", "1.234"],
      ["number", "1,234", "1.234", DE],
      ["number", "1,234", "1234", { decimal: "." }],
      ["number", "−007", "-7"],
      ["number", "9007199254740993", "9007199254740993"],
      ["number", " ", "null"],
      ["integer", "1,234", "1234"],
      ["integer", "1.234", "1234", DE],
      ["integer", "12.0", "12"],
      ["decimal", "12345678901234567,89", "12345678901234567.89"],
      ["decimal", "100.00", "100"],
      ["decimal", "100", "100", { digits: 0 }],
      ["boolean", " Ja", "true"],
      ["date", "1.3.2027", '"2027-03-01"'],
      ["date", "1.3.2027", '"2027-01-03"', { dates: "mdy" }],
      ["date", "March 1, 2027", '"2027-03-01"'],
      ["datetime", "2027-03-01 10:00:00+01", '"2027-03-01T09:00:00.000Z"'],
      ["datetime", "13/3/2027 2:30 pm", '"2027-03-13T14:30:00.000Z"'],
      ["list", "a, b;c", '["a","b","c"]'],
      ["json", '{"a":1}', '{"a":1}'],
    ]
  ) {
    it(`takes the ${type} "${typed}" ${format ? JSON.stringify(format) : ""} for ${json}`, () => {
      assertEquals(stringifyJson(types[type].read(typed, format)), json);
    });
  }

  for (
    const [type, typed, words, format] of [
      ["number", "1,234", "one meaning: 1234 / 1.234"],
      ["number", "1.234", "one meaning: 1,234 / 1234", DE],
      ["number", "12 eggs", "Enter a number"],
      ["number", "1e999", "Enter a number"],
      ["integer", "1.234", "whole number"],
      ["integer", "3,5", "whole number"],
      ["decimal", "1.005", "at most 2 decimals"],
      ["boolean", "maybe", "true or false"],
      ["date", "01/02/2027", "two meanings"],
      ["date", "2027-02-30", "Enter a date"],
      ["datetime", "2027-03-01T25:00", "date and time"],
      ["datetime", "12345", "date and time"],
    ]
  ) {
    it(`refuses the ${type} "${typed}" ${format?.lang ?? ""}`, () => {
      assertThrows(() => types[type].read(typed, format), types.Unreadable, words);
    });
  }
});

describe("writing back in the form that a value came in", () => {
  for (
    const [type, original, typed, expected, format] of [
      ["date", "2027-03-01T14:30:00+01:00", "2027-04-02", "2027-04-02T14:30:00+01:00"],
      ["date", "2027-03-01 23:30:00.123456-05", "2027-03-02", "2027-03-02 23:30:00.123456-05"],
      ["date", 86_400_000 + 1500, "1970-01-03", 172_801_500],
      ["date", "86401", "1970-01-03", "172801", { epoch: "seconds" }],
      ["date", "2027-03-01", "", null],
      ["datetime", "2027-03-01T14:30:12+01:00", "2027-03-02T13:30", "2027-03-02T14:30:12+01:00"],
      ["datetime", "2027-03-01T14:30:12.5Z", "2027-03-01T15:00", "2027-03-01T15:00:00.0Z"],
      ["datetime", "2027-03-01 14:30", "2027-03-28T02:30", "2027-03-28 02:30", { isLocal: true }],
      ["number", "12.50", "3,5", "3.50"],
      ["decimal", "12.50", "7", "7.00"],
      ["number", 12.5, "3,5", 3.5],
      ["boolean", 0, "true", 1],
      ["boolean", "N", "true", "Y"],
      ["boolean", "true", "false", "false"],
      ["text", 12, "13", 13],
      ["text", 12, "013", "013"],
      ["text", "12", "13", "13"],
      ["text", "a\r\nb", "a\nc", "a\r\nc"],
      ["text", [1, 2], "2, 3", [2, 3]],
      ["text", ["a, b"], '["a, b","c"]', ["a, b", "c"]],
      ["text", { a: 1 }, '{"a":2}', { a: 2 }],
    ]
  ) {
    it(`makes ${JSON.stringify(expected)} of the ${type} "${typed}" over ${JSON.stringify(original)}`, () => {
      assertEquals(types[type].writeBack(typed, original, format), expected);
    });
  }

  it("refuses to turn an object into text", () => {
    assertThrows(() => types.text.writeBack("{a", { a: 1 }), types.Unreadable);
  });

  it("keeps chosen records, and adds others in their shape", () => {
    const red = { id: 1, name: "red" };
    assertEquals(types.chosenKeys([red, 2]), ["1", "2"]);
    assertEquals(types.withChosen(["2", "1"], [red, { id: 3 }]), [red, { id: 2 }]);
  });
});

describe("showing and ordering", () => {
  it("shows no sign or exponent on what rounds to nothing", () => {
    const shown = [0.1 + 0.2 - 0.3, -0.001].map((n) => types.number.show(n, { currency: "EUR" }));
    assertEquals(shown, ["€0.00", "€0.00"]);
  });

  it("shows a list by its items, and PostgreSQL's times as dates", () => {
    assertEquals(types.text.show(["a", { id: 1, name: "red" }]), "a, red");
    assertEquals(
      types.date.show("2027-03-01 10:00:00+00", { format: "D.M.YY HH:mm" }),
      "1.3.27 10:00",
    );
  });

  it("orders by what a value means", () => {
    for (
      const ordered of [
        ["Łucja", "marek", "Ørsted", "Zofia", null],
        ["Vol 2", "vol 10"],
        ["2027-03-01T10:00:00+02:00", "2027-03-01 09:00:00+00", "2027-03-01T05:00:00-05:00"],
        [-3, "2", 10n, "x"],
      ]
    ) {
      const sorted = ordered.toReversed().sort((a, b) => compareKeys(sortKeyOf(a), sortKeyOf(b)));
      assertEquals(sorted, ordered);
    }
    assertEquals(types.fold("Łucja Straße"), "lucja strasse");
  });
});

import { fieldSchema } from "../../../core/store/field.ts";
import { checkValue } from "../../../core/store/rules.ts";
import { assertEquals, describe, it } from "../../support/std.ts";

function read(field, given) {
  const { value, error } = checkValue(fieldSchema.parse({ id: "f", ...field }), given);
  return error ? { refused: error } : value;
}

describe("A field's value", () => {
  it("is read from the text that a form sends", () => {
    const cases = [
      [{}, " a\r\nb ", " a\nb "],
      [{}, "  ", null],
      [{}, 0, "0"],
      [{ type: "integer" }, " +12.0 ", 12],
      [{ type: "integer" }, "9007199254740993", 9007199254740993n],
      [{ type: "number" }, "-0", 0],
      [{ type: "number", required: true }, 0, 0],
      [{ type: "checkbox" }, "FALSE", false],
      [{ type: "checkbox" }, null, false],
      [{ type: "email" }, " jörg@bücher.example ", "jörg@bücher.example"],
      [{ options: [1, 2], multiple: true }, 2, ["2"]],
      [{ options: ["gr\u00fcn"] }, "gru\u0308n", "gr\u00fcn"],
      [{ type: "decimal" }, " 12.50 ", 12.5],
      [{ type: "datetime" }, "2027-03-01T14:30:00+01:00", "2027-03-01T13:30:00.000Z"],
      [{ type: "datetime" }, "2027-03-01T14:30", "2027-03-01T14:30:00.000Z"],
      [{ type: "url" }, " https://bücher.example/a?b ", "https://bücher.example/a?b"],
      [{ type: "tel" }, "(5) 555-4729 ext. 12", "(5) 555-4729 ext. 12"],
      [{ type: "longtext" }, "a\r\nb", "a\nb"],
    ];
    for (const [field, given, stored] of cases) assertEquals(read(field, given), stored);
  });

  it("is refused rather than altered", () => {
    const cases = [
      [{}, { a: 1 }, "Enter text"],
      [{}, "\ud800", "Remove unreadable characters"],
      [{ type: "integer" }, 1.5, "Enter a whole number"],
      [{ type: "integer" }, "0x10", "Enter a whole number"],
      [{ type: "number" }, "1,5", "Enter a number, such as 12.5"],
      [{ type: "number" }, 9007199254740993n, "Enter a number with fewer digits"],
      [{ type: "number" }, "1e999", "Enter a number with fewer digits"],
      [{ type: "date" }, "2026-02-30", "Enter a date, such as 2026-12-31"],
      [{ type: "checkbox" }, "constructor", "Enter true or false"],
      [{ type: "json" }, JSON.parse("[".repeat(60) + "]".repeat(60)), "Nest at most 50 levels"],
      [{ type: "number" }, "1,234", "Enter a number, such as 12.5"],
      [{ type: "checkbox" }, { a: 1 }, "Enter true or false"],
      [{ type: "decimal" }, 1.005, "Enter at most 2 decimals"],
      [{ type: "decimal" }, "10000000000000000", "Enter a number with fewer digits"],
      [
        { type: "datetime" },
        "2027-02-30T10:00Z",
        "Enter a date and time, such as 2026-12-31 14:30",
      ],
      [{ type: "datetime" }, 2027, "Enter a date and time, such as 2026-12-31 14:30"],
      [{ type: "url" }, "javascript:alert(1)", "Enter a web address, such as https://example.com"],
      [{ type: "tel" }, "call me", "Enter a phone number, such as +49 30 123456"],
      [{ type: "file" }, "notes.txt", "Choose a file"],
    ];
    for (const [field, given, refused] of cases) assertEquals(read(field, given), { refused });
  });

  it("is held to the field's rules", () => {
    const cases = [
      [{ required: true }, " ", "Fill in this field"],
      [{ type: "checkbox", required: true }, false, "Tick this box"],
      [{ min: 3 }, "ab", "Enter at least 3 characters"],
      [{ unique: true }, "x".repeat(501), "Enter at most 500 characters"],
      [{ type: "integer", max: 5 }, 2n ** 60n, "Enter at most 5"],
      [{ regExp: "^\\d+$" }, "1a", "Enter this in the expected format"],
      [{ options: ["S", "M"] }, "s", "Choose from: S, M"],
      [{ options: ["S", "M"], multiple: true, max: 1 }, ["S", "M"], "Choose at most 1"],
    ];
    for (const [field, given, refused] of cases) assertEquals(read(field, given), { refused });
  });
});

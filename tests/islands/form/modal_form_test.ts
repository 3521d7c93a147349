import { typedInto } from "../../../islands/modal-form/save.ts";
import { assertEquals, describe, it } from "../../support/std.ts";

describe("a settings dialog", () => {
  const properties = [
    { name: "line", kind: "text", value: "a\nb" },
    { name: "area", kind: "textarea", value: "a\r\nb" },
  ];
  const sent = (fields) => typedInto({ properties }, new URLSearchParams(fields));

  it("sends back as they came the line breaks that its controls drop or respell", () => {
    assertEquals(sent({ line: "ab", area: "a\nb" }), { line: "a\nb", area: "a\r\nb" });
  });

  it("sends an edit with the line breaks that its value had", () => {
    assertEquals(sent({ line: "c", area: "a\nc" }), { line: "c", area: "a\r\nc" });
  });
});

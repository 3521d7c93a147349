import { normalized } from "../../../core/data/normalize.ts";
import { assertEquals, describe, it } from "../../support/std.ts";

describe("text for comparing", () => {
  it("is composed or decomposed", () => {
    assertEquals([normalized("a\u030a"), normalized("å", "NFKD")], ["å", "a\u030a"]);
  });

  it("keeps thirty marks of a run, which bounds the work", () => {
    for (const mark of ["\u0301", "\uff9e"]) {
      const run = `x${mark.repeat(50_000)}${"\u0316".repeat(50_000)}y`;
      assertEquals(normalized(run, "NFKD").length, 32);
    }
  });
});

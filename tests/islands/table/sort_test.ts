import { sorted } from "../../../islands/table/sort.ts";
import { assert, assertEquals, describe, it } from "../../support/std.ts";

const order = (values, isDescending = false) =>
  sorted(values.map((a) => ({ a })), "a", isDescending).map(({ a }) => a);

describe("sorting rows", () => {
  it("compares numbers as numbers, also long ones and those written as text", () => {
    const ascending = ["-2.5", 0, "9", 10, 9007199254740992n, "9007199254740993"];
    assertEquals(order(ascending.toReversed()), ascending);
  });

  it("minds neither case nor accents, and counts the digits in a text", () => {
    const ascending = ["a2", "A010", "a11", "Äpfel", "b", "Émile", "Zoe"];
    assertEquals(order(ascending.toReversed()), ascending);
  });

  it("finds the same first rows as a whole sort when only those are asked for", () => {
    const rows = Array.from(
      { length: 5000 },
      (_, id) => ({ id, a: [null, id % 97, `n${id * 7919 % 13}`][id % 3] }),
    );
    for (const isDescending of [false, true]) {
      const first = sorted(rows, "a", isDescending, 25);
      assert(first.length >= 25 && first.length < rows.length);
      assertEquals(first, sorted(rows, "a", isDescending).slice(0, first.length));
    }
  });

  it("puts blanks last and keeps equal rows in their order, in both directions", () => {
    assertEquals(order([null, "b", "", "B", 1, "a"]), [1, "a", "b", "B", null, ""]);
    assertEquals(order([null, "b", "", "B", 1, "a"], true), ["b", "B", "a", 1, null, ""]);
  });
});

import { singularOf } from "../../../core/described/names.ts";
import { assertEquals, describe, it } from "../../support/std.ts";

describe("a resource's singular", () => {
  it("is guessed from an English plural, and is left alone otherwise", () => {
    const pairs = `Orders:Order Categories:Category Addresses:Address Boxes:Box People:Person
      Statuses:Status Status:Status Movies:Movie Warehouses:Warehouse Days:Day Staff:Staff News:News`;
    for (const [plural, singular] of pairs.split(/\s+/).map((pair) => pair.split(":"))) {
      assertEquals(singularOf(plural), singular);
    }
  });
});

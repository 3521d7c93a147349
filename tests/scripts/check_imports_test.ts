import { assertEquals, assertMatch, describe, it } from "../support/std.ts";
import { wrongImports } from "../../scripts/check_imports.ts";

describe("the import check", () => {
  it("finds imports against the order, static or not", () => {
    assertMatch(
      wrongImports("core/a.ts", 'import {\n  a,\n} from "../routes/a.ts";')[0],
      /against the order/,
    );
    assertMatch(
      wrongImports("islands/a.tsx", 'await import("../modules/a/mod.ts");')[0],
      /against the order/,
    );
    assertMatch(
      wrongImports("modules/a/mod.ts", 'export * from "topspin";')[0],
      /against the order/,
    );
  });

  it("keeps modules to the two public entries", () => {
    assertMatch(
      wrongImports("modules/a/mod.ts", 'import "../../core/hub/hub.ts";')[0],
      /use "topspin\/island"/,
    );
    const fine =
      'import { a } from "topspin/island";\nimport type { Config } from "../modules/a/mod.ts";';
    assertEquals(wrongImports("islands/a.tsx", fine), []);
  });
});

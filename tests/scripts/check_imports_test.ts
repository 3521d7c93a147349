import { assertEquals, assertMatch, describe, it } from "../support/std.ts";
import { importCircles, wrongImports } from "../../scripts/check_imports.ts";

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

  it("keeps modules to the public entries", () => {
    assertMatch(
      wrongImports("modules/a/mod.ts", 'import "../../core/hub/hub.ts";')[0],
      /use "topspin\/island"/,
    );
    assertEquals(wrongImports("islands/a.tsx", 'import { a } from "topspin/island";'), []);
  });

  it("holds types to the order too", () => {
    const upwards = 'import type { Config } from "../modules/a/mod.ts";';
    assertMatch(wrongImports("islands/a.tsx", upwards)[0], /against the order/);
  });

  it("finds a circle, unless an import on demand closes it", () => {
    const circlesWith = (source) =>
      importCircles(new Map([["core/a.ts", 'import "./b.ts";'], ["core/b.ts", source]]));
    assertEquals(circlesWith('import type { A } from "./a.ts";'), [
      "Found an import circle: core/a.ts → core/b.ts → core/a.ts",
    ]);
    assertEquals(circlesWith('await import("./a.ts");'), []);
  });
});

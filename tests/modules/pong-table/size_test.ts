import { gzipSync } from "node:zlib";
import { assertLess, describe, it } from "../../support/std.ts";
import { layoutOf } from "../../support/portal.ts";
import { useTables } from "../../support/tables.ts";

describe("a simple table", () => {
  const tableOf = useTables({ development: false });

  it("adds less than 10.5 kB of gzipped script to a page", async () => {
    const cols = [{ id: "name", editable: true }, {
      id: "drop",
      cellType: "button",
      method: "DELETE",
    }];
    const portal = await tableOf({ cols, maxRows: 2 });
    const scripts = async (path) =>
      new Set((await portal.text(path)).match(/\/_topspin\/assets\/[\w.-]+\.js/g));
    const withTable = await scripts("/");
    portal.site.write("layouts/probe.json", layoutOf([{ rowId: "probe", type: "probe" }]));
    let bytes = 0;
    for (const path of withTable.difference(await scripts("/?layout=probe"))) {
      bytes += gzipSync(await portal.text(path)).length;
    }
    assertLess(0, bytes);
    assertLess(bytes, 10_500);
  });
});

import { press } from "../../support/forms_in_pages.ts";
import { usePortal } from "../../support/shared_portal.ts";
import { assertEquals, assertMatch, describe, it } from "../../support/std.ts";

describe("a JSON field of a described service", () => {
  const portal = usePortal({
    "site.json": { pages: true },
    "svc/kits/resource.json": {
      access: "public",
      fields: ["name", { id: "parts", type: "json", defaultVal: [] }],
      list: "api/kits",
      create: "api/kits",
    },
  }, { routes: (app) => app.all("/api/kits", (c) => c.json([])) });
  const create = async (fields) =>
    press(portal, await portal.text("/?layout=kits/new"), "Create", { name: "Net", ...fields });
  const sent = () =>
    portal.requests.filter(({ method }) => method === "POST").map(({ body }) => body);

  it("is sent as what it spells, an empty list too, and never as a slip", async () => {
    await create({ parts: "[]" });
    await create({ parts: '[{"id":9007199254740993}]' });
    assertMatch(await (await create({ parts: "[1," })).text(), /valid JSON/);
    assertEquals(sent(), [
      '{"name":"Net","parts":[]}',
      '{"name":"Net","parts":[{"id":9007199254740993}]}',
    ]);
  });
});

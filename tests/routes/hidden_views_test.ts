import { DocumentCache } from "../../core/config/documents.ts";
import { originsOf } from "../../core/layout/origins.ts";
import { settingsSchema } from "../../core/site/settings.ts";
import { layoutOf, startPortal } from "../support/portal.ts";
import { startService } from "../support/service.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../support/std.ts";

const LAYOUT = layoutOf([
  { resourceURL: "https://${lang}.open.example/a" },
  { access: "user", cols: [{ resourceURL: "https://users.example/a" }] },
  { access: ["admin"], moduleConfig: { cols: [{ URL: "https://admins.example" }] } },
]);

describe("a view that the visitor may not see", () => {
  it("leaves its origins out of the security policy, as a forbidden page does", async () => {
    await using portal = await startPortal({
      "layouts/main.json": LAYOUT,
      "layouts/closed.json": { layout: { ...LAYOUT.layout, access: "user" } },
    });
    const policyOf = async (path) =>
      (await portal.request(path)).headers.get("content-security-policy");
    assertMatch(await policyOf("/?lang=DE"), /^default-src 'self' https:\/\/de.open.example;/);
    assertMatch(await policyOf("/?layout=closed"), /^default-src 'self';/);
  });

  it("has its origins admitted for those who may", () => {
    const document = new DocumentCache({ settings: settingsSchema.parse({}) })
      .get("main.json", JSON.stringify(LAYOUT));
    const originsFor = (...roles) => originsOf(document, "EN", { id: "a", name: "A", roles });
    assertEquals(originsFor(), ["https://en.open.example", "https://users.example"]);
    assertEquals(originsFor("admin"), [...originsFor(), "https://admins.example"]);
  });

  it("is held back from an upstream's layout however its rule is spelt", async () => {
    for (const key of ["access", "accesss", "axcess", "\\u0061ccess"]) {
      const text = `{"layout":{"rows":[{"title":"Open"},{"title":"SECRET","${key}":"user"}]}}`;
      await using service = startService(() => new Response(text));
      await using portal = await startPortal({
        "site.json": { upstreams: { "/": { url: service.url } } },
      });
      const served = await portal.text("/svc/layout/main/structure");
      assertMatch(served, /Open/);
      assertNotMatch(served, /SECRET/);
    }
  });
});

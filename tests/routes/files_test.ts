import { join } from "node:path";
import { afterAll, assertEquals, assertMatch, beforeAll, describe, it } from "../support/std.ts";
import { tempFolder } from "../support/folder.ts";
import { layoutOf, startPortal } from "../support/portal.ts";

describe("a site's files", () => {
  let portal, outside;
  beforeAll(async () => {
    outside = tempFolder({
      "secret.txt": "SECRET",
      "page.json": layoutOf([], { title: "SECRET" }),
    });
    portal = await startPortal({
      "site.json": "{ /* SECRET */ }",
      "layouts/main.json": layoutOf([]),
      "layouts/shop/orders.json": layoutOf([], { title: "Orders" }),
      "svc/pets/pong-form.json": '\ufeff{ "label": "Pets", // loose\n }',
      "svc/pets/pong-table": { cols: [] },
      "svc/pets/index.php": "<?php SECRET",
      "svc/pets/handler": "<?php SECRET",
      "svc/pets/server.js": "SECRET",
      "svc/pets/.env": "SECRET",
      "static/hello.txt": "Hello",
      "static/.git/config": "SECRET",
      "static/code.ts": "SECRET",
      "data/notes.txt": "SECRET",
      "i18n/DE.json": { Pets: "Tiere" },
    });
    const link = (target, name) => Deno.symlinkSync(target, join(portal.site.path, name));
    link(join(outside.path, "secret.txt"), "static/out.txt");
    link(outside.path, "svc/out");
    link("../site.json", "static/settings.json");
    link(outside.path, "layouts/out");
    link("../data", "static/kept");
    link("../site.json", "i18n/FR.json");
    link("../site.json", "layouts/settings.json");
    link("circle", "static/circle");
    link("hello.txt", "static/alias.txt");
  });
  afterAll(async () => {
    await portal[Symbol.asyncDispose]();
    outside[Symbol.dispose]();
  });

  const json = async (path) => (await portal.request(path)).json();

  it("serves pages at / and /index.html, and a health check", async () => {
    assertMatch(await portal.text("/index.html?layout=shop/orders"), /<title>Orders<\/title>/);
    assertMatch(await portal.text("/"), /<title>Test<\/title>/);
    assertEquals(await portal.text("/healthz"), "ok");
  });

  it("serves layouts and definitions as strict JSON, with or without the ending", async () => {
    assertEquals(
      await json("/svc/layout/shop/orders/structure"),
      layoutOf([], { title: "Orders" }),
    );
    assertEquals(await json("/svc/pets/pong-form"), { label: "Pets" });
    assertEquals(await json("/svc/pets//pong-table"), { cols: [] });
    assertEquals(await json("/i18n/DE.json"), { Pets: "Tiere" });
  });

  it("serves static files from the base, and 304 for one that the browser has", async () => {
    const response = await portal.request("/alias.txt");
    assertEquals([await response.text(), response.headers.get("x-content-type-options")], [
      "Hello",
      "nosniff",
    ]);
    const again = await portal.request("/hello.txt", {
      headers: { "if-none-match": response.headers.get("etag") },
    });
    assertEquals(again.status, 304);
  });

  it("serves nothing else, by any spelling or link", async () => {
    const paths = `/site.json /data/notes.txt /svc/pets/index.php /svc/pets/ /svc/pets/handler
      /svc/pets/server.js /svc/pets/.env /svc/pets/%2eenv /.git/config /code.ts /out.txt /settings.json
      /svc/out/secret.txt /svc/..%2fsite.json /svc/%2e%2e/site.json /..%5csite.json /svc/%00 /%E0%A4%A
      /kept/notes.txt /i18n/FR.json /circle /svc/layout/out/page/structure /?layout=out/page
      /?layout=settings /?layout=../site /svc/%252e%252e/site.json /svc/..;/site.json
      /%c0%ae%c0%ae/site.json /_topspin/assets/..%2f..%2fsite.json
      /layouts/main.json /svc/layout/..%2fsite/structure /hello.txt/x /${"x".repeat(5000)}`.split(
      /\s+/,
    );
    for (const path of paths) {
      const response = await portal.request(path);
      assertEquals(
        [response.status, (await response.text()).includes("SECRET")],
        [404, false],
        path,
      );
    }
  });

  it("says that a file cannot be written to", async () => {
    assertEquals((await portal.request("/svc/pets/pong-table", { method: "POST" })).status, 405);
  });

  it("serves assets compressed and for good", async () => {
    portal.site.write("layouts/lively.json", layoutOf([{ callback: "void 0" }]));
    const [url] = (await portal.text("/?layout=lively")).match(/\/_topspin\/assets\/[^"]+/);
    const { headers } = await portal.request(url, { headers: { "accept-encoding": "gzip, br" } });
    assertEquals(headers.get("content-encoding"), "br");
    assertMatch(headers.get("cache-control"), /immutable/);
  });
});

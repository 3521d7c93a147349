import { eventually } from "../../support/browser.ts";
import { layoutOf, startPortal } from "../../support/portal.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../../support/std.ts";

const guarded = (resourceURL, more = {}) => ({ resourceURL, access: ["admin"], ...more });

async function assertStatuses(portal, status, paths) {
  for (const path of paths) assertEquals((await portal.request(path)).status, status, path);
}

describe("a resource that only guarded views show", () => {
  it("is refused in every spelling", async () => {
    await using portal = await startPortal({
      "layouts/a/b.json": layoutOf([
        { cols: [guarded("pay/", { headerURL: "notes/top.html" }), guarded("svc/Ärzte")] },
        guarded("svc/one/index.html"),
        guarded("svc/orders/${get.id}"),
      ]),
      "svc/layout/old/structure": layoutOf([{ resourceUrl: "svc/old" }], { access: "user" }),
      "svc/pay/index.html": "x",
      "svc/pay/pong-table.json": {},
      "svc/one/index.html": "x",
      "svc/old.json": {},
      "svc/orders/1.json": {},
      "svc/Ärzte/collection.json": { fields: ["name"] },
      "static/notes/top.html": "x",
      "svc/payments/index.html": "x",
    });
    await assertStatuses(portal, 401, [
      ...["/svc/pay", "/svc//pay/", "/svc/%70ay/index.html", "/svc/pay/pong-table", "/svc/one"],
      ...["/svc/old", "/svc/old.json", "/svc/orders/1", "/svc/ärzte/rows", "/notes/top.html"],
    ]);
    await assertStatuses(portal, 200, ["/svc/payments"]);
  });

  it("is open once an open view shows it, or its own rule says so", async () => {
    await using portal = await startPortal({
      "layouts/admin.json": layoutOf([guarded("a"), guarded("b"), guarded("c")]),
      "layouts/main.json": layoutOf([{ resourceURL: "a" }, { resourceURL: "svc/b/open" }]),
      "svc/a/index.html": "x",
      "svc/b/index.html": "x",
      "svc/b/open.html": "x",
      "svc/c/collection.json": { access: "public", fields: ["name"] },
    });
    await assertStatuses(portal, 200, ["/svc/a", "/svc/b/open", "/svc/c/rows"]);
    await assertStatuses(portal, 401, ["/svc/b"]);
  });

  it("stays guarded while its layout is broken, and follows a change", async () => {
    await using portal = await startPortal({
      "layouts/a.json": layoutOf([guarded("a")]),
      "layouts/b.json": JSON.stringify(layoutOf([guarded("b")])).slice(0, -2),
      "layouts/c.json": layoutOf([]),
      "layouts/deep.json": "[".repeat(100_000),
      ...Object.fromEntries(["a", "b", "c"].map((name) => [`svc/${name}.html`, "x"])),
    });
    await assertStatuses(portal, 200, ["/svc/c"]);
    const write = (name, text) => Deno.writeTextFileSync(`${portal.site.path}/${name}`, text);
    write("layouts/a.json", "{");
    write("layouts/c.json", JSON.stringify(layoutOf([guarded("c")])));
    await eventually(() => assertStatuses(portal, 401, ["/svc/c"]));
    await assertStatuses(portal, 401, ["/svc/a", "/svc/b"]);
  });
});

describe("a rule that is misspelt, misplaced or unreadable", () => {
  it("is an error, and opens nothing", async () => {
    const view = { title: "Payroll", resourceURL: "pay" };
    await using portal = await startPortal({
      "layouts/misspelt.json": layoutOf([{ ...view, acess: ["admin"] }]),
      "layouts/misplaced.json": { access: ["admin"], ...layoutOf([view]) },
      "layouts/unreadable.json": layoutOf([{ ...view, access: "admin" }]),
      "svc/pay.html": "Payroll",
    });
    for (const name of ["misspelt", "misplaced", "unreadable"]) {
      const page = await portal.text(`/?layout=${name}`);
      assertMatch(page, /would guard nothing|a list of roles/);
      assertNotMatch(page + await portal.text(`/svc/layout/${name}/structure`), /Payroll/);
    }
    await assertStatuses(portal, 401, ["/svc/pay"]);
  });
});

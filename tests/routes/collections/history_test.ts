import { openDatabase } from "../../../core/store/engines/open.ts";
import { describeOnBothDatabases } from "../../support/collections.ts";
import { collectionFiles, SHOP, shopFiles } from "../../support/shop.ts";
import { assert, assertEquals, it } from "../../support/std.ts";

const ADA = { "test-user": "ada", "test-roles": "" };
const kept = (name, history = true) => ({ [name]: { ...SHOP[name], history } });
const undoOf = ({ headers }) => headers.get("topspin-undo");
const upload = (text) => {
  const form = new FormData();
  form.set("scan", new File([text], `${text}.txt`));
  return form;
};
const NOTES = (history) =>
  collectionFiles({
    notes: {
      key: "code",
      history,
      fields: ["code", "text", { id: "scan", type: "file" }, { id: "changed", auto: "updated" }],
    },
  });

/** Runs a statement behind the portal's back. */
async function inDatabase({ site }, statement) {
  const database = await openDatabase(site);
  try {
    return await database.transaction((query) => query(statement));
  } finally {
    await database.close();
  }
}

const leftovers = async (instance) =>
  (await inDatabase(
    instance,
    "SELECT record_key FROM topspin_history UNION ALL SELECT record_key FROM topspin_files",
  )).length;

describeOnBothDatabases("A record's history", (newSite) => {
  it("has who changed what and when, and nothing of a write that failed", async () => {
    await using site = await newSite(shopFiles(kept("orders")));
    const { get, send } = await site.open();
    const start = new Date().toJSON();
    await send(
      "PATCH /svc/orders/rows/1",
      { customer: 2, note: "By the gate", freight: null },
      ADA,
    );
    await send("PATCH /svc/orders/rows/1", { customer: 2 }, ADA);
    await send("PATCH /svc/orders/rows/1", { customer: 9 }, ADA);
    const [{ at, revision: _, ...change }, first, ...more] = await get(
      "/svc/orders/rows/1/_history?_titles=1",
    );
    assert(at >= start);
    assertEquals([change, first.action, first.user, more], [
      {
        user: { id: "ada", name: "ADA" },
        action: "change",
        changes: {
          customer: { from: 1, to: 2, fromTitle: "Zofia", toTitle: "Łucja Nowak" },
          freight: { from: 0.2, to: null },
        },
      },
      "import",
      null,
      [],
    ]);
    assertEquals((await send("GET /svc/lines/rows/1/_history")).status, 404);
  });

  it("brings back an earlier state with its file, also after a field is renamed", async () => {
    await using site = await newSite(NOTES(true));
    const before = await site.open();
    await before.send("POST /svc/notes", { code: "a", text: "one" });
    await before.send("PATCH /svc/notes/rows/a", upload("first"));
    await before.send("PATCH /svc/notes/rows/a", upload("second"));
    await before.send("PATCH /svc/notes/rows/a", { text: "two" });
    const fields = ["code", { id: "words", renamedFrom: "text" }, { id: "scan", type: "file" }];
    site.write("svc/notes/collection.json", { key: "code", history: true, fields });
    const { app, get, send } = await site.open();
    const { revision } = (await get("/svc/notes/rows/a/_history")).at(-2);
    const { body } = await send(`POST /svc/notes/rows/a/_history/${revision}`);
    assertEquals([body.words, await (await app.request(body.scan.url)).text()], ["one", "first"]);
    const [latest] = await get("/svc/notes/rows/a/_history?_limit=1");
    assertEquals([latest.action, latest.changes.words], ["restore", { from: "two", to: "one" }]);
    assertEquals((await send("POST /svc/notes/rows/a/_history/999")).status, 404);
  });

  it("is not handed on to the next record with that key", async () => {
    await using site = await newSite(NOTES(true));
    const { get, send } = await site.open();
    await send("POST /svc/notes", { code: "a", text: "old" });
    const undo = undoOf(await send("DELETE /svc/notes/rows/a"));
    await send("POST /svc/notes", { code: "a", text: "new" });
    const texts = async () =>
      (await get("/svc/notes/rows/a/_history")).map((
        { action, changes },
      ) => [action, changes.text?.to]);
    assertEquals(await texts(), [["create", "new"]]);
    assertEquals((await send(`POST ${undo}`)).status, 409);
    await send("DELETE /svc/notes/rows/a");
    await send(`POST ${undo}`);
    assertEquals(await texts(), [["restore", undefined], ["delete", null], ["create", "old"]]);
  });
});

describeOnBothDatabases("A deleted record", (newSite) => {
  const everything = ({ send }) =>
    Promise.all(
      Object.keys(SHOP).map(async (name) => {
        const { body, headers } = await send(`GET /svc/${name}`);
        return [body, headers.get("x-total-count")];
      }),
    );

  it("comes back with what it took along and what it cleared, once", async () => {
    await using site = await newSite(
      shopFiles({ ...kept("orders"), ...kept("tags"), ...kept("products") }),
    );
    const instance = await site.open();
    const { get, send } = instance;
    const before = await everything(instance);
    const undos = [];
    for (const record of ["orders/rows/2", "tags/rows/r", "products/rows/2"]) {
      undos.push(undoOf(await send(`DELETE /svc/${record}`, undefined, ADA)));
    }
    const [{ revision, key, title, user, record }] = await get("/svc/orders/_deleted");
    assertEquals([`/svc/orders/_deleted/${revision}`, key, title, user.id, record.customer], [
      undos[0],
      2,
      "Order 2",
      "ada",
      2,
    ]);
    const tooEarly = await send(`POST ${undos[0]}`);
    assertEquals([tooEarly.status, tooEarly.body.error], [
      409,
      "Nothing was restored. A record that it refers to is gone: Product",
    ]);
    for (const undo of undos.reverse()) assertEquals((await send(`POST ${undo}`)).status, 200);
    assertEquals(await everything(instance), before);
    assertEquals([(await send(`POST ${undos[0]}`)).status, await get("/svc/orders/_deleted")], [
      404,
      [],
    ]);
    assertEquals((await get("/svc/products?_is.tags=r&_q=vol")).length, 1);
  });

  it("can be purged with its history and files, by those who may", async () => {
    await using site = await newSite(NOTES({ purge: ["boss"] }));
    const instance = await site.open();
    const { send } = instance;
    await send("POST /svc/notes", { code: "a" });
    for (const text of ["first", "second"]) await send("PATCH /svc/notes/rows/a", upload(text));
    const deleted = undoOf(await send("DELETE /svc/notes/rows/a"));
    assertEquals([
      (await send(`DELETE ${deleted}`, undefined, ADA)).status,
      await leftovers(instance),
    ], [403, 6]);
    assertEquals(
      (await send(`DELETE ${deleted}`, undefined, { "test-roles": "boss" })).status,
      200,
    );
    assertEquals([(await send(`POST ${deleted}`)).status, await leftovers(instance)], [404, 0]);
  });

  it("is kept for as many days as is set, and so are changes", async () => {
    await using site = await newSite(NOTES({ days: 30 }));
    const instance = await site.open();
    const { app, get, send } = instance;
    for (const code of ["a", "b"]) {
      await send("POST /svc/notes", { code });
      for (const text of ["first", "second"]) {
        await send(`PATCH /svc/notes/rows/${code}`, upload(text));
      }
    }
    await send("DELETE /svc/notes/rows/b");
    const then = new Date(Date.now() - 31 * 24 * 3600_000).toJSON();
    await inDatabase(instance, `UPDATE topspin_history SET at = '${then}'`);
    await inDatabase(
      instance,
      `UPDATE topspin_files SET released = '${then}' WHERE released IS NOT NULL`,
    );
    assertEquals([await get("/svc/notes/_deleted"), await get("/svc/notes/rows/a/_history")], [
      [],
      [],
    ]);
    const { body } = await send("PATCH /svc/notes/rows/a", { text: "now" });
    assertEquals([await leftovers(instance), await (await app.request(body.scan.url)).text()], [
      2,
      "second",
    ]);
  });

  it("leaves nothing behind without history", async () => {
    await using site = await newSite(NOTES(false));
    const instance = await site.open();
    await instance.send("POST /svc/notes", { code: "a" });
    for (const text of ["first", "second"]) {
      await instance.send("PATCH /svc/notes/rows/a", upload(text));
    }
    assertEquals(await leftovers(instance), 1);
    assertEquals([
      undoOf(await instance.send("DELETE /svc/notes/rows/a")),
      await leftovers(instance),
    ], [null, 0]);
  });
});

import { openDatabase } from "../../../core/store/engines/open.ts";
import { describeOnBothDatabases } from "../../support/collections.ts";
import { assertEquals, assertNotMatch, it } from "../../support/std.ts";

const as = (roles) => ({ "test-roles": roles });
const files = (collections) =>
  Object.fromEntries(
    Object.entries(collections).map((
      [name, keys],
    ) => [`svc/${name}/collection.json`, { access: "public", ...keys }]),
  );

describeOnBothDatabases("What one right does not bring with it", (newSite) => {
  it("is reading, for someone who may only write", async () => {
    const access = { read: ["manager"], write: "public" };
    await using site = await newSite(files({ mail: { access, history: true, fields: ["text"] } }));
    const { send } = await site.open();
    assertEquals((await send("POST /svc/mail", { text: "Private" })).body, {
      id: 1,
      text: "Private",
    });
    const seen = { "topspin-seen": encodeURIComponent('{"text":"A guess"}') };
    assertEquals((await send("PATCH /svc/mail/rows/1", {}, seen)).body, { id: 1 });
    assertEquals((await send("POST /svc/mail/_batch", [{ method: "PATCH", key: 1 }])).body, [{
      id: 1,
    }]);
    const deleted = await send("DELETE /svc/mail/rows/1");
    const undone = await send(`POST ${deleted.headers.get("topspin-undo")}`);
    assertEquals([deleted.body, undone.body], [{ id: 1 }, { id: 1 }]);
  });

  it("is purging or clearing what hangs on a deleted record", async () => {
    await using site = await newSite(files({
      clients: { history: true, fields: ["name"] },
      contracts: {
        history: { purge: ["admin"] },
        fields: [
          { id: "client", to: "clients", onDelete: "cascade" },
          {
            id: "witness",
            to: "clients",
            onDelete: "clear",
            access: { read: "public", write: ["admin"] },
          },
        ],
      },
    }));
    const { send } = await site.open();
    for (const name of ["A", "B"]) await send("POST /svc/clients", { name });
    await send("POST /svc/contracts", { client: 1, witness: 2 }, as("admin"));
    assertEquals((await send("DELETE /svc/clients/rows/2")).status, 409);
    const purge = `DELETE ${
      (await send("DELETE /svc/clients/rows/1")).headers.get("topspin-undo")
    }`;
    assertEquals([(await send(purge)).status, (await send(purge, undefined, as("admin"))).status], [
      403,
      200,
    ]);
  });

  it("is a hidden creator's name, in the history", async () => {
    const fields = ["text", { id: "author", auto: "creator", access: ["manager"] }];
    await using site = await newSite(files({ tips: { history: true, fields } }));
    const { send } = await site.open();
    await send("POST /svc/tips", { text: "Hi" }, as(""));
    const userFor = async (roles) =>
      (await send("GET /svc/tips/rows/1/_history", undefined, as(roles))).body[0].user;
    assertEquals([await userFor(""), await userFor("manager")], [null, { id: "u", name: "U" }]);
  });

  it("is a file, by naming it in JSON", async () => {
    await using site = await newSite(
      files({ scans: { fields: ["text", { id: "scan", type: "file" }] } }),
    );
    const { send } = await site.open();
    await send("POST /svc/scans", { text: "Hi" });
    assertEquals(
      (await send("PATCH /svc/scans/rows/1", { scan: { name: "new.pdf" } })).status,
      422,
    );
  });
});

describeOnBothDatabases("A history, when the fields change", (newSite) => {
  it("forgets a dropped field, and gives an undone record a new default", async () => {
    await using site = await newSite(
      files({ staff: { history: true, fields: ["name", "salary"] } }),
    );
    const before = await site.open();
    await before.send("POST /svc/staff", { name: "Ada", salary: "Plenty" });
    const undo = (await before.send("DELETE /svc/staff/rows/1")).headers.get("topspin-undo");
    await before.close();
    const fields = ["name", { id: "status", required: true, defaultVal: "open" }];
    site.write("svc/staff/collection.json", {
      access: "public",
      history: true,
      fields,
      drop: ["salary"],
    });
    const after = await site.open();
    assertEquals((await after.send(`POST ${undo}`)).body, { id: 1, name: "Ada", status: "open" });
    const database = await openDatabase(after.site);
    const entries = await database.query("SELECT old_values, new_values FROM topspin_history")
      .finally(() => database.close());
    assertEquals(entries.length, 3);
    assertNotMatch(JSON.stringify(entries), /Plenty/);
  });
});

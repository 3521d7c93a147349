import { describeOnBothDatabases } from "../../support/collections.ts";
import { collectionFiles } from "../../support/shop.ts";
import { assert, assertEquals, assertMatch, it } from "../../support/std.ts";

const R = "/svc/docs";
const PNG = new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0xff]);
const FILES = {
  "site.json": { limits: { requestBytes: 5000 } },
  ...collectionFiles({
    docs: {
      fields: [
        "name",
        { id: "paper", type: "file", maxBytes: 2048 },
        { id: "photo", type: "image" },
        { id: "extra", type: "json" },
        { id: "count", type: "integer" },
        { id: "created", auto: "created" },
        { id: "changed", auto: "updated" },
      ],
    },
  }),
};

function formOf(values) {
  const form = new FormData();
  for (const [name, value] of Object.entries(values)) form.set(name, value);
  return form;
}

describeOnBothDatabases("A file in a record", (newSite) => {
  it("comes back to the byte, stays when sent back, and goes when emptied", async () => {
    await using site = await newSite(FILES);
    const { app, send } = await site.open();
    const { body: record } = await send(
      `POST ${R}`,
      formOf({ photo: new File([PNG], "C:\\me\\Grüße.png") }),
    );
    const { url, ...photo } = record.photo;
    assertEquals(photo, { name: "Grüße.png", type: "image/png", size: 10 });
    const reply = await app.request(url);
    assertEquals([new Uint8Array(await reply.arrayBuffer()), reply.headers.get("content-type")], [
      PNG,
      "image/png",
    ]);
    assertEquals(
      (await app.request(url, { headers: { "if-none-match": reply.headers.get("etag") } })).status,
      304,
    );
    for (
      const body of [
        record,
        {},
        formOf({ photo: JSON.stringify(record.photo) }),
        formOf({ photo: new File([], "") }),
      ]
    ) {
      assertEquals((await send(`PUT ${R}/rows/1`, body)).body, record);
    }
    assertEquals((await send(`POST ${R}`, { photo: record.photo })).body.errors, {
      photo: "Choose a file",
    });
    assertEquals((await send(`PATCH ${R}/rows/1`, { photo: null })).body.photo, null);
    assertEquals((await send(`GET ${url}`)).status, 404);
  });

  it("is never served as something that could run", async () => {
    await using site = await newSite(FILES);
    const { app, send } = await site.open();
    for (const type of ["text/html", "image/svg+xml", "text/javascript", "image/png"]) {
      const file = new File(["<script>alert(1)</script>"], "a'; b.html", { type });
      const { headers, body } = await app.request(
        (await send(`POST ${R}`, formOf({ paper: file }))).body.paper.url,
      );
      await body.cancel();
      assertEquals(headers.get("content-type"), "application/octet-stream");
      assertEquals(
        headers.get("content-disposition"),
        "attachment; filename*=UTF-8''a%27%3B%20b.html",
      );
      assertMatch(headers.get("content-security-policy"), /sandbox/);
      assertMatch(
        (await send(`POST ${R}`, formOf({ photo: file }))).body.errors.photo,
        /^Choose a picture/,
      );
    }
  });

  it("has a limit, as have the texts and numbers beside it", async () => {
    await using site = await newSite(FILES);
    const { get, send } = await site.open();
    const large = await send(`POST ${R}`, formOf({ paper: new File([new Uint8Array(2049)], "a") }));
    assertEquals([large.status, large.body.errors], [422, {
      paper: "Choose a file of at most 2 kB",
    }]);
    assertEquals((await send(`POST ${R}`, formOf({ name: "x".repeat(5001) }))).status, 413);
    const parts = '--b\r\ncontent-disposition: form-data; name=""\r\n\r\n\r\n'.repeat(10_001) +
      "--b--";
    assertEquals(
      (await send(`POST ${R}`, parts, { "content-type": "multipart/form-data; boundary=b" }))
        .status,
      400,
    );
    for (const field of ["name", "count", "extra"]) {
      const { body } = await send(`POST ${R}`, `{"${field}":${"9".repeat(100_000)}}`, {
        "content-type": "application/json",
      });
      assertEquals(body.errors, { [field]: "Enter a number with fewer digits" });
    }
    assertEquals(await get(R), []);
  });
});

describeOnBothDatabases("Automatic times", (newSite) => {
  it("are set by the server alone, and move only with a change", async () => {
    await using site = await newSite(FILES);
    const { send } = await site.open();
    const start = new Date().toJSON();
    const { body: first } = await send(`POST ${R}`, { name: "a", created: "2000-01-01T00:00:00Z" });
    assert(first.created >= start && first.changed === first.created);
    while (new Date().toJSON() === first.changed) {
      await new Promise((resolve) => setTimeout(resolve));
    }
    assertEquals(
      (await send(`PATCH ${R}/rows/1`, { name: "a", changed: "2000-01-01T00:00:00Z" })).body,
      first,
    );
    const { body: second } = await send(`PUT ${R}/rows/1`, { name: "b" });
    assert(second.created === first.created && second.changed > first.changed);
  });
});

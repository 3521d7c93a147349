import { describeOnBothDatabases, seenHeader } from "../../support/collections.ts";
import { assert, assertEquals, assertStringIncludes, it } from "../../support/std.ts";

const R = "/svc/people";
const ada = { id: 1, name: "Ada", email: "ada@example.com", age: 36, member: false };
const people = (definition = {}, seed = [ada]) => ({
  "svc/people/seed.json": seed,
  "svc/people/collection.json": {
    seed: "seed.json",
    fields: [
      { id: "name", required: true },
      { id: "email", type: "email", unique: true },
      { id: "age", type: "integer", min: 0 },
      { id: "member", type: "checkbox" },
    ],
    ...definition,
  },
});

describeOnBothDatabases("A collection's records", (newSite) => {
  it("are read by a key in the query or in the path", async () => {
    await using site = await newSite(people({ dataURL: "webdata" }));
    const { get, send } = await site.open();
    for (const path of ["?id=1", "/?id=1", "/webdata/1"]) assertEquals(await get(R + path), ada);
    for (const path of ["", "/", "/webdata"]) assertEquals(await get(R + path), [ada]);
    for (const path of ["?id=2", "/webdata/x", "/webdata/%00", `/webdata/${"9".repeat(30)}`]) {
      assertEquals((await send(`GET ${R}${path}`)).status, 404);
    }
    assertEquals((await send(`GET ${R}/rows`)).status, 418);
  });

  it("are created from JSON and from forms, and numbered without reusing a key", async () => {
    await using site = await newSite(people());
    const { send } = await site.open();
    const created = await send(
      `POST ${R}`,
      new URLSearchParams("id=&name=Bo&email=&age=12&member=on"),
    );
    assertEquals(created.status, 201);
    assertEquals(created.body, { id: 2, name: "Bo", email: null, age: 12, member: true });
    await send(`DELETE ${R}/rows/2`);
    const multipart = new FormData();
    multipart.set("name", "Cy");
    assertEquals((await send(`POST ${R}`, multipart)).body.id, 3);
    assertEquals((await send(`POST ${R}`, { id: 0, name: "Zero" })).body.id, 0);
    assertEquals((await send(`POST ${R}`, { id: 10, name: "Ten" })).body.id, 10);
    assertEquals((await send(`POST ${R}`, { name: "Next" })).body.id, 11);
  });

  it("are never overwritten by a create, and keep unique fields unique", async () => {
    await using site = await newSite(people());
    const { send, get } = await site.open();
    const sameKey = await send(`POST ${R}`, { id: "1", name: "Eve" });
    assertEquals([sameKey.status, Object.keys(sameKey.body.errors)], [409, ["id"]]);
    const { body: { id } } = await send(`POST ${R}`, { name: "Eve" });
    const sameEmail = await send(`PATCH ${R}`, { id, email: ` ${ada.email}` });
    assertEquals([sameEmail.status, Object.keys(sameEmail.body.errors)], [409, ["email"]]);
    assertEquals((await send(`PUT ${R}`, ada)).status, 200);
    assertEquals(await get(`${R}?id=1`), ada);
  });

  it("are refused with a message for each field at fault", async () => {
    await using site = await newSite(people());
    const { send, get } = await site.open();
    const { status, body } = await send(`POST ${R}`, { email: "x", age: -1, nmae: "Bo", note: "" });
    assertEquals(status, 422);
    assertEquals(body.errors, {
      name: "Fill in this field",
      email: "Enter an email address, such as name@example.com",
      age: "Enter at least 0",
      nmae: 'There is no such field to store this in. Did you mean "name"?',
    });
    assertStringIncludes(body.error, "Name, Email, Age");
    assertEquals(await get(R), [ada]);
  });

  it("are changed in part by PATCH and an edited cell, and replaced by PUT", async () => {
    await using site = await newSite(people());
    const { send, get } = await site.open();
    await send(`POST ${R}/rows`, { id: 1, age: "37" });
    await send(`PATCH ${R}/rows/1`, { member: true });
    assertEquals(await get(`${R}?id=1`), { ...ada, age: 37, member: true });
    await send(`PUT ${R}?id=1`, { name: "A" });
    assertEquals(await get(`${R}?id=1`), {
      id: 1,
      name: "A",
      email: null,
      age: null,
      member: false,
    });
    assertEquals((await send(`PATCH ${R}/rows/1`, { id: 2 })).status, 422);
    assertEquals((await send(`POST ${R}/rows`, { id: 9, age: 1 })).status, 404);
  });

  it("are deleted by a key in the query, the path, the body or a row button", async () => {
    await using site = await newSite(
      people({}, ["a", "b", "c", "d", "e"].map((name) => ({ name }))),
    );
    const { send, get } = await site.open();
    await send(`DELETE ${R}?id=1&name=ignored`);
    await send(`DELETE ${R}/rows/2`);
    await send(`DELETE ${R}`, new URLSearchParams("id=3"));
    await send(`DELETE ${R}/remove?rowId=4&id=4`);
    assertEquals((await get(R)).map(({ id }) => id), [5]);
    assertEquals((await send(`DELETE ${R}/rows/2`)).status, 404);
    assertEquals((await send(`GET ${R}`)).headers.get("x-total-count"), "1");
  });

  it("need a key for every write but a create", async () => {
    await using site = await newSite(people());
    const { send, get } = await site.open();
    for (const line of ["PUT ", "PATCH ?id=", "DELETE ", "DELETE /rows/", "POST /rows"]) {
      assertEquals(
        (await send(line.replace(" ", ` ${R}`), { id: "", name: "X" })).status,
        400,
        line,
      );
    }
    assertEquals(await get(R), [ada]);
  });

  it("tell the second writer, on every kind of write, and stay as the first left them", async () => {
    await using site = await newSite(people());
    const { send, get } = await site.open();
    const seen = seenHeader({ name: "Ada", age: "36", member: "", notAField: 1 });
    assertEquals((await send(`POST ${R}/rows`, { id: 1, name: "First" }, seen)).status, 200);
    for (const line of [`POST ${R}/rows`, `PATCH ${R}`, `PUT ${R}`, `DELETE ${R}`]) {
      const { status, body } = await send(line, { id: 1, name: "Second" }, seen);
      assertEquals([status, body.current], [409, { ...ada, name: "First" }]);
      assertEquals(body.errors, { name: 'Someone else changed this to "First"' });
    }
    assertEquals((await get(`${R}?id=1`)).name, "First");
  });

  it("let exactly one of many simultaneous writers of a value win, across instances", async () => {
    await using site = await newSite(people());
    const instances = [await site.open(), await site.open()];
    const statuses = (line, body, headers?) =>
      Promise.all(
        Array.from({ length: 20 }, async (_, i) =>
          (await instances[i % 2].send(line, body(i), headers)).status),
      )
        .then((all) =>
          all.sort()
        );
    const edits = await statuses(
      `POST ${R}/rows`,
      (age) => ({ id: 1, age }),
      seenHeader({ age: 36 }),
    );
    assertEquals(edits, [200, ...Array(19).fill(409)]);
    const creates = await statuses(`POST ${R}`, () => ({ name: "Bo", email: "bo@example.com" }));
    assertEquals(creates, [201, ...Array(19).fill(409)]);
  });

  it("keep integers beyond 2^53 exact", async () => {
    const [high, low] = [9007199254740993n, 9007199254740992n];
    await using site = await newSite(people({}, []));
    const { send, get } = await site.open();
    for (const id of [high, low, 2n ** 63n - 1n]) {
      await send(`POST ${R}`, { id, name: "N", age: id });
    }
    await send(`DELETE ${R}?id=${high}`);
    assertEquals((await get(R)).map(({ id, age }) => [id, age]), [[low, low], [
      2n ** 63n - 1n,
      2n ** 63n - 1n,
    ]]);
    assertEquals((await send(`POST ${R}`, { name: "Still numbered" })).body.id, 1);
    assertEquals((await send(`POST ${R}`, { id: 2n ** 63n, name: "N" })).status, 422);
  });

  it("keep any field name and any text as data", async () => {
    const ids = ["__proto__", "constructor", "Name", "name", 'a"?; --', "Omgång", "x".repeat(90)];
    await using site = await newSite(people({ key: "name", fields: [...ids, "address.city"] }, []));
    const { send, get } = await site.open();
    const text = `a/b %2F'?"; DROP TABLE x; $1 😀`;
    const record = { ...Object.fromEntries(ids.map((id) => [id, text])), address: { city: "Ulm" } };
    const headers = { "content-type": "application/json" };
    assertEquals((await send(`POST ${R}`, JSON.stringify(record), headers)).status, 201);
    const stored = await get(`${R}/rows/${encodeURIComponent(text)}`);
    assertEquals(stored, record);
    assert(Object.hasOwn(stored, "__proto__"));
    const moved = await send(`POST ${R}/rows`, { name: text, "address.city": "Bonn" });
    assertEquals(moved.body.address, { city: "Bonn" });
  });

  it("round-trip every type", async () => {
    const fields = [
      { id: "price", type: "number" },
      { id: "day", type: "date" },
      { id: "tags", options: ["a", "b"], multiple: true },
      { id: "more", type: "json" },
      { id: "size", options: ["S", "M"], defaultVal: "M" },
    ];
    await using site = await newSite(people({ fields }, []));
    const { send } = await site.open();
    const values = {
      price: 0.1 + 0.2,
      day: "2020-08-02",
      tags: ["b", "a"],
      more: [{ n: 2n ** 60n }],
    };
    assertEquals((await send(`POST ${R}`, values)).body, { id: 1, size: "M", ...values });
    const form = new URLSearchParams('price=1e21&day=&tags[]=a&more={"a":1}&size=');
    assertEquals((await send(`POST ${R}`, form)).body, {
      id: 2,
      price: 1e21,
      day: null,
      tags: ["a"],
      more: { a: 1 },
      size: null,
    });
  });

  it("are not touched by a request that cannot be read", async () => {
    await using site = await newSite(people());
    const { send, get } = await site.open();
    const statusOf = async (body, headers) =>
      (await send(`PATCH ${R}/rows/1`, body, headers)).status;
    assertEquals(await statusOf("{", { "content-type": "application/json" }), 400);
    assertEquals(await statusOf([]), 400);
    assertEquals(await statusOf("x", { "content-type": "multipart/form-data; boundary=b" }), 400);
    assertEquals(await statusOf('{"age":1}'), 415);
    assertEquals(await statusOf({ age: 1 }, { "topspin-seen": "%" }), 400);
    assertEquals(await statusOf({ name: "a\0b" }), 422);
    assertEquals(await get(R), [ada]);
  });
});

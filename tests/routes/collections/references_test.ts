import { SetupError } from "../../../core/config/problem.ts";
import { changeEvents, describeOnBothDatabases } from "../../support/collections.ts";
import { collectionFiles, idsOf, shopFiles } from "../../support/shop.ts";
import { assert, assertEquals, assertRejects, it } from "../../support/std.ts";

describeOnBothDatabases("References", (newSite) => {
  it("hold keys, and bring titles when asked", async () => {
    await using site = await newSite(shopFiles());
    const { get } = await site.open();
    assertEquals(await get("/svc/products/rows/1?_titles=1"), {
      id: 1,
      name: "Vol 10",
      price: 0.1,
      tags: ["r", "n"],
      successor: 2,
      _title: "Vol 10",
      _titles: { tags: ["Rare", "New"], successor: "Vol 2" },
    });
    const [, , line] = await get("/svc/lines/rows?_titles=1");
    assertEquals([line._title, line._titles], ["2 × Vol 2", {
      order: "Order 2",
      product: "Vol 2",
    }]);
    assertEquals((await get("/svc/products/rows/2?_titles=1"))._titles.successor, null);
  });

  it("are filtered by key, and searched and sorted by title", async () => {
    await using site = await newSite(shopFiles());
    const { get, send } = await site.open();
    const expected = {
      "orders/rows?_is.customer=1": [1, 3],
      "orders/rows?_is.customer=3&_is.customer=2&_is.customer=x": [2],
      "products/rows?_is.tags=r": [1],
      "orders/rows?_sort=customer": [2, 1, 3],
      "orders/rows?_sort=customer&_order=desc&_limit=2": [3, 1],
      "lines/rows?_sort=product": [3, 1, 2],
      "lines/rows?_sort=_title&_order=desc": [2, 3, 1],
      "customers/rows?_sort=name": [2, 3, 1],
      "orders/rows?_q=lucja": [2],
      "orders/rows?_q=zofia+GATE": [1],
      "orders/rows?_q=oslo": [],
      "orders/rows?_q=order+3": [3],
      "orders/rows?_q=zo": [1, 3],
      "lines/rows?_q=Order+1+vol": [1, 2],
      "products/rows?_q=rare": [1],
      'products/rows?_q="vol"+OR+%25': [],
    };
    for (const [path, ids] of Object.entries(expected)) {
      assertEquals(idsOf(await get(`/svc/${path}`)), ids, path);
    }
    const wish = { "topspin-page": "limit=5&_q=lucja&_titles=1" };
    assertEquals((await send("GET /svc/orders/rows", undefined, wish)).body[0]._titles, {
      customer: "Łucja Nowak",
    });
    assertEquals(await get("/svc/orders/rows?_is.custmer=1"), {
      error: 'Cannot filter by "custmer": there is no such field. Did you mean "customer"?',
    });
  });

  it("put rows without one first, on whichever page", async () => {
    await using site = await newSite(shopFiles());
    const { get, send } = await site.open();
    for (const order of [1, 2, 3]) await send("POST /svc/lines", { order });
    for (const [order, ids] of [["asc", [4, 5, 6, 3, 1, 2]], ["desc", [2, 1, 3, 6, 5, 4]]]) {
      for (const more of ["", "&_count=0"]) {
        const pages = [1, 2, 3].map((page) =>
          get(`/svc/lines?_sort=product&_order=${order}&_limit=2&_page=${page}${more}`)
        );
        assertEquals(idsOf((await Promise.all(pages)).flat()), ids);
      }
    }
  });

  it("refuse a key that names no record, and a set that is taken", async () => {
    await using site = await newSite(shopFiles());
    const { get, send } = await site.open();
    const gone = "There is no such record. It may have been deleted";
    const refusals = [
      ["POST /svc/orders", { customer: 9 }, 422, { customer: gone }],
      ["PATCH /svc/products/rows/2", { tags: ["r", "x"] }, 422, { tags: gone }],
      ["PATCH /svc/lines/rows/2", { product: 2 }, 409, {
        order: "Another record has this already",
        product: "Another record has this already",
      }],
    ];
    for (const [line, values, status, errors] of refusals) {
      const reply = await send(line, values);
      assertEquals([reply.status, reply.body.errors], [status, errors]);
    }
    assertEquals([(await get("/svc/orders")).length, (await get("/svc/products/rows/2")).tags], [
      3,
      ["n"],
    ]);
    assertEquals((await send("POST /svc/products", { id: 7, successor: 7 })).status, 201);
  });

  it("refuse, cascade or clear on a delete, and say so beforehand", async () => {
    await using site = await newSite(shopFiles());
    const { get, send } = await site.open();
    const refused = await send("DELETE /svc/customers/rows/1");
    assertEquals([refused.status, refused.body.error], [
      409,
      "Nothing was deleted. These refer to it: Orders (Order 1; Order 3)",
    ]);
    assertEquals(refused.body.dependents, await get("/svc/customers/rows/1/_dependents"));
    assertEquals(await get("/svc/orders/rows/2/_dependents"), [
      {
        collection: "lines",
        label: "Lines",
        field: "order",
        effect: "cascade",
        count: 2,
        titles: ["3 × Vol 10", "2 × Vol 2"],
      },
    ]);
    assertEquals((await send("DELETE /svc/orders/rows/2")).body.total, 40.28);
    assertEquals((await send("GET /svc/lines")).headers.get("x-total-count"), "1");
    await send("DELETE /svc/tags/rows/n");
    await send("DELETE /svc/products/rows/2");
    assertEquals(await get("/svc/products"), [{
      id: 1,
      name: "Vol 10",
      price: 0.1,
      tags: ["r"],
      successor: null,
    }]);
    assertEquals(await get("/svc/products?_is.tags=n"), []);
  });

  it("may be a key themselves, and name texts, dates and long numbers, in any number", async () => {
    const days = Array.from(
      { length: 60 },
      (_, index) => new Date(Date.UTC(2026, 0, index + 1)).toJSON().slice(0, 10),
    );
    const people = days.map((_, index) => ({ code: `00${index} 'ü"`, name: `P${index}` }));
    const BIG = 9007199254740993n;
    await using site = await newSite(collectionFiles({
      "hr/days": { key: "day", fields: [{ id: "day", type: "date" }] },
      "hr/people": { key: "code", fields: ["code", "name"] },
      "hr/badges": { key: "owner", fields: [{ id: "owner", to: "people", onDelete: "cascade" }] },
      "hr/rooms": { fields: ["name"] },
      plans: {
        fields: [
          { id: "days", to: "svc/hr/days", multiple: true },
          { id: "badges", to: "hr/badges", multiple: true, onDelete: "clear" },
          { id: "where.room", to: "hr/rooms" },
        ],
      },
    }, {
      "hr/days": days.map((day) => ({ day })),
      "hr/people": people,
      "hr/badges": people.map(({ code }) => ({ owner: code })),
    }));
    const { get, send } = await site.open();
    await send("POST /svc/hr/rooms", { id: BIG, name: "Attic" });
    const badges = people.map(({ code }) => code);
    const { body } = await send("POST /svc/plans?_titles=1", {
      days,
      badges,
      where: { room: String(BIG) },
    });
    assertEquals([body.where.room, body._titles], [BIG, {
      days,
      badges: people.map(({ name }) => name),
      "where.room": "Attic",
    }]);
    await send(`DELETE /svc/hr/people/rows/${encodeURIComponent(badges[0])}`);
    assertEquals((await get("/svc/plans?_q=p59+attic"))[0].badges, badges.slice(1));
  });

  it("may run in circles, in seeds, titles and cascades", async () => {
    const circle = (to) => ({
      title: "${next}!",
      fields: [{ id: "next", to, required: true, onDelete: "cascade" }],
    });
    const rows = { a: [{ id: 1, next: 1 }], b: [{ id: 1, next: 1 }] };
    await using site = await newSite(
      collectionFiles({ a: circle("b"), b: circle("a") }, { ...rows, b: [{ id: 1, next: 5 }] }),
    );
    await assertRejects(site.open, SetupError, "svc/b/seed.json");
    site.write("svc/b/seed.json", rows.b);
    const { get, send } = await site.open();
    assertEquals((await get("/svc/a?_titles=1&_sort=next&_q=1"))[0]._title, "1!!!!");
    assertEquals((await send("DELETE /svc/a/rows/1")).status, 200);
    assertEquals([await get("/svc/a"), await get("/svc/b")], [[], []]);
  });

  it("leave no key dangling when instances race, and do not deadlock", async () => {
    const refers = (to, onDelete) => ({ fields: [{ id: "other", to, onDelete }] });
    const rows = Array.from({ length: 20 }, (_, index) => ({ id: index + 1 }));
    await using site = await newSite(
      collectionFiles({ a: refers("b", "cascade"), b: refers("a", "clear") }, { a: rows, b: rows }),
    );
    const [one, two] = [await site.open(), await site.open()];
    const replies = await Promise.all(rows.flatMap(({ id }) => [
      one.send("POST /svc/a", { other: id }),
      two.send(`DELETE /svc/b/rows/${id}`),
      two.send("POST /svc/b/_batch", [{ values: { other: id } }, {
        collection: "a",
        values: { other: { $key: 0 } },
      }]),
      one.send(`DELETE /svc/a/rows/${id}`),
    ]));
    assertEquals(replies.filter(({ status }) => ![200, 201, 422].includes(status)), []);
    const [a, b] = [await one.get("/svc/a"), await one.get("/svc/b")];
    for (const [from, to] of [[a, b], [b, a]]) {
      assertEquals(from.filter(({ other }) => other !== null && !idsOf(to).includes(other)), []);
    }
  });

  it("let a live table hear of what it shows of other collections", async () => {
    await using site = await newSite(shopFiles());
    const { app, send } = await site.open();
    const live = (await send("GET /svc/orders/rows")).headers.get("topspin-live");
    await using events = changeEvents(await app.request(live));
    await send("PATCH /svc/customers/rows/1", { name: "Zosia" });
    const renamed = await events.next();
    await send("PATCH /svc/products/rows/1", { price: 1 });
    assert(await events.next() > renamed);
  });
});

describeOnBothDatabases("Several writes", (newSite) => {
  const line = (product, quantity = 1) => ({
    collection: "lines",
    values: { order: { $key: 0 }, product, quantity },
  });

  it("save an order with its lines, and answer with the outcome", async () => {
    await using site = await newSite(shopFiles());
    const { send } = await site.open();
    const { status, body } = await send("POST /svc/orders/_batch", [
      { values: { customer: 3 } },
      line(1, 2),
      line(2),
      { method: "PATCH", key: { $key: 0 }, values: { freight: 1 } },
      { method: "DELETE", key: 3 },
    ]);
    assertEquals([status, idsOf(body), body[0].total, body[1].order], [
      200,
      [4, 4, 5, 4, 3],
      21.19,
      4,
    ]);
  });

  it("save nothing if one fails, and say which", async () => {
    await using site = await newSite(shopFiles());
    const { get, send } = await site.open();
    const failures = [
      [line(9), 422],
      [line(1), 409],
      [line(2, "many"), 422],
      [{ method: "PATCH", key: 1, values: { note: "x" }, seen: { note: "old" } }, 409],
      [{ method: "DELETE", key: 99 }, 404],
      [{ collection: "nothing" }, 400],
      [{ values: { customer: { $key: 2 } } }, 400],
      [{ value: {} }, 400],
    ];
    for (const [write, expected] of failures) {
      const { status, body } = await send("POST /svc/orders/_batch", [
        { values: { customer: 3 } },
        line(1),
        write,
      ]);
      assertEquals([status, body.index], [expected, 2], JSON.stringify(write));
    }
    assertEquals([(await get("/svc/orders")).length, (await get("/svc/lines")).length], [3, 3]);
  });
});

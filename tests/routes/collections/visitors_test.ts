// One table: every way to a collection's data, against every kind of visitor. Each way aims at an
// order of Ann's. Its marks show in a reply: ANN for what is hers, MARGIN for what is a manager's.

import { stringifyJson } from "../../../core/data/json.ts";
import { ROUTES } from "../../../routes/collections/routes.ts";
import { changeEvents, describeOnBothDatabases, seenHeader } from "../../support/collections.ts";
import { upload } from "../../support/imports.ts";
import { collectionFiles } from "../../support/shop.ts";
import { assert, assertEquals, it } from "../../support/std.ts";

const as = (user, roles) => ({ "test-user": user, "test-roles": roles });
const VISITORS = {
  stranger: {},
  reader: as("rita", "reader"),
  bob: as("bob", "seller"),
  ann: as("ann", "seller"),
  manager: as("max", "manager"),
};
const { ann: ANN, bob: BOB, manager: MANAGER } = VISITORS;
const MARKS = { ann: /ANN|"ann"|7\.77/, margin: /4242|8484|MARGIN/ };
const MAY_SEE = {
  stranger: [],
  reader: ["ann"],
  bob: [],
  ann: ["ann"],
  manager: ["ann", "margin"],
};

const access = (path) => ({
  read: "user",
  write: ["seller", "manager"],
  ...path && { rows: { where: { [path]: "${user.id}" }, except: ["manager", "reader"] } },
});
const FILES = collectionFiles({
  customers: {
    access: access(),
    fields: ["name", { id: "sold", type: "decimal", formula: "sum(orders.total)" }],
  },
  orders: {
    access: access("seller"),
    history: true,
    title: "${note} ${remark}",
    filters: [{ id: "text", fields: ["note", "remark"] }],
    fields: [
      "note",
      { id: "customer", to: "customers", onDelete: "cascade" },
      { id: "seller", auto: "creator" },
      { id: "scan", type: "file" },
      { id: "total", type: "decimal", formula: "sum(lines.amount)" },
      { id: "approved", type: "checkbox", access: { read: "user", write: ["manager"] } },
      { id: "remark", access: ["manager"] },
      { id: "margin", type: "decimal", label: "MARGIN", access: ["manager"] },
      { id: "bonus", type: "decimal", label: "MARGIN twice", formula: "2 * margin" },
      { id: "contract", type: "file", access: ["manager"] },
    ],
  },
  lines: {
    access: access("order.seller"),
    history: true,
    fields: ["name", { id: "order", to: "orders", onDelete: "cascade" }, {
      id: "amount",
      type: "decimal",
    }],
  },
  notices: { access: access(), fields: [{ id: "about", to: "orders", onDelete: "clear" }] },
});

/** The statuses are those of the stranger, the reader, Bob, Ann and the manager. */
const LISTS = [401, 200, 200, 200, 200];
const READS = [401, 200, 404, 200, 200];
const WRITES = [401, 403, 404, 200, 200];
const MANAGERS = (status) => [401, status, status, status, 200];
const CHANGE = { note: "ANN again" };

/** The route, a request to it, the statuses, the marks that a success has for those who may see them, and the body. */
const WAYS = [
  ["GET ", "orders", LISTS, "ann margin"],
  ["GET ", "orders?id=$order", READS, "ann margin"],
  ["GET rows", "orders/rows?_titles=1&_limit=100&_sort=bonus", LISTS, "ann margin"],
  ["GET rows", "orders/rows?_q=ANN", LISTS, "ann margin"],
  ["GET rows", "orders/rows?_is.id=$order", LISTS, "ann margin"],
  ["GET rows", "orders/rows?_min.margin=1", MANAGERS(400), "ann margin"],
  ["GET rows", "orders/rows?_min.bonus=1", MANAGERS(400), "ann margin"],
  ["GET rows", "lines/rows?_titles=1&_is.order=$order", LISTS, "ann margin"],
  ["GET rows", "notices/rows?_titles=1", LISTS, "ann margin"],
  ["GET rows/:key", "orders/rows/$order?_titles=1", READS, "ann margin"],
  ["GET rows/:key", "lines/rows/$line", READS, "ann"],
  ["GET rows/:key", "customers/rows/$customer", LISTS, "ann"],
  ["GET _summary", "orders/_summary?by=seller&sum=total", LISTS, "ann"],
  ["GET _summary", "orders/_summary?max=margin", MANAGERS(400), "margin"],
  ["GET _summary", "orders/_summary?by=remark", MANAGERS(400), "margin"],
  ["GET _summary", "notices/_summary?by=about&_titles=1", LISTS, "ann margin"],
  ["GET rows/:key/_dependents", "orders/rows/$order/_dependents", READS, "ann"],
  ["GET rows/:key/_dependents", "customers/rows/$customer/_dependents", LISTS, "ann margin"],
  ["GET rows/:key/_files/:field", "orders/rows/$order/_files/scan", READS, "ann"],
  ["GET rows/:key/_files/:field", "orders/rows/$order/_files/contract", MANAGERS(404), "margin"],
  ["GET rows/:key/_history", "orders/rows/$order/_history?_titles=1", READS, "ann margin"],
  ["GET _deleted", "orders/_deleted", [401, 403, 200, 200, 200], "ann margin"],
  ["GET _deleted", "lines/_deleted", [401, 403, 200, 200, 200], "ann"],
  ["GET _live", "HEAD orders/_live", LISTS, ""],
  ["GET _revision", "HEAD orders/_revision", LISTS, ""],
  ["GET pong-form", "orders/pong-form", LISTS, "margin"],
  ["GET pong-table", "orders/pong-table", LISTS, "margin"],

  ["POST ", "lines?_titles=1", [401, 403, 422, 201, 201], "ann margin", { order: "$order" }],
  ["POST ", "notices?_titles=1", [401, 403, 422, 201, 201], "ann margin", { about: "$order" }],
  ["POST ", "orders", [401, 403, 422, 422, 201], "margin", { margin: 4242 }],
  ["POST ", "orders", [401, 403, 403, 403, 201], "", { approved: true }],
  ["POST rows", "orders/rows", WRITES, "ann margin", { ...CHANGE, id: "$order" }],
  ["POST rows/:key", "orders/rows/$order", WRITES, "ann margin", CHANGE],
  ...["PUT", "PATCH", "DELETE"].flatMap((method) =>
    [["", "?id=$order"], ["rows", "/rows?id=$order"], ["rows/:key", "/rows/$order"]].map((
      [route, path],
    ) => [
      `${method} ${route}`,
      `orders${path}`,
      WRITES,
      method === "PUT" ? "ann" : "ann margin",
      CHANGE,
    ])
  ),
  ["PATCH rows/:key", "orders/rows/$order", [401, 403, 404, 403, 200], "ann margin", {
    approved: true,
  }],
  ["PATCH rows/:key", "lines/rows/$line", [401, 403, 404, 403, 200], "ann", { order: null }],
  ["DELETE :column", "orders/delete?rowId=$order", WRITES, "ann margin"],
  ["DELETE rows/:key", "customers/rows/$customer", [401, 403, 409, 200, 200], "ann"],
  [
    "PATCH pong-form",
    "orders/pong-form",
    [401, 403, 404, 409, 409],
    "ann margin",
    { id: "$order" },
    { id: "$order", note: "old", margin: 1 },
  ],
  ["POST _batch", "notices/_batch", WRITES, "ann margin", [{
    collection: "orders",
    method: "PATCH",
    key: "$order",
    values: CHANGE,
  }]],
  ["POST rows/:key/_history/:revision", "orders/rows/$order/_history/$created", WRITES, "ann"],
  ["GET _import", "orders/_import", LISTS, "margin"],
  [
    "POST _import",
    "lines/_import",
    [401, 403, 422, 201, 201],
    "",
    ({ order }) => upload(`order\n${order}`),
  ],
  [
    "POST _import",
    "orders/_import",
    [401, 403, 422, 422, 201],
    "margin",
    () => upload("margin\n4242"),
  ],
  ["POST _deleted/:revision", "orders/_deleted/$deleted", WRITES, "ann margin"],
  ["DELETE _deleted/:revision", "orders/_deleted/$deleted", WRITES, ""],
];

function formOf(values) {
  const form = new FormData();
  for (const [name, value] of Object.entries(values)) form.set(name, value);
  return form;
}

/** Gives the keys and revisions that `$name` stands for. */
async function annSells({ send }) {
  const { body: [customer, order, line, spare, gone] } = await send("POST /svc/customers/_batch", [
    { values: { name: "Acme" } },
    { collection: "orders", values: { note: "ANN sells", customer: { $key: 0 } } },
    { collection: "lines", values: { name: "ANN's line", order: { $key: 1 }, amount: 7.77 } },
    { collection: "lines", values: { name: "ANN's spare", order: { $key: 1 } } },
    { collection: "orders", values: { note: "ANN sold" } },
    { collection: "notices", values: { about: { $key: 1 } } },
    { collection: "lines", method: "DELETE", key: { $key: 3 } },
  ], ANN);
  assert(spare.id);
  const files = {
    scan: new File(["ANN"], "ANN.txt"),
    contract: new File(["MARGIN"], "MARGIN.txt"),
  };
  await send(
    `PATCH /svc/orders/rows/${order.id}`,
    formOf({ margin: "4242", remark: "MARGIN", ...files }),
    MANAGER,
  );
  await send(`PATCH /svc/orders/rows/${gone.id}`, { margin: 4242 }, MANAGER);
  const deleted = (await send(`DELETE /svc/orders/rows/${gone.id}`, undefined, ANN)).headers.get(
    "topspin-undo",
  ).split("/").at(-1);
  const created =
    (await send(`GET /svc/orders/rows/${order.id}/_history`, undefined, ANN)).body.at(-1).revision;
  return { customer: customer.id, order: order.id, line: line.id, deleted, created };
}

describeOnBothDatabases("Rows and fields that are not a visitor's", (newSite) => {
  it("are tried on every route", () => {
    assertEquals(
      ROUTES.map(({ method, path }) => `${method} ${path}`).filter((route) =>
        !WAYS.some(([tried]) => tried === route)
      ),
      [],
    );
  });

  it("can be neither seen nor changed in any way", async () => {
    await using site = await newSite(FILES);
    const instance = await site.open();
    const everything = async () =>
      (await instance.send("GET /svc/notices?_limit=0", undefined, MANAGER)).headers.get(
        "topspin-live",
      ) +
      (await instance.send("GET /svc/customers?_limit=0", undefined, MANAGER)).headers.get(
        "topspin-live",
      );
    let keys;
    for (const [route, target, statuses, marks, body, seen] of WAYS) {
      const [path, method = route.split(" ")[0]] = target.split(" ").reverse();
      for (const [index, [name, visitor]] of Object.entries(VISITORS).entries()) {
        keys ??= await annSells(instance);
        const filled = (text) => text.replace(/\$(\w+)/g, (_, key) => keys[key]);
        const before = method !== "GET" && await everything();
        const reply = await instance.app.request(`/svc/${filled(path)}`, {
          method,
          body: body instanceof Function ? body(keys) : body && filled(stringifyJson(body)),
          headers: {
            ...visitor,
            ...!(body instanceof Function) && { "content-type": "application/json" },
            ...seen && seenHeader(JSON.parse(filled(stringifyJson(seen)))),
          },
        });
        const text = await reply.text();
        const shown = Object.keys(MARKS).filter((mark) => MARKS[mark].test(text));
        const what = `${name}: ${method} ${path} ${stringifyJson(body)} gave ${text.slice(0, 400)}`;
        assertEquals(reply.status, statuses[index], what);
        assertEquals(shown.filter((mark) => !MAY_SEE[name].includes(mark)), [], what);
        if (reply.ok) {
          assertEquals(
            MAY_SEE[name].filter((mark) => marks.includes(mark) && !shown.includes(mark)),
            [],
            what,
          );
        }
        if (reply.ok && method === "GET") {
          assertEquals(reply.headers.has("topspin-read-only"), name === "reader", what);
        }
        if (!reply.ok && before) assertEquals(await everything(), before, what);
        if (reply.ok && !["GET", "HEAD"].includes(method)) keys = undefined;
      }
    }
  });

  it("do not show through counts, matches or orders", async () => {
    await using site = await newSite(FILES);
    const instance = await site.open();
    const { order } = await annSells(instance);
    const { body: [second] } = await instance.send("POST /svc/orders/_batch", [
      { values: { note: "ANN sells" } },
      { collection: "notices", values: { about: { $key: 0 } } },
    ], ANN);
    const found = async (path, visitor) => {
      const { body, headers } = await instance.send(`GET /svc/${path}`, undefined, visitor);
      assertEquals(headers.get("x-total-count"), String(body.length));
      return body.map(({ id }) => id);
    };
    const cases = [
      ["orders", BOB, [], [order, second.id]],
      ["notices?_q=sells", BOB, [], [1, 2]],
      ["customers?_min.sold=1", BOB, [], [1]],
      ["orders?_q=margin", ANN, [], [order]],
      ["orders?text=margin", ANN, [], [order]],
      ["notices?_q=margin", ANN, [], [1]],
      ["orders?_sort=margin", ANN, [order, second.id], [second.id, order]],
      ["orders?_sort=_title", ANN, [order, second.id], [second.id, order]],
      ["notices?_sort=about", BOB, [1, 2], [2, 1]],
    ];
    for (const [path, visitor, limited, all] of cases) {
      assertEquals([await found(path, visitor), await found(path, MANAGER)], [limited, all], path);
    }
    const history = await instance.send(`GET /svc/orders/rows/${order}/_history`, undefined, ANN);
    await instance.send(`PATCH /svc/orders/rows/${order}`, { margin: 1 }, MANAGER);
    const again = await instance.send(`GET /svc/orders/rows/${order}/_history`, undefined, ANN);
    assertEquals([again.body, again.headers.get("x-total-count")], [history.body, "2"]);
  });

  it("stay as they are when a record is replaced, and its creator with them", async () => {
    await using site = await newSite(FILES);
    const instance = await site.open();
    const R = `/svc/orders/rows/${(await annSells(instance)).order}`;
    await instance.send(`PATCH ${R}`, { approved: true }, MANAGER);
    const { body: record } = await instance.send(`GET ${R}`, undefined, ANN);
    assertEquals((await instance.send(`PUT ${R}`, { ...record, seller: "bob" }, ANN)).body, record);
    await instance.send(`PUT ${R}`, {}, ANN);
    const { body } = await instance.send(`GET ${R}`, undefined, MANAGER);
    assertEquals([body.note, body.seller, body.approved, body.margin], [null, "ann", true, 4242]);
  });

  it("set off no event on a live stream, and move no revision", async () => {
    await using site = await newSite(FILES);
    const instance = await site.open();
    const { app, send } = instance;
    const liveOf = async (name, visitor) =>
      (await send(`GET /svc/${name}`, undefined, visitor)).headers.get("topspin-live");
    const bobsBefore = await liveOf("lines", BOB);
    await using bobs = changeEvents(await app.request(bobsBefore, { headers: BOB }));
    await using anns = changeEvents(
      await app.request(await liveOf("lines", ANN), { headers: ANN }),
    );
    const { body: order } = await send("POST /svc/orders", {}, ANN);
    await anns.next();
    for (
      const [line, body] of [
        ["POST /svc/lines", { order: order.id }],
        ["PATCH /svc/lines/rows/1", { amount: 1 }],
        ["DELETE /svc/lines/rows/1"],
        [`DELETE /svc/orders/rows/${order.id}`],
      ]
    ) {
      await send(line, body, ANN);
      await anns.next();
    }
    assertEquals(await liveOf("lines", BOB), bobsBefore);
    await send("POST /svc/orders", {}, BOB);
    assertEquals(`/svc/lines/_live?revision=${await bobs.next()}`, await liveOf("lines", BOB));
  });

  it("follow a list of members, roles and fixed values, and both sides hear of a handover", async () => {
    const where = (where) => ({
      read: "public",
      write: "public",
      rows: { where, except: ["manager"] },
    });
    await using site = await newSite(collectionFiles({
      people: { key: "name", fields: ["name"] },
      projects: {
        access: where({ members: "${user.id}" }),
        fields: [{ id: "members", to: "people", multiple: true }],
      },
      tasks: {
        access: where({ "project.members": "${user.id}", draft: false }),
        fields: [{ id: "project", to: "projects" }, { id: "draft", type: "checkbox" }],
      },
      news: {
        access: where({ audience: ["${user.roles}", "all"] }),
        fields: [{ id: "audience", options: ["all", "seller", "manager"], multiple: true }],
      },
    }, {
      people: [{ name: "ann" }, { name: "bob" }],
      projects: [{ members: ["ann"] }],
      tasks: [{ project: 1 }, { project: 1, draft: true }],
      news: [{ audience: ["all"] }, { audience: ["manager", "seller"] }, { audience: ["manager"] }],
    }));
    const { send } = await site.open();
    const each = (name) =>
      Promise.all([ANN, BOB, {}].map((visitor) => send(`GET /svc/${name}`, undefined, visitor)));
    const ids = (replies) => replies.map(({ body }) => body.map(({ id }) => id));
    assertEquals(ids(await each("news")), [[1, 2], [1, 2], [1]]);
    const before = await each("tasks");
    await send("PATCH /svc/projects/rows/1", { members: ["bob"] }, MANAGER);
    const after = await each("tasks");
    assertEquals([ids(before), ids(after)], [[[1], [], []], [[], [1], []]]);
    const hasMoved = ({ headers }, index) =>
      headers.get("topspin-live") !== before[index].headers.get("topspin-live");
    assertEquals(after.map(hasMoved), [true, true, false]);
  });
});

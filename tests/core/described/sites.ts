/** Collections that refer to each other, for a site with `"pages"`. */
export const WORKSHOP = {
  "site.json": { pages: true, title: "Workshop" },
  "svc/customers/collection.json": {
    access: "public",
    history: true,
    seed: "seed.json",
    fields: [{ id: "name", required: true }, "city", { id: "site", type: "url" }],
  },
  "svc/customers/seed.json": [
    { id: 1, name: "Ada <b>", city: "Leeds" },
    { id: 2, name: "Bo", city: "York" },
    { id: 3, name: "Cy" },
  ],
  "svc/repairs/collection.json": {
    access: "public",
    history: true,
    title: "Repair ${id}",
    seed: "seed.json",
    fields: [
      { id: "customer", to: "customers", required: true },
      { id: "status", options: ["Open", "Done"] },
      { id: "total", currency: "EUR", formula: "sum(steps.amount)" },
    ],
  },
  "svc/repairs/seed.json": [{ id: 7, customer: 1, status: "Open" }, { id: 8, customer: 2 }],
  "svc/steps/collection.json": {
    access: "public",
    history: true,
    menu: false,
    seed: "seed.json",
    fields: [
      { id: "repair", to: "repairs", required: true, onDelete: "cascade" },
      { id: "amount", currency: "EUR" },
    ],
  },
  "svc/steps/seed.json": [{ repair: 7, amount: 10.1 }, { repair: 7, amount: 0.2 }, { repair: 8 }],
};

/** The descriptions of what `shopService` serves below `api/`. */
export const SHOP = {
  "site.json": { pages: true },
  "svc/clients/resource.json": {
    key: "code",
    fields: [{ id: "code", required: true }, "name", { id: "password", writeOnly: true }],
    list: { URL: "api/clients/", dataDocSubPath: "items" },
    read: { URL: "api/clients/${code}/", dataDocSubPath: "data" },
    change: { URL: "api/clients/${code}/", method: "PUT" },
  },
  "svc/orders/resource.json": {
    title: "Order ${id}",
    fields: [
      { id: "id", type: "integer", readOnly: true },
      { id: "client", to: "clients" },
      "item",
    ],
    list: {
      URL: "api/orders/",
      paging: { page: "page", limit: "size" },
      search: "q",
      filters: { client: "client_code" },
    },
    read: "api/orders/${id}/",
    create: "api/orders/",
    change: "api/orders/${id}/",
    delete: "api/orders/${id}/",
    operations: [
      { id: "cancel", URL: "api/orders/${id}/cancel/" },
      { id: "invoice", URL: "api/orders/${id}/invoice/", method: "GET" },
      { id: "refund", URL: "api/orders/${id}/refund/", fields: [{ id: "reason", required: true }] },
    ],
  },
  "svc/notes/resource.json": {
    fields: [{ id: "order", to: "orders" }, { id: "text", required: true }],
    list: "api/orders/${order}/notes/",
    read: "api/orders/${order}/notes/${id}/",
    create: "api/orders/${order}/notes/",
  },
};

export function shopService(app) {
  const clients = [{ code: "A/1", name: "Alder" }, { code: "B2", name: "Birch" }];
  const orders = [{ id: 1, client: "A/1", item: "Net" }, { id: 2, client: "B2", item: "Bat" }];
  const one = (c, found) => found ? c.json(found) : c.json({ detail: "Gone" }, 404);
  const order = (c) => orders.find(({ id }) => String(id) === c.req.param("id"));
  app
    .get("/api/clients/", (c) => c.json({ items: clients }))
    .get("/api/clients/:code/", (c) => {
      const data = clients.find(({ code }) => code === c.req.param("code"));
      return one(c, data && { data });
    })
    .put("/api/clients/:code/", async (c) => c.json({ data: await c.req.json() }))
    .get("/api/orders/", (c) => {
      const code = c.req.query("client_code");
      return c.json(orders.filter(({ client }) => !code || client === code));
    })
    .post("/api/orders/", async (c) => c.json({ ...await c.req.json(), id: 3 }, 201))
    .get("/api/orders/:id/", (c) => one(c, order(c)))
    .delete("/api/orders/:id/", (c) => c.body(null, 204))
    .post(
      "/api/orders/:id/cancel/",
      (c) => c.req.param("id") === "1" ? c.json({}) : c.json({ detail: "Already shipped" }, 409),
    )
    .post("/api/orders/:id/refund/", (c) => c.json({ receipt: "R-55" }))
    .get(
      "/api/orders/:id/notes/",
      (c) => c.json([{ id: 5, text: `Of order ${c.req.param("id")}` }]),
    )
    .post("/api/orders/:id/notes/", (c) => c.json({ id: 6 }, 201))
    .get("/api/orders/:id/notes/:note/", (c) => c.json({ id: 5, text: "Fragile" }));
}

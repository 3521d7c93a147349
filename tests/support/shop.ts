/** A small business: customers, their orders, the orders' lines, and what is sold. */
export const SHOP = {
  customers: { fields: [{ id: "name", required: true }, "city"] },
  tags: { key: "code", title: "label", fields: ["code", "label"] },
  products: {
    fields: [
      "name",
      { id: "price", type: "decimal" },
      { id: "tags", to: "tags", multiple: true, onDelete: "clear" },
      { id: "successor", to: "products", onDelete: "clear" },
    ],
  },
  orders: {
    title: "Order ${id}",
    fields: [
      { id: "customer", to: "customers", required: true },
      { id: "placed", type: "datetime" },
      "note",
      { id: "freight", type: "decimal" },
      { id: "total", type: "decimal", formula: "sum(lines.amount) + freight" },
    ],
    filters: ["note"],
  },
  lines: {
    title: "${quantity} × ${product}",
    unique: [["order", "product"]],
    fields: [
      { id: "order", to: "orders", required: true, onDelete: "cascade" },
      { id: "product", to: "products" },
      { id: "quantity", type: "integer" },
      { id: "amount", type: "decimal", formula: "quantity * product.price" },
    ],
  },
};

export const SHOP_ROWS = {
  customers: [{ name: "Zofia", city: "Oslo" }, { name: "Łucja Nowak" }, { name: "Marek" }],
  tags: [{ code: "n", label: "New" }, { code: "r", label: "Rare" }],
  products: [
    { name: "Vol 10", price: 0.1, tags: ["r", "n"], successor: 2 },
    { name: "Vol 2", price: 19.99, tags: ["n"] },
  ],
  orders: [
    { customer: 1, placed: "2026-01-31T23:30:00-01:00", note: "By the gate", freight: 0.2 },
    { customer: 2, placed: "2026-01-15T10:00:00Z" },
    { customer: 1, placed: "2026-02-02T10:00:00Z", freight: 5 },
  ],
  lines: [
    { order: 1, product: 1, quantity: 1 },
    { order: 2, product: 1, quantity: 3 },
    { order: 2, product: 2, quantity: 2 },
  ],
};

/** The files of a site with these collections and first rows. */
export function collectionFiles(definitions, rows = {}) {
  return Object.fromEntries(
    Object.entries(definitions).flatMap(([name, definition]) => [
      [
        `svc/${name}/collection.json`,
        rows[name] ? { ...definition, seed: "seed.json" } : definition,
      ],
      ...rows[name] ? [[`svc/${name}/seed.json`, rows[name]]] : [],
    ]),
  );
}

export const shopFiles = (more = {}) => collectionFiles({ ...SHOP, ...more }, SHOP_ROWS);
export const idsOf = (rows) => rows.map(({ id }) => id);

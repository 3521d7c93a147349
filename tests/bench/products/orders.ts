// A shop of any size: customers, their orders, and two lines to each order.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { startPostgres } from "../../support/postgres.ts";
import { PAGE_ROWS } from "../people.ts";
import { MAIN, runWatched, say, WORK, writeFiles } from "../processes.ts";
import { flagsOf, serve } from "./topspin.ts";

/** In the notes of three orders, whatever the size. No other text has its "qz". */
export const RARE_WORD = "marqzipan";

const ORDER_FIELDS = [
  { id: "customer", to: "customers", required: true },
  { id: "placed", type: "datetime" },
  { id: "status", type: "select", options: ["open", "sent", "paid"] },
  "note",
  { id: "freight", type: "decimal" },
];
const COLLECTIONS = {
  customers: { fields: ["name", "city"] },
  orders: {
    fields: [...ORDER_FIELDS, {
      id: "total",
      type: "decimal",
      formula: "sum(lines.amount) + freight",
    }],
    filters: [{ id: "note", match: "contains" }],
  },
  lines: {
    fields: [
      { id: "order", to: "orders", required: true },
      { id: "quantity", type: "integer" },
      { id: "price", type: "decimal" },
      { id: "amount", type: "decimal", formula: "quantity * price" },
    ],
  },
  /** Takes the imports that run beside a visitor. */
  drafts: { fields: ORDER_FIELDS },
};
const FILES = {
  ...Object.fromEntries(
    Object.entries(COLLECTIONS)
      .map(([name, keys]) => [`svc/${name}/collection.json`, { access: "public", ...keys }]),
  ),
  "site.json": { pages: true },
  "layouts/main.json": {
    layout: { title: "Orders", rows: [{ type: "pong-table", resourceURL: "orders" }] },
  },
};

const WORDS = "leave with the neighbour ring twice back door before noon fragile gift".split(" ");
const customersFor = (orders) => Math.max(PAGE_ROWS, Math.ceil(orders / 100));

/** A number below `bound` that is the same on every run, and in no order. */
const scattered = (id, salt, bound) => (Math.imul(id + salt, 2654435761) >>> 7) % bound;

export function* orderLines(count, customers = customersFor(count)) {
  yield "customer,placed,status,note,freight";
  for (let id = 1; id <= count; id++) {
    const words = [1, 2e6, 4e6].map((salt) => WORDS[scattered(id, salt, WORDS.length)]);
    if (id % Math.floor(count / 3) === 0) words.push(RARE_WORD);
    yield [
      1 + scattered(id, 0, customers),
      new Date(Date.UTC(2024, 0) + scattered(id, 7e6, 1_500_000) * 60_000).toISOString(),
      ["open", "sent", "paid"][id % 3],
      `${words.join(" ")} ${scattered(id, 9e6, 100_000)}`,
      (scattered(id, 5e6, 5000) / 100).toFixed(2),
    ].join();
  }
}

export const CSV = {
  *customers(orders) {
    yield "name,city";
    for (let id = 1; id <= customersFor(orders); id++) yield `Customer ${id},City ${id % 90}`;
  },
  orders: orderLines,
  *lines(orders) {
    yield "order,quantity,price";
    for (let id = 0; id < 2 * orders; id++) {
      yield `${1 + (id >> 1)},${1 + id % 7},${(scattered(id, 0, 9000) / 100).toFixed(2)}`;
    }
  },
};

/** Shops by their number of orders. Each is imported when it is first asked for. */
export class Shops {
  #shops = new Map();
  #stack = new AsyncDisposableStack();
  #postgres;

  constructor(readonly size, readonly engine) {}

  async of(count) {
    if (!this.#shops.has(count)) this.#shops.set(count, await this.#open(count));
    return this.#shops.get(count);
  }

  async #open(count) {
    if (this.engine === "postgres") this.#postgres ??= this.#stack.use(await startPostgres());
    const env = { DATABASE_URL: await this.#postgres?.newDatabase() ?? "" };
    const site = join(WORK, `orders-${count}`);
    const remove = () => rmSync(site, { recursive: true, force: true });
    remove();
    this.#stack.defer(remove);
    writeFiles(site, FILES);
    const imports = {};
    for (const [name, linesOf] of Object.entries(CSV)) {
      say(`Importing the ${name} of ${count} orders`);
      writeFiles(site, { "rows.csv": [...linesOf(count)].join("\n") });
      const args = ["import", name, join(site, "rows.csv"), "--site", site];
      imports[name] = await runWatched(["run", "-A", ...flagsOf("import"), MAIN, ...args], env);
    }
    return { ...this.#stack.use(await serve(site, env)), count, imports };
  }

  [Symbol.asyncDispose]() {
    return this.#stack.disposeAsync();
  }
}

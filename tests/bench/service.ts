// The one REST service behind all products. It also serves the peers' files, so that they need no
// request across origins. Long replies are compressed ahead, and cost no product any time.

import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { Hono } from "hono";
import { getMimeType } from "hono/utils/mime";
import { people } from "./people.ts";

export const SLOW_TEXT = "The slow backend has answered";
const SLOW_MILLISECONDS = 5000;

export function startService(peerFiles) {
  const tables = new Map();
  const files = new Map();
  let table;

  const tableOf = (rows) => ({ rows, packed: gzipSync(JSON.stringify(rows)) });
  const packed = (c, bytes, type) =>
    c.body(bytes, 200, { "content-type": type, "content-encoding": "gzip" });
  const change = (c, rows, row) => {
    table = tableOf(rows);
    return c.json(row);
  };

  const app = new Hono()
    .get("/api/people/rows", (c) => packed(c, table.packed, "application/json"))
    .post("/api/people", async (c) => {
      const row = { ...await c.req.json(), id: table.rows.at(-1).id + 1 };
      // At the top, where a refreshed table shows it.
      return change(c, [row, ...table.rows], row);
    })
    .post("/api/people/rows", async (c) => {
      const { id, city } = await c.req.json();
      const old = table.rows.find((row) => String(row.id) === String(id));
      const row = { ...old, city };
      return change(c, table.rows.with(table.rows.indexOf(old), row), row);
    })
    .delete("/api/people/rows", (c) => {
      const old = table.rows.find(({ id }) => String(id) === c.req.query("id"));
      return change(c, table.rows.filter((row) => row !== old), old);
    })
    .get("/api/slow", async (c) => c.html(await sleep(SLOW_MILLISECONDS, `<p>${SLOW_TEXT}</p>`)))
    .get("/:file{(amis|react-admin)/.+}", (c) => {
      const file = new URL(c.req.url).pathname;
      if (!files.has(file)) {
        files.set(file, gzipSync(Deno.readFileSync(join(peerFiles, file)), { level: 9 }));
      }
      return packed(c, files.get(file), getMimeType(file) ?? "application/octet-stream");
    });
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, app.fetch);

  return {
    origin: `http://127.0.0.1:${server.addr.port}`,
    rows: () => table.rows,
    /** Starts afresh with that many rows. */
    reset(count) {
      if (!tables.has(count)) tables.set(count, tableOf(people(count)));
      table = tables.get(count);
    },
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}

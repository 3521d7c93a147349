// Derived pages against Django's admin, on the same orders.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { BENCH, startServer, WORK, writeFiles } from "../processes.ts";
import { CSV, RARE_WORD } from "../products/orders.ts";
import { perCpuSecond } from "../requests.ts";

const ORDERS = 1000;
/** Django has no compiler to warm up, and takes far longer for each. */
const DJANGO_REQUESTS = 100;

/** By name: Topspin's path, Django's, and a text that both pages must hold. */
const PAGES = {
  list: ["/?layout=orders", "/shop/order/", "Customer "],
  record: ["/?layout=orders/record&id=7", "/shop/order/7/change/", "Customer "],
  search: [`/?layout=orders&list.q=${RARE_WORD}`, `/shop/order/?q=${RARE_WORD}`, RARE_WORD],
};

export async function besideDjango({ shops }) {
  const topspin = await shops.of(ORDERS);
  const folder = join(WORK, "django");
  rmSync(folder, { recursive: true, force: true });
  writeFiles(
    folder,
    Object.fromEntries(
      Object.entries(CSV).map((
        [name, linesOf],
      ) => [`${name}.csv`, [...linesOf(ORDERS)].join("\n")]),
    ),
  );
  const script = join(BENCH, "peers", "django", "shop.py");
  await using django = await startServer(["-B", script, folder], {}, {
    program: "/usr/bin/python3",
  });
  const figures = {};
  for (const [name, [own, theirs, expected]] of Object.entries(PAGES)) {
    const run = (server, path, requests) => ({
      server,
      url: server.origin + path,
      expected,
      requests,
    });
    Object.assign(
      figures,
      await perCpuSecond({
        [`${name}Pages`]: run(topspin, own, 1000),
        [`${name}Django`]: run(django, theirs, DJANGO_REQUESTS),
      }),
    );
  }
  return figures;
}

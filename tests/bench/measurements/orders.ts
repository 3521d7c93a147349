// Collections that refer to each other, at size. Lists are timed over REST, since the cost of
// rendering would hide a difference.

import { setTimeout as sleep } from "node:timers/promises";
import { QueryKey } from "../../../core/view/query.ts";
import { median } from "../figures.ts";
import { PAGE_ROWS } from "../people.ts";
import { orderLines, RARE_WORD } from "../products/orders.ts";
import { timeOf } from "../requests.ts";

const SMALL = 1000;
const PAGE = `_titles=1&_page=1&_limit=${PAGE_ROWS}`;
/** What fits in an upload. */
const MOST_UPLOADED = 200_000;

/** The median of each way to take a time. They alternate, so noise meets them all alike. */
async function inTurns(turns, ways) {
  const times = ways.map(() => []);
  for (let turn = 0; turn < turns; turn++) {
    for (const [index, way] of ways.entries()) times[index].push(await way(turn));
  }
  return times.map(median);
}

export async function ordersImport({ shops }) {
  const { imports } = await shops.of(shops.size);
  return {
    importPeak: Math.max(...Object.values(imports).map(({ megabytes }) => megabytes)),
    importSeconds: imports.orders.seconds,
  };
}

export async function ordersPage({ shops }) {
  const both = [await shops.of(SMALL), await shops.of(shops.size)];
  const list = ({ origin }) => () => timeOf(`${origin}/svc/orders/rows?${PAGE}`, "Customer ");
  const single = ({ origin, count }) => async (turn) => {
    const id = 1 + turn * 7919 % count;
    return await timeOf(`${origin}/svc/orders/rows/${id}?_titles=1`, '"total"') +
      await timeOf(`${origin}/svc/lines/rows?_is.order=${id}&${PAGE}`, '"amount"');
  };
  const [ordersSmall, ordersLarge, orderSmall, orderLarge] = await inTurns(200, [
    ...both.map(list),
    ...both.map(single),
  ]);
  return { ordersSmall, ordersLarge, orderSmall, orderLarge };
}

/** Both find the same rows, but no index of trigrams can serve two letters. */
export async function ordersSearch({ shops }) {
  const { origin } = await shops.of(shops.size);
  const [search, scan] = await inTurns(
    9,
    [RARE_WORD, "qz"].map((word) => () =>
      timeOf(`${origin}/svc/orders/rows?_q=${word}&${PAGE}`, RARE_WORD)
    ),
  );
  return { search, scan };
}

export async function ordersExport({ shops }) {
  const perRow = ({ origin, count }) => async () =>
    await timeOf(`${origin}/svc/orders/rows?_is.status=open&_sort=note&_titles=1`, '"total"') *
    1000 / (count / 3);
  const both = [await shops.of(Math.ceil(shops.size / 10)), await shops.of(shops.size)];
  const [exportTenth, exportAll] = await inTurns(1, both.map(perRow));
  return { exportTenth, exportAll };
}

/** A visitor loads the rendered page again and again, while someone else keeps the server busy. */
export async function ordersBeside({ shops }) {
  const { origin, count } = await shops.of(shops.size);
  const visit = () => timeOf(`${origin}/?${QueryKey.wait}=1`, "Customer ");
  async function visitsDuring(work) {
    let isOver = false;
    const times = [], working = work.finally(() => isOver = true);
    working.catch(() => {});
    do times.push(await visit()); while (!await sleep(20, isOver));
    await working;
    return times;
  }
  async function askSlowly() {
    const words = Array.from({ length: 100 }, (_, index) => `note=q${index.toString(36)}`);
    const slowest = [
      `rows?${words.join("&")}&${PAGE}`,
      `rows?_sort=total&${PAGE}`,
      "_summary?by=customer&sum=total",
    ];
    for (const path of slowest) {
      const reply = await fetch(`${origin}/svc/orders/${path}`);
      const text = await reply.text();
      // The time limit may end it.
      if (!reply.ok && reply.status !== 503) throw new Error(`Cannot ask for ${path}: ${text}`);
    }
  }
  const body = new FormData();
  const csv = [...orderLines(Math.min(count, MOST_UPLOADED), PAGE_ROWS)].join("\n");
  body.set("file", new File([csv], "drafts.csv"));
  async function upload() {
    const reply = await fetch(`${origin}/svc/drafts/_import`, { method: "POST", body });
    const text = await reply.text();
    if (!reply.ok) throw new Error(`Cannot import: ${text}`);
  }
  await inTurns(100, [visit]);
  const usual = await visitsDuring(sleep(3000));
  const [query, imported] = [await visitsDuring(askSlowly()), await visitsDuring(upload())];
  return {
    usualPage: median(usual),
    besideQuery: median(query),
    besideImport: median(imported),
    usualWorst: Math.max(...usual),
    besideWorst: Math.max(...query, ...imported),
  };
}

// `deno task bench`. The method is in docs/performance.md.

import { cpus } from "node:os";
import { helpFor, readArguments } from "../../cli/arguments.ts";
import { SetupError } from "../../core/config/problem.ts";
import { Figures, formatted } from "./figures.ts";
import { bytes, firstRow, interactive, sort, unpaged } from "./measurements/browser.ts";
import { besideDjango } from "./measurements/django.ts";
import {
  ordersBeside,
  ordersExport,
  ordersImport,
  ordersPage,
  ordersSearch,
} from "./measurements/orders.ts";
import { coldStart, html, memory, million, pages, slowView } from "./measurements/server.ts";
import { say } from "./processes.ts";
import { installPeers, PEER_FILES } from "./products/install.ts";
import { Shops } from "./products/orders.ts";
import { amis, reactAdmin } from "./products/peers.ts";
import { topspin } from "./products/topspin.ts";
import { markdownTable, PEERS } from "./report.ts";
import { startService } from "./service.ts";
import { launchBrowser, visit } from "./visit.ts";

const PRODUCTS = { topspin, amis, "react-admin": reactAdmin };

/** Sizes do not vary, the memory run is a hundred samples in itself, and `unpaged` is slow on the peers. */
const MEASUREMENTS = {
  bytes: { measure: bytes, onPeers: true, maxRuns: 1 },
  "first-row": { measure: firstRow, onPeers: true },
  interactive: { measure: interactive, onPeers: true },
  sort: { measure: sort, onPeers: true },
  unpaged: { measure: unpaged, onPeers: true, maxRuns: 3 },
  html: { measure: html, maxRuns: 1 },
  "slow-view": { measure: slowView },
  pages: { measure: pages },
  "cold-start": { measure: coldStart },
  million: { measure: million },
  memory: { measure: memory, maxRuns: 1 },
  django: { measure: besideDjango, onShops: true, maxRuns: 3 },
  "orders-import": { measure: ordersImport, onShops: true, maxRuns: 1 },
  "orders-page": { measure: ordersPage, onShops: true },
  "orders-search": { measure: ordersSearch, onShops: true },
  "orders-export": { measure: ordersExport, onShops: true, maxRuns: 3 },
  "orders-beside": { measure: ordersBeside, onShops: true, maxRuns: 3 },
};

const listed = (choices) => Object.keys(choices).join(",");
const COMMAND = {
  summary: "Measures one page on Topspin and its peers, and prints a Markdown table.",
  flags: {
    only: { value: "LIST", help: `Some of ${listed(MEASUREMENTS)}` },
    products: { value: "LIST", help: `Some of ${listed(PRODUCTS)}` },
    runs: { value: "N", help: "The runs to take the median of; 5 by default" },
    orders: { value: "N", help: "The size of the orders-… measurements; 1000000 by default" },
    engine: { value: "NAME", help: "Their database: sqlite, the default, or postgres" },
  },
};

function chosen(choices, list = listed(choices)) {
  const names = [...new Set(list.split(","))];
  const unknown = names.find((name) => !Object.hasOwn(choices, name));
  if (unknown === undefined) return names;
  throw new SetupError(`Found "${unknown}", wanted some of ${listed(choices)}`);
}

/** Every turn as `[measurement, product]`. Products alternate, so noise meets them all alike. */
function plan({ only, products, runs = "5", orders = "1000000", engine = "sqlite" }) {
  if (!/^[1-9]\d{3,6}$/.test(orders)) {
    throw new SetupError(`Found "${orders}" orders, wanted 1000 to 9999999`);
  }
  if (!/^(sqlite|postgres)$/.test(engine)) {
    throw new SetupError(`Found "${engine}", wanted sqlite or postgres`);
  }
  if (!/^[1-9]\d?$/.test(runs)) throw new SetupError(`Found "${runs}" runs, wanted 1 to 99`);
  const turns = chosen(MEASUREMENTS, only).flatMap((name) => {
    const { onPeers, maxRuns = Infinity } = MEASUREMENTS[name];
    const round = chosen(PRODUCTS, products).filter((product) => onPeers || product === "topspin");
    return Array(Math.min(Number(runs), maxRuns)).fill(round).flat().map((
      product,
    ) => [name, product]);
  });
  if (!turns.length) throw new SetupError("Found nothing to measure: the peers have no server");
  return { turns, runs, orders: Number(orders), engine };
}

async function run({ turns, runs, orders, engine }) {
  const onPeople = turns.filter(([name]) => !MEASUREMENTS[name].onShops);
  const names = [...new Set(onPeople.map(([, product]) => product))];
  if (names.some((name) => PEERS.includes(name))) await installPeers();
  await using stack = new AsyncDisposableStack();
  const service = stack.use(startService(PEER_FILES));
  const browser = stack.use(names.length ? await launchBrowser() : undefined);
  const shops = stack.use(new Shops(orders, engine));
  const products = {};
  for (const name of names) {
    const product = products[name] = await PRODUCTS[name](service);
    if (Symbol.asyncDispose in product) stack.use(product);
    // Servers compress a file when it is first asked for, which is no part of a visit's time.
    service.reset(1000);
    await using tab = await visit(browser, product, product.url());
    await tab.settle();
  }

  const figures = new Figures();
  for (const [name, product] of turns) {
    const began = Date.now();
    try {
      const measured = await MEASUREMENTS[name].measure(
        { browser, service, shops },
        products[product],
      );
      figures.add(product, measured);
      const shown = Object.entries(measured).map(([key, value]) => `${key} ${formatted(value)}`);
      say(
        `${name} on ${product} (${Math.round((Date.now() - began) / 1000)} s): ${shown.join(", ")}`,
      );
    } catch (error) {
      // One failure must not cost the other figures of a long run.
      console.log(`**Failed:** ${name} on ${product}: ${error.message}\n`);
      Deno.exitCode = 1;
    }
  }
  console.log(markdownTable(figures));
  const setting = [
    `${cpus().length} × ${cpus()[0].model}`,
    `Deno ${Deno.version.deno}`,
    browser && `Chromium ${browser.version()}`,
    onPeople.length < turns.length && `${formatted(orders)} orders on ${engine}`,
  ];
  console.log(`\nMedian of up to ${runs}. ${setting.filter(Boolean).join(", ")}.`);
}

try {
  if (Deno.args.includes("--help")) console.log(helpFor("bench", COMMAND));
  else await run(plan(readArguments(COMMAND, Deno.args, "").flags));
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  say(error.message);
  Deno.exitCode = 1;
}

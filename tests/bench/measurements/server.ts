// What only Topspin has, since the peers have no server.

import { join } from "node:path";
import { QueryKey } from "../../../core/view/query.ts";
import { median } from "../figures.ts";
import { FIELDS, PAGE_ROWS, TOP_ROW } from "../people.ts";
import { BENCH, startServer, WORK, writeFiles } from "../processes.ts";
import { topspinOnCollection } from "../products/topspin.ts";
import { get, load, perCpuSecond, timeOf } from "../requests.ts";
import { SLOW_TEXT } from "../service.ts";
import { visit } from "../visit.ts";

export async function html({ service }, topspin) {
  const kilobytesAt = async (count) => {
    service.reset(count);
    // On a busy machine the table would be sent in its loading state, which is smaller.
    return new Blob([await get(`${topspin.url()}?${QueryKey.wait}=1`)]).size / 1000;
  };
  return { htmlSmall: await kilobytesAt(1000), htmlLarge: await kilobytesAt(100_000) };
}

export async function slowView({ browser, service }, topspin) {
  service.reset(1000);
  const firstRowOf = async (url, text) => {
    await using tab = await visit(browser, topspin, url);
    const time = await tab.firstRow();
    await tab.page.getByText(text).waitFor();
    return time;
  };
  const without = await firstRowOf(topspin.url(), TOP_ROW.unsorted);
  return { slowDelay: await firstRowOf(`${topspin.origin}/?layout=slow`, SLOW_TEXT) - without };
}

export async function pages({ browser }) {
  await using topspin = await topspinOnCollection(1000);
  await using bare = await bareLike(browser, topspin);
  await using moving = await topspinOnCollection(5000);
  // Each request starts one row further on, so no page's rows are those of another.
  let from = 0;
  const nextURL = () => `${moving.origin}/?layout=moving&from=${++from}`;
  const figures = await perCpuSecond({
    pages: { server: topspin, url: topspin.origin },
    barePages: { server: bare, url: bare.origin },
    movingPages: { server: moving, url: nextURL, expected: "@example" },
  });
  const firstRow = async () => (await get(nextURL(), "@example")).match(/[\w.]+@example/)[0];
  if (await firstRow() === await firstRow()) throw new Error("The rows do not move");
  return figures;
}

/** From the start of the process to the end of the first page. */
export async function coldStart({ browser }) {
  await using topspin = await topspinOnCollection(1000);
  await using bare = await bareLike(browser, topspin);
  const times = [[], []];
  for (let turn = 0; turn < 11; turn++) {
    for (const [index, { startAnother }] of [topspin, bare].entries()) {
      await using server = await startAnother({ firstPath: "/" });
      if (!server.firstText.includes(TOP_ROW.unsorted)) {
        throw new Error("The first page has no rows");
      }
      times[index].push(server.startMilliseconds);
    }
  }
  return { coldStart: median(times[0]), bareStart: median(times[1]) };
}

/** Hono and Preact alone, rendering the markup of Topspin's page. */
async function bareLike(browser, topspin) {
  const markup = await treeOf(browser, await get(topspin.origin));
  writeFiles(WORK, { "markup.json": markup });
  const start = (options?) =>
    startServer([join(BENCH, "bare_server.ts"), join(WORK, "markup.json")], {}, options);
  const bare = await start();
  if (JSON.stringify(await treeOf(browser, await get(bare.origin))) !== JSON.stringify(markup)) {
    await bare[Symbol.asyncDispose]();
    throw new Error("The bare server's markup is not Topspin's");
  }
  return { ...bare, startAnother: start };
}

/** A document as nested `[tag, attributes, children]`. */
async function treeOf(browser, html) {
  await using page = await browser.newPage();
  return await page.evaluate((html) => {
    const branch = (node) =>
      node.nodeType === Node.TEXT_NODE ? node.data : [
        node.localName,
        Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value])),
        [...node.childNodes].filter(({ nodeType }) => nodeType !== Node.COMMENT_NODE).map(branch),
      ];
    return branch(new DOMParser().parseFromString(html, "text/html").documentElement);
  }, html);
}

/** The REST list, without the cost of rendering, which would hide a difference. */
export async function million() {
  await using small = await topspinOnCollection(1000);
  await using large = await topspinOnCollection(1_000_000);
  const pageTime = ({ origin }, turn, page) => {
    const order = `_sort=${FIELDS[turn % FIELDS.length]}&_order=${turn % 2 ? "asc" : "desc"}`;
    return timeOf(
      `${origin}/svc/people/rows?${order}&_page=${page}&_limit=${PAGE_ROWS}`,
      "@example",
    );
  };
  const compare = async (turns, smallPage, largePage) => {
    const times = [[], []];
    for (let turn = 0; turn < turns; turn++) {
      times[0].push(await pageTime(small, turn, smallPage));
      times[1].push(await pageTime(large, turn, largePage));
    }
    return times.map(median);
  };
  const [pageSmall, pageLarge] = await compare(500, 1, 1);
  const [middleSmall, middleLarge] = await compare(30, 500 / PAGE_ROWS, 500_000 / PAGE_ROWS);
  return { pageSmall, pageLarge, middleSmall, middleLarge };
}

/** Half the requests are for the page, and half for its rows, as a table asks for them. */
export async function memory() {
  await using topspin = await topspinOnCollection(1000);
  const samples = [];
  while (samples.length < 100) {
    await load(topspin.origin, 500);
    await load(`${topspin.origin}/svc/people/rows?_page=1&_limit=${PAGE_ROWS}`, 500);
    samples.push(topspin.residentMegabytes());
  }
  // The first fifth is left to the compiler and the caches.
  const [memoryEarly, memoryLate] = [samples.slice(20, 40), samples.slice(80)].map(median);
  return { memoryPeak: Math.max(...samples), memoryEarly, memoryLate };
}

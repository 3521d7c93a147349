// The targets, and the table that holds the figures against them.

import { formatted } from "./figures.ts";

export const PEERS = ["amis", "react-admin"];

const atMost = (limit, unit = "") => ({
  text: limit ? `at most ${formatted(limit)} ${unit}` : "0",
  isMet: (own) => own <= limit,
});
const timesBetter = (factor) => ({
  text: `ratio ${factor} or more`,
  isMet: (own, other) => other && other / own >= factor,
});
const grownAtMost = (factor) => ({
  text: `ratio ${factor} or less`,
  isMet: (own, other) => own / other <= factor,
});
const SAME = {
  text: "the same, within 2%",
  isMet: (own, other) => Math.abs(own / other - 1) <= 0.02,
};
const atLeast = (factor) => ({
  text: `ratio ${factor} or more`,
  isMet: (own, other) => own / other >= factor,
});

const BARE = "bare Hono and Preact";
const DJANGO = "Django's admin";

/** PoNG is not on npm, so it is not run. Its one best figure, for 2.18.2, was taken separately. */
const PONG_HEAP = ["PoNG, recorded", 57];

/** `[title, figure, unit, target, more]`. A row without a target is there to complete the picture. */
const ROWS = [
  ["JavaScript on loading, gzip", "loadScripts", "kB", atMost(36, "kB")],
  ["JavaScript in the whole flow, gzip", "flowScripts", "kB"],
  ["Everything on loading, gzip", "loadBytes", "kB", atMost(50, "kB")],
  ["Everything in the whole flow, gzip", "flowBytes", "kB"],
  ["First row visible, throttled", "firstRow", "ms", timesBetter(6)],
  ["Interactive, throttled", "interactive", "ms", timesBetter(3)],
  ["Sort of 100,000 loaded rows", "sort", "ms", timesBetter(2)],
  ["First sort of 100,000 rows", "firstSort", "ms"],
  ["10,000 rows unpaged: first row", "unpagedFirstRow", "ms", timesBetter(10)],
  ["10,000 rows unpaged: heap", "unpagedHeap", "MB", timesBetter(4), { recorded: PONG_HEAP }],
  ["Layout shift, worst run", "layoutShift", "", atMost(0), {
    summary: (runs) => Math.max(...runs),
  }],
  ["HTML at 100,000 rows", "htmlLarge", "kB", SAME, { base: ["1,000 rows", "htmlSmall"] }],
  ["Pages per CPU-second", "pages", "", atLeast(0.5), { base: [BARE, "barePages"] }],
  ["The same, with other rows each time", "movingPages", "", atLeast(0.3), {
    base: [BARE, "barePages"],
  }],
  ["Start and first page", "coldStart", "ms", grownAtMost(5), { base: [BARE, "bareStart"] }],
  ["Lists of orders per CPU-second", "listPages", "", atLeast(8), { base: [DJANGO, "listDjango"] }],
  ["Orders with lines per CPU-second", "recordPages", "", atLeast(8), {
    base: [DJANGO, "recordDjango"],
  }],
  ["Searches per CPU-second", "searchPages", "", undefined, { base: [DJANGO, "searchDjango"] }],
  ["First sorted page of 1,000,000 rows", "pageLarge", "ms", grownAtMost(2), {
    base: ["1,000 rows", "pageSmall"],
  }],
  ["Middle sorted page of 1,000,000 rows", "middleLarge", "ms", undefined, {
    base: ["1,000 rows", "middleSmall"],
  }],
  ["Server memory over 100,000 requests: peak", "memoryPeak", "MB", atMost(200, "MB")],
  ["Server memory: last fifth", "memoryLate", "MB", grownAtMost(1.1), {
    base: ["second fifth", "memoryEarly"],
  }],
  ["Delay by a view whose backend takes 5 s", "slowDelay", "ms", atMost(1000, "ms")],
  ["Orders: first page, with customers' names", "ordersLarge", "ms", grownAtMost(2), {
    base: ["1,000 orders", "ordersSmall"],
  }],
  ["Orders: one, with its total and lines", "orderLarge", "ms", grownAtMost(2), {
    base: ["1,000 orders", "orderSmall"],
  }],
  ["Orders: a search that few match", "search", "ms", grownAtMost(0.05), {
    base: ["full scan", "scan"],
  }],
  ["Orders: a page beside the slowest queries", "besideQuery", "ms", grownAtMost(3), {
    base: ["alone", "usualPage"],
  }],
  ["Orders: a page beside an import", "besideImport", "ms", grownAtMost(3), {
    base: ["alone", "usualPage"],
  }],
  ["Orders: the slowest page beside either", "besideWorst", "ms", undefined, {
    base: ["alone", "usualWorst"],
  }],
  ["Orders: filtered, sorted export, each row", "exportAll", "µs", grownAtMost(2), {
    base: ["a tenth as many", "exportTenth"],
  }],
  ["Orders: peak memory of an import", "importPeak", "MB", atMost(300, "MB")],
  ["Orders: time of their import", "importSeconds", "s"],
];

export function markdownTable(figures) {
  const heading = [
    "Measurement",
    "Topspin",
    ...PEERS,
    "Best peer, or baseline",
    "Ratio",
    "Target",
    "Met",
  ];
  const rows = ROWS.map((row) => cellsOf(figures, row)).filter((cells) =>
    cells.slice(1, 2 + PEERS.length).some(Boolean)
  );
  return [heading, heading.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell || "–").join(" | ")} |`).join("\n");
}

/** Against a peer the ratio is theirs to Topspin's; against a baseline, Topspin's to that. */
function cellsOf(figures, [title, name, unit, target, { base, recorded, summary } = {}]) {
  const shown = (value) => value !== undefined && `${formatted(value)} ${unit}`.trim();
  const own = figures.of("topspin", name, summary);
  const peers = PEERS.map((peer) => [peer, figures.of(peer, name, summary)]);
  const rivals = base ? [[base[0], figures.of("topspin", base[1])]] : [...peers, recorded ?? []];
  const [rival, other] =
    rivals.filter(([, value]) => value !== undefined).sort((a, b) => a[1] - b[1])[0] ?? [];
  const ratio = base ? own / other : other / own;
  const isMet = own === undefined ? undefined : target?.isMet(own, other);
  return [
    title,
    shown(own),
    ...peers.map(([, value]) => shown(value)),
    rival && `${shown(other)} (${rival})`,
    Number.isFinite(ratio) && formatted(ratio),
    target?.text,
    isMet !== undefined && (isMet ? "yes" : "**no**"),
  ];
}

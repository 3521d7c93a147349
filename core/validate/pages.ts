import type { Problem } from "../config/problem.ts";
import { didYouMean } from "../config/suggest.ts";
import { parseLayout } from "../layout/parse.ts";
import { layoutSchema } from "../layout/schema.ts";
import type { Layout } from "../layout/tree.ts";
import { emptyLayoutPlaceholders } from "./references.ts";
import { documentIn, isMissing, layoutURL, type LoadedSite } from "./resources.ts";
import { checkLeniently } from "./check_leniently.ts";
import { checkViews, type ViewReport } from "./views.ts";
import { textsIn } from "./written.ts";

const LAYOUT_FILE = /^layouts\/(.+)\.json$|^svc\/layout\/(.+)\/structure(?:\.json)?$/;
const INCLUDE_KEYS = { header: "includeHeader", footer: "includeFooter" } as const;
const LINK_TO_PAGE = /^(?:\.?\/)?(?:index\.html)?\?(?:[^#]*&)?layout=([\w./-]+)(?:[&#]|$)/;

/** The problems of the layouts among `files`, and the definition files that their views use. */
export function checkPages(
  loaded: LoadedSite,
  files: readonly string[],
): { problems: Problem[]; definitions: Set<string | undefined> } {
  const problems: Problem[][] = [];
  const pages: [name: string, layout: Layout][] = [];
  const names: string[] = [];
  for (const file of files) {
    const name = file.match(LAYOUT_FILE)?.slice(1).find(Boolean);
    const document = name && documentIn(loaded, file);
    if (!document) continue;
    names.push(name);
    const { value, problems: found } = checkLeniently(document.source, layoutSchema);
    problems.push(found);
    if (value) pages.push([name, parseLayout(document)]);
  }
  const layouts = new Map(pages);
  const reports = pages.flatMap(([name, layout]) => {
    problems.push(layout.warnings, missingPages(loaded, layout, names));
    problems.push(emptyLayoutPlaceholders(layout.document.source));
    const [header, footer] = [barOf(layout, "header", layouts), barOf(layout, "footer", layouts)];
    return checkViews(loaded, { ...layout, header, footer }, name);
  });
  return {
    problems: [problems, reports.map(({ loading }) => loading), softened(reports)].flat(2),
    definitions: new Set(reports.map(({ file }) => file)),
  };
}

function barOf<Bar extends "header" | "footer">(
  layout: Layout,
  bar: Bar,
  layouts: ReadonlyMap<string, Layout>,
): Layout[Bar] {
  const chain = new Set([layout]);
  for (const owner of chain) chain.add(layouts.get(owner[INCLUDE_KEYS[bar]] ?? "") ?? owner);
  return [...chain].at(-1)![bar];
}

/** Includes and links that name a layout which the site does not have. */
function missingPages(loaded: LoadedSite, { document: { source } }: Layout, names: string[]) {
  return [...textsIn({ source, path: [] })].flatMap(({ text, path, key, holder }) => {
    const isInclude = path.length === 2 && /^include(Header|Footer)$/.test(key);
    const isMenuItem = key === "layout" && Object.hasOwn(holder, "label");
    const name = isInclude || isMenuItem ? text : text.match(LINK_TO_PAGE)?.[1];
    if (!name || !isMissing(loaded, layoutURL(loaded, name))) return [];
    const message = `Found "${name}", wanted the name of a layout${didYouMean(name, names)}`;
    return source.problemAt(path, message, isInclude ? "error" : "warning");
  });
}

/** A definition that several pages share may name a view that only some of them have. */
function softened(reports: ViewReport[]): Problem[][] {
  const placeOf = ({ file, line, column }: Problem) => `${file}:${line}:${column}`;
  const usersOf = Map.groupBy(reports, ({ file }) => file);
  const findings = reports.flatMap(({ references }) => [...new Set(references.map(placeOf))]);
  const findingsAt = Map.groupBy(findings, (place) => place);
  return reports.map(({ references }) =>
    references.map((problem) => {
      const users = usersOf.get(problem.file)?.length ?? 0;
      const holdsSomewhere = findingsAt.get(placeOf(problem))!.length < users;
      return holdsSomewhere ? { ...problem, severity: "warning" } : problem;
    })
  );
}

import { check, partAt } from "../config/check.ts";
import type { Problem } from "../config/problem.ts";
import { didYouMean } from "../config/suggest.ts";
import { parseLayout } from "../layout/parse.ts";
import { type Layout, type Slot, slotsOf } from "../layout/tree.ts";
import type { Module } from "../modules/definition.ts";
import { isLacking } from "../modules/lacking.ts";
import { anything, inlineConfig, orEmpty } from "../page/load_config.ts";
import { isAbsolute, resolveURL } from "../wire/url.ts";
import { deadAddresses, withoutSvc } from "./addresses.ts";
import { danglingViews, emptyPlaceholders, misspeltFields } from "./references.ts";
import {
  dialectFor,
  documentAt,
  isMissing,
  likelyResource,
  resourceOf,
  type SiteParts,
  storedFields,
} from "./resources.ts";
import type { Part } from "./written.ts";

export interface ViewReport {
  /** The file that configures the view, if it is one of the site's. */
  file?: string;
  /** What the view itself runs into when it is loaded. */
  loading: Problem[];
  /** What would go wrong later, or without a word. */
  references: Problem[];
}

/** Follows each view of a page to its module, its definition, and the views that it names. */
export function checkViews(parts: SiteParts, layout: Layout, page: string): ViewReport[] {
  // The layout as it is written also has the views that this visitor may not see.
  const slots = [...slotsOf(layout), ...slotsOf(parseLayout(layout.document))];
  const ids = new Set(slots.filter(({ place }) => place !== "section").map(({ id }) => id));
  return slotsOf(layout).map((slot) => checkView(parts, slot, ids, page));
}

function checkView(parts: SiteParts, slot: Slot, ids: Set<string>, page: string): ViewReport {
  const { source } = slot.document;
  const report: ViewReport = { loading: [], references: [] };
  const entry = parts.registry.get(slot.type);
  if (!entry && isLacking(slot.type)) {
    const message = `Found PoNG's module "${slot.type}", which Topspin lacks; it shows a notice`;
    return {
      ...report,
      references: [source.problemAt([...slot.path, "type"], message, "warning")],
    };
  }
  if (!entry) {
    const message = `Found "${slot.type}", wanted a built-in type or a file in islands/` +
      didYouMean(slot.type!, parts.registry.types);
    return { ...report, references: [source.problemAt([...slot.path, "type"], message)] };
  }
  const { module } = entry;
  const resource = resourceOf(parts, slot.resourceURL);
  if (slot.place === "view") {
    const part = { source, path: resourcePath(slot) };
    report.references.push(...emptyPlaceholders(part, { names: [] }));
    report.loading.push(...resourceProblems(parts, slot, resource));
  }

  const url = slot.hasConfig ? undefined : definitionURL(parts, slot, module, resource);
  const document = url ? documentAt(parts, url) : slot.document;
  if (!document) {
    if (isMissing(parts, url!, true)) report.loading.push(missingDefinition(parts, slot, url!));
    return report;
  }
  const inline = inlineConfig(slot, module);
  const part: Part = { source: document.source, path: url ? [] : inline.path };
  const schema = module.schema ?? anything;
  const { value, problems } = url || inline.isWritten
    ? document.checked(schema, part.path)
    : check(source, orEmpty(schema), part.path);
  const placeholders = value === undefined ? undefined : module.placeholders?.(value);
  const stored = placeholders ? storedFields(parts, resource) : [];
  report.loading.push(...problems, ...deadAddresses(parts, part, resource));
  report.references.push(...danglingViews(part, ids, page));
  if (placeholders) {
    const { names, isOpen } = placeholders;
    report.references.push(
      ...emptyPlaceholders(part, { isOpen, names: isOpen ? [...names, ...stored] : names }),
      ...misspeltFields(part, names, stored),
    );
  }
  return { ...report, file: url && document.source.file };
}

function definitionURL(
  parts: SiteParts,
  { params }: Slot,
  { definition }: Module<unknown, unknown>,
  resource: string,
): string | undefined {
  const { basePath } = parts.site.settings;
  if (typeof params.confURL === "string") return resolveURL(basePath, params.confURL);
  if (!definition || !resource) return undefined;
  return dialectFor(parts, resource).definitionURL(resource, definition, params, {});
}

function missingDefinition(parts: SiteParts, slot: Slot, url: string): Problem {
  const message = `Found no definition at ${url.split("?")[0]} and no "moduleConfig"`;
  return slot.document.source.problemAt(
    slot.path,
    message + likelyResource(parts, slot.resourceURL),
  );
}

function resourceProblems(parts: SiteParts, slot: Slot, resource: string): Problem[] {
  const warn = (message: string) =>
    slot.document.source.problemAt(resourcePath(slot), message, "warning");
  if (isAbsolute(resource)) {
    return [warn(
      "Found an address that no upstream covers, so each visitor's browser must load it. " +
        'Add it to "upstreams" in site.json, and the server does',
    )];
  }
  const slip = withoutSvc(parts, slot.resourceURL ?? "", resource);
  if (slip) return [warn(slip)];
  if (slot.type || !resource) return [];
  const { url } = dialectFor(parts, resource).htmlView(resource);
  return isMissing(parts, url)
    ? [warn(`Found nothing at ${url}${likelyResource(parts, slot.resourceURL)}`)]
    : [];
}

function resourcePath({ document, path }: Slot): Part["path"] {
  const isRespelt = partAt(document.source.value, [...path, "resourceUrl"]) !== undefined;
  return [...path, isRespelt ? "resourceUrl" : "resourceURL"];
}

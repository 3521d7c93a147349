import { existsSync } from "node:fs";
import { join } from "node:path";
import { check, partAt } from "../config/check.ts";
import type { Problem } from "../config/problem.ts";
import { didYouMean } from "../config/suggest.ts";
import { parseLayout } from "../layout/parse.ts";
import { type Layout, type Slot, slotsOf } from "../layout/tree.ts";
import type { Module } from "../modules/definition.ts";
import { isLacking } from "../modules/lacking.ts";
import { extModulePath, extModuleProblem } from "../pong/ext_modules.ts";
import { hasScriptLink, SCRIPT_LINK_PROBLEM } from "../pong/script_links.ts";
import { anything, inlineConfig, orEmpty } from "../page/load_config.ts";
import { isAbsolute, resolveURL } from "../wire/url.ts";
import { deadAddresses, withoutSvc } from "./addresses.ts";
import { danglingViews, emptyPlaceholders, misspeltFields } from "./references.ts";
import {
  dialectFor,
  documentAt,
  isFolder,
  isMissing,
  likelyResource,
  type LoadedSite,
  resourceOf,
  storedFields,
} from "./resources.ts";
import { droppedSecrets } from "./dropped_secrets.ts";
import { type Part, textsIn } from "./written.ts";

export interface ViewReport {
  /** The file that configures the view, if it is one of the site's. */
  file?: string;
  /** What the view itself runs into when it is loaded. */
  loading: Problem[];
  /** What would go wrong later, or without a word. */
  references: Problem[];
}

/** Follows each view of a page to its module, its definition, and the views that it names. */
export function checkViews(loaded: LoadedSite, layout: Layout, page: string): ViewReport[] {
  // The layout as it is written also has the views that this visitor may not see.
  const slots = [...slotsOf(layout), ...slotsOf(parseLayout(layout.document))];
  const ids = new Set(slots.filter(({ place }) => place !== "section").map(({ id }) => id));
  return slotsOf(layout).map((slot) => checkView(loaded, slot, ids, page));
}

function checkView(loaded: LoadedSite, slot: Slot, ids: Set<string>, page: string): ViewReport {
  const { source } = slot.document;
  const report: ViewReport = { loading: [], references: [] };
  const entry = loaded.registry.get(slot.type);
  if (!entry && isLacking(slot.type)) {
    const message = `Found PoNG's module "${slot.type}", which Topspin lacks; it shows a notice`;
    return {
      ...report,
      references: [source.problemAt([...slot.path, "type"], message, "warning")],
    };
  }
  if (!entry) {
    const message = existsSync(join(loaded.site.root, extModulePath(slot.type!)))
      ? extModuleProblem(slot.type!)
      : `Found "${slot.type}", wanted a built-in type or a file in islands/` +
        (didYouMean(slot.type!, loaded.registry.types) ||
          (loaded.site.settings.dialect === "pong-2" ? ". A module for PoNG must be ported" : ""));
    return { ...report, references: [source.problemAt([...slot.path, "type"], message)] };
  }
  const { module } = entry;
  const resource = resourceOf(loaded, slot.resourceURL);
  if (slot.place === "view") {
    const part = { source, path: resourcePath(slot) };
    report.references.push(...emptyPlaceholders(part, { names: [] }));
    report.loading.push(...resourceProblems(loaded, slot, resource));
  }

  const url = slot.hasConfig ? undefined : definitionURL(loaded, slot, module, resource);
  const document = url ? documentAt(loaded, url) : slot.document;
  if (!document) {
    if (isMissing(loaded, url!, true)) report.loading.push(missingDefinition(loaded, slot, url!));
    return report;
  }
  const inline = inlineConfig(slot, module);
  const part: Part = { source: document.source, path: url ? [] : inline.path };
  const schema = module.schema ?? anything;
  const { value, problems } = url || inline.isWritten
    ? document.checked(schema, part.path)
    : check(source, orEmpty(schema), part.path);
  const placeholders = value === undefined ? undefined : module.placeholders?.(value);
  const stored = placeholders ? storedFields(loaded, resource) : [];
  report.loading.push(...problems, ...deadAddresses(loaded, part, resource));
  report.references.push(...danglingViews(part, ids, page), ...droppedSecrets(part));
  for (const { text, path } of textsIn(part)) {
    if (!hasScriptLink(text)) continue;
    report.references.push(part.source.problemAt(path, SCRIPT_LINK_PROBLEM, "warning"));
  }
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
  loaded: LoadedSite,
  { params }: Slot,
  { definition }: Module<unknown, unknown>,
  resource: string,
): string | undefined {
  const { basePath } = loaded.site.settings;
  if (typeof params.confURL === "string") return resolveURL(basePath, params.confURL);
  if (!definition || !resource) return undefined;
  return dialectFor(loaded, resource).definitionURL(resource, definition, params, {});
}

function missingDefinition(loaded: LoadedSite, slot: Slot, url: string): Problem {
  const message = `Found no definition at ${url.split("?")[0]} and no "moduleConfig"`;
  return slot.document.source.problemAt(
    slot.path,
    message + likelyResource(loaded, slot.resourceURL),
  );
}

function resourceProblems(loaded: LoadedSite, slot: Slot, resource: string): Problem[] {
  const warn = (message: string) =>
    slot.document.source.problemAt(resourcePath(slot), message, "warning");
  if (isAbsolute(resource)) {
    return [warn(
      "Found an address that no upstream covers, so each visitor's browser must load it. " +
        'Add it to "upstreams" in site.json, and the server does',
    )];
  }
  const slip = withoutSvc(loaded, slot.resourceURL ?? "", resource);
  if (slip) return [warn(slip)];
  if (!resource) return [];
  const url = slot.type ? resource : dialectFor(loaded, resource).htmlView(resource).url;
  // A module that loads its definition from the resource is told of that one instead.
  const isConfigured = slot.hasConfig || typeof slot.params.confURL === "string";
  const isSlip = !slot.type || (isConfigured && !isFolder(loaded, url));
  return isSlip && isMissing(loaded, url)
    ? [warn(`Found nothing at ${url}${likelyResource(loaded, slot.resourceURL)}`)]
    : [];
}

function resourcePath({ document, path }: Slot): Part["path"] {
  const isRespelt = partAt(document.source.value, [...path, "resourceUrl"]) !== undefined;
  return [...path, isRespelt ? "resourceUrl" : "resourceURL"];
}

import { partAt, valueOrThrow } from "../config/check.ts";
import type { ConfigDocument } from "../config/documents.ts";
import type { JsonPath, Problem } from "../config/problem.ts";
import type { Access } from "../site/access.ts";
import { layoutSchema, type WrittenBox, type WrittenHeader, type WrittenModule } from "./schema.ts";
import type { Box, FrameAction, Layout, Place, Slot } from "./tree.ts";

const INNER_KINDS = ["cols", "rows", "tabs"] as const;

/** The layout's tree, or a `ConfigError`. */
export function parseLayout(document: ConfigDocument): Layout {
  return document.once(parseLayout, "", () => {
    const checked = document.checked(layoutSchema);
    const { header, rows, footer, ...layout } = valueOrThrow(checked).layout;
    const builder = new TreeBuilder(document, layout.decor);
    const access = layout.access ? [layout.access] : [];
    return {
      ...layout,
      // Rows first: where an id is used twice, a view keeps it.
      rows: builder.boxes(rows, ["layout", "rows"], access),
      header: header && { ...header, modules: builder.bar("header", header.modules, access) },
      footer: footer && { ...footer, modules: builder.bar("footer", footer.modules, access) },
      document,
      warnings: [...checked.problems, ...builder.warnings],
    };
  });
}

/** The rows that a view brings, under its rule of access and with ids that the page has not. */
export function parseRows(document: ConfigDocument, owner: Slot, taken: Iterable<string>): Box[] {
  const { rows } = valueOrThrow(document.checked(layoutSchema)).layout;
  return new TreeBuilder(document, undefined, taken).boxes(rows, ["layout", "rows"], owner.access);
}

class TreeBuilder {
  readonly warnings: Problem[] = [];
  readonly #uses = new Map<string, number>();

  constructor(
    readonly document: ConfigDocument,
    readonly decor: string | undefined,
    taken: Iterable<string> = [],
  ) {
    for (const id of taken) this.#uses.set(id, 1);
  }

  boxes(written: WrittenBox[], path: JsonPath, around: Access[]): Box[] {
    return this.#located(written, path).map(([box, at]) => this.#box(box, at, around));
  }

  bar(place: "header" | "footer", written: WrittenHeader["modules"], around: Access[]): Slot[] {
    return this.#located(written, ["layout", place, "modules"]).map(([module, at]) => ({
      ...this.#slot(this.#id(module.id, module.type, at), place, module, at, around),
      params: module.param,
    }));
  }

  #box(written: WrittenBox, path: JsonPath, around: Access[]): Box {
    const { title, description, width, height, resourceURL, type } = written;
    const id = this.#id(written.id, "box", path);
    const access = written.access ? [...around, written.access] : around;
    const box = { id, title, description, width, height, access, decor: written.decor };
    const [kind, ...unused] = INNER_KINDS.filter((key) => written[key]);
    const isView = !kind || resourceURL !== undefined || type !== undefined;
    for (const key of isView && kind ? [kind, ...unused] : unused) {
      const content = isView ? "a view" : `"${kind}"`;
      this.#warn([...path, key], `Found "${key}" beside ${content}, so it is not shown`);
    }
    if (!isView) {
      const boxes = this.boxes(written[kind]!, [...path, kind], access);
      return { ...box, inner: { kind, boxes, isLazy: written.lazy }, actions: [] };
    }
    const view: Slot = {
      ...this.#slot(id, "view", written, path, around),
      resourceURL,
      params: written.resourceParam,
      callback: written.callback,
    };
    const section = (suffix: string, key: "headerURL" | "footerURL") =>
      written[key]
        ? {
          ...this.#slot(
            this.#id(undefined, id + suffix, path),
            "section",
            {},
            [...path, key],
            access,
          ),
          resourceURL: written[key],
        }
        : undefined;
    return {
      ...box,
      decor: this.decor ?? written.decor,
      view,
      above: section("Header", "headerURL"),
      below: section("Footer", "footerURL"),
      actions: this.#actions(written, view),
    };
  }

  #actions({ modal, actions }: WrittenBox, view: Slot): FrameAction[] {
    const idFor = (name: string) =>
      this.#id(undefined, view.id + name.replace(/\s/g, ""), view.path);
    const dialog = (id: string, written: WrittenModule, at: JsonPath, actionName?: string) => ({
      ...this.#slot(`${id}Dialog`, "dialog", written, at, view.access),
      resourceURL: view.resourceURL,
      owner: { view, actionName },
    });
    const modals = this.#located(modal, [...view.path, "modal"]).map(
      ([written, at]): FrameAction => {
        const { modalName, label = modalName, icon, width, height } = written;
        const id = idFor(modalName);
        const slot = dialog(id, written, at, modalName);
        return { kind: "dialog", id, slot, label, icon, width, height };
      },
    );
    const buttons = this.#located(actions, [...view.path, "actions"]).map(
      ([written, at]): FrameAction => {
        const { actionName, type, icon, param, description } = written;
        const id = idFor(actionName ?? type!);
        if (!type) return { kind: actionName as "fullWidth" | "fullScreen", id, description };
        const [width, height] = [param.width, param.height].map(pixels);
        const slot = { ...dialog(id, written, at, actionName), params: param };
        return { kind: "dialog", id, slot, label: actionName, icon, width, height };
      },
    );
    return [...modals, ...buttons];
  }

  #slot(id: string, place: Place, written: WrittenModule, path: JsonPath, around: Access[]): Slot {
    return {
      id,
      place,
      type: written.type || undefined,
      description: written.description,
      params: {},
      access: written.access ? [...around, written.access] : around,
      document: this.document,
      path,
      hasConfig: written.moduleConfig !== undefined,
    };
  }

  /** Pairs a list's items with their paths in the file, where it may also hold nulls. */
  #located<T>(items: T[], path: JsonPath): [T, JsonPath][] {
    const written = [partAt(this.document.source.value, path)].flat();
    const indexes = written.flatMap((item, index) => item === null ? [] : [index]);
    return items.map((item, position) => [item, [...path, indexes[position] ?? position]]);
  }

  #id(written: string | undefined, fallback: string, path: JsonPath): string {
    const wanted = written || fallback;
    const uses = (this.#uses.get(wanted) ?? 0) + 1;
    this.#uses.set(wanted, uses);
    if (uses === 1) return wanted;
    const id = this.#id(undefined, `${wanted}-${uses}`, path);
    if (written) this.#warn(path, `Found the id "${written}" twice; this one becomes "${id}"`);
    return id;
  }

  #warn(path: JsonPath, message: string): void {
    this.warnings.push(this.document.source.problemAt(path, message, "warning"));
  }
}

function pixels(size: unknown): string | undefined {
  const [, digits, unit] = String(size).match(/^\s*([\d.]+)([a-z]*|%)\s*$/) ?? [];
  return digits && digits + (unit || "px");
}

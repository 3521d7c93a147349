// A layout as the rest of the portal sees it: every id present and unique, every module a slot.

import type { ConfigDocument } from "../config/documents.ts";
import type { JsonPath, Problem } from "../config/problem.ts";
import type { Values } from "../data/values.ts";
import type { Access } from "../site/access.ts";
import type { WrittenFooter, WrittenHeader, WrittenLayout } from "./schema.ts";

/** Where a module stands. A section is a view's `headerURL` or `footerURL`. */
export type Place = "view" | "section" | "header" | "footer" | "dialog";

/** One use of a module. */
export interface Slot {
  id: string;
  place: Place;
  type?: string;
  description?: string;
  /** As written. */
  resourceURL?: string;
  params: Values;
  callback?: string;
  /** Its own rule and those of everything round it. */
  access: Access[];
  /** For a dialog: the view that it belongs to, and the name of its button. */
  owner?: { view: Slot; actionName?: string };
  /** Where it was written, which is also where its `moduleConfig` is. */
  document: ConfigDocument;
  path: JsonPath;
  hasConfig: boolean;
}

export type FrameAction =
  | { kind: "fullWidth" | "fullScreen"; id: string; description?: string }
  | DialogAction;

export interface DialogAction {
  kind: "dialog";
  id: string;
  slot: Slot;
  label?: string;
  icon?: string;
  width?: string;
  height?: string;
}

export interface Box {
  id: string;
  title?: string;
  description?: string;
  width?: string;
  height?: string;
  decor?: string;
  access: Access[];
  /** A box holds either further boxes or a view. */
  inner?: { kind: "rows" | "cols" | "tabs"; boxes: Box[]; isLazy?: boolean };
  view?: Slot;
  above?: Slot;
  below?: Slot;
  actions: FrameAction[];
  /** The rows that its view brings, which stand under its frame. */
  brought?: Box[];
}

export type Header = Omit<WrittenHeader, "modules"> & { modules: Slot[] };
export type Footer = Omit<WrittenFooter, "modules"> & { modules: Slot[] };

export interface Layout extends Omit<WrittenLayout, "header" | "rows" | "footer"> {
  header?: Header;
  rows: Box[];
  footer?: Footer;
  document: ConfigDocument;
  warnings: Problem[];
}

export function boxesIn(boxes: readonly Box[]): Box[] {
  return boxes.flatMap((box) => [box, ...boxesIn(box.inner?.boxes ?? box.brought ?? [])]);
}

/** Which of a box's tabs the page's query opens. */
export function openTab({ id, inner }: Box, query: Record<string, string>): Box | undefined {
  return inner!.boxes.find((tab) => tab.id === query[id]) ?? inner!.boxes[0];
}

/** The views in the closed tabs of boxes that are `lazy`. */
export function sleepingViews({ rows }: Layout, query: Record<string, string>): Slot[] {
  const closed = boxesIn(rows).filter(({ inner }) => inner?.kind === "tabs" && inner.isLazy)
    .flatMap((box) => box.inner!.boxes.filter((tab) => tab !== openTab(box, query)));
  return boxesIn(closed).flatMap(({ view }) => view ?? []);
}

export function slotsOf({ header, rows, footer }: Layout): Slot[] {
  const inGrid = boxesIn(rows).flatMap(({ view, above, below, actions }) => [
    ...[view, above, below].filter((slot) => slot !== undefined),
    ...actions.flatMap((action) => action.kind === "dialog" ? [action.slot] : []),
  ]);
  return [...header?.modules ?? [], ...inGrid, ...footer?.modules ?? []];
}

import { looksLikeAccess } from "../config/suggest.ts";
import { isValues, type Values } from "../data/values.ts";
import { type Access, accessSchema, allows, type User } from "../site/access.ts";
import type { Box, Layout, Slot } from "./tree.ts";

export function mayRead({ access }: { access: Access[] }, user: User | undefined): boolean {
  return access.every(({ read }) => allows(read, user));
}

export function mayWrite({ access }: { access: Access[] }, user: User | undefined): boolean {
  return access.every(({ write }) => allows(write, user));
}

/** The layout without what this visitor may not see. */
export function visibleTo(user: User | undefined, layout: Layout): Layout {
  const boxes = (all: Box[]): Box[] =>
    all.filter((box) => mayRead(box, user)).map((box) =>
      box.inner ? { ...box, inner: { ...box.inner, boxes: boxes(box.inner.boxes) } } : box
    );
  const bar = <Bar extends { modules: Slot[] }>(all: Bar | undefined): Bar | undefined =>
    all && { ...all, modules: all.modules.filter((slot) => mayRead(slot, user)) };
  const { header, rows, footer } = layout;
  return { ...layout, header: bar(header), rows: boxes(rows), footer: bar(footer) };
}

export const GUARDED_PARTS = ["layout", "header", "footer", "modules", "rows", "cols", "tabs"];

const NO_ONE: Access = { read: [], write: [] };

/** The rule on a part of a layout as it is written. One that cannot be read admits no one. */
export function writtenAccess(written: Values): Access | undefined {
  const key = Object.keys(written).find(looksLikeAccess);
  if (key === undefined || written[key] === null) return undefined;
  return accessSchema.safeParse(written.access).data ?? NO_ONE;
}

/** As `visibleTo`, for a layout as it is written. */
export function writtenVisibleTo(user: User | undefined, written: unknown): unknown {
  if (Array.isArray(written)) {
    return written.map((item) => writtenVisibleTo(user, item)).filter((item) => item !== undefined);
  }
  if (!isValues(written)) return written;
  if (!allows(writtenAccess(written)?.read, user)) return undefined;
  return Object.fromEntries(
    Object.entries(written).map((
      [key, value],
    ) => [key, GUARDED_PARTS.includes(key) ? writtenVisibleTo(user, value) : value]),
  );
}

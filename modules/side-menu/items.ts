import { Failure } from "topspin/island";
import { loose, type ServerView, type z } from "topspin/module";
import { linkShape, visibleTo } from "../pong-navbar/entries.ts";

export const itemsSchema = loose.list(loose.object({
  ...linkShape,
  group: loose.text.optional().describe("The heading that it stands under."),
  countURL: loose.name.optional().describe("For `overview`: a list whose total to show."),
  newURL: loose.name.optional().describe("For `overview`: the page that adds a record."),
}, { pageLink: "layout" }));

export type Item = z.output<typeof itemsSchema>[number];

/** The items whose pages admit the visitor. */
export async function openToVisitor(view: ServerView, items: Item[]): Promise<Item[]> {
  const candidates = visibleTo(view, items);
  const areOpen = await Promise.all(
    candidates.map(({ layout }) => !layout || admits(view, layout)),
  );
  return candidates.filter((_, index) => areOpen[index]);
}

async function admits(view: ServerView, layout: string): Promise<boolean> {
  try {
    await view.fetch(`svc/layout/${encodeURI(layout.split("&")[0])}/structure`);
    return true;
  } catch (error) {
    return !(error instanceof Failure && (error.status === 401 || error.status === 403));
  }
}

/** Those without a group first; the others as their groups first appear. */
export function inGroups<Entry extends Item>(items: Entry[]): [string, Entry[]][] {
  return [...Map.groupBy(items, ({ group = "" }) => group)]
    .sort(([a], [b]) => Number(a !== "") - Number(b !== ""));
}

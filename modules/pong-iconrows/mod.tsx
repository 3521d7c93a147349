import ChevronDown from "lucide/dist/esm/icons/chevron-down.mjs";
import type { VNode } from "preact";
import { Icon } from "topspin/island";
import { defineModule, loose, type z } from "topspin/module";
import { fetchIcons, iconSchema, iconShape, Tile, TileFace } from "../pong-icons/tiles.tsx";
import { refreshSchema, visibleTo } from "../pong-navbar/entries.ts";
import { MenuLinks } from "../pong-navbar/menu.tsx";

const groupSchema = loose.object({
  ...iconShape,
  subIcons: loose.list(iconSchema).default([]).describe("Links in a menu that it opens."),
});

type Group = z.output<typeof groupSchema>;

const schema = loose.object({
  iconRow: loose.list(loose.list(groupSchema)).optional().describe(
    "The rows, each a list of links.",
  ),
  update: refreshSchema.describe("Seconds between reloads."),
});

/** Rows of tiles, each a link or a menu of links. */
export default defineModule({
  schema,
  async load(view): Promise<Group[][]> {
    const isInline = view.config.iconRow || !view.resourceURL;
    const { iconRow = [], update } = isInline ? view.config : await fetchIcons(view, schema);
    view.refreshSeconds = update;
    return iconRow.map((row) =>
      visibleTo(view, row).map((icon) => ({ ...icon, subIcons: visibleTo(view, icon.subIcons) }))
    );
  },
  View: ({ id, data: rows }) => (
    <>
      {rows.map((icons, row) => (
        <ul key={row} class="tiles">
          {icons.map((icon, index) => (
            <li key={index} id={icon.id}>
              {icon.subIcons.length
                ? <TileMenu id={`${id}Menu${row}-${index}`} icon={icon} />
                : <Tile icon={icon} />}
            </li>
          ))}
        </ul>
      ))}
    </>
  ),
});

function TileMenu({ id, icon }: { id: string; icon: Group }): VNode {
  return (
    <>
      <button type="button" class="tile" popovertarget={id}>
        <TileFace icon={icon} />
        <Icon of={ChevronDown} />
      </button>
      <div id={id} class="menu" popover="auto">
        <MenuLinks links={icon.subIcons} />
      </div>
    </>
  );
}

import type { VNode } from "preact";
import { useView } from "topspin/island";
import { defineModule, loose } from "topspin/module";
import { refreshSchema, visibleTo } from "../pong-navbar/entries.ts";
import { fetchIcons, type IconLink, iconSchema, Tile } from "./tiles.tsx";

const schema = loose.object({
  icons: loose.list(iconSchema).optional().describe("The links."),
  update: refreshSchema.describe("Seconds between reloads."),
});

/** Links to pages, as tiles with a picture. */
export default defineModule({
  schema,
  async load(view): Promise<IconLink[]> {
    const isInline = view.config.icons || !view.resourceURL;
    const { icons = [], update } = isInline ? view.config : await fetchIcons(view, schema);
    view.refreshSeconds = update;
    return visibleTo(view, icons);
  },
  View: Tiles,
});

function Tiles({ data: icons }: { data: IconLink[] }): VNode {
  const view = useView();
  if (!icons.length) return <p class="empty">{view.t("Nothing to show")}</p>;
  return (
    <ul class="tiles">
      {icons.map((icon, index) => (
        <li key={index} id={icon.id}>
          <Tile icon={icon} />
        </li>
      ))}
    </ul>
  );
}

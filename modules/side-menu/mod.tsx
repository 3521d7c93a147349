import Menu from "lucide/dist/esm/icons/menu.mjs";
import X from "lucide/dist/esm/icons/x.mjs";
import type { VNode } from "preact";
import { Icon, useView, type View, type ViewProps } from "topspin/island";
import { Account, type AccountState, defineModule, loose, type z } from "topspin/module";
import { addressOf, isCurrent } from "../pong-navbar/entries.ts";
import { Caption } from "../pong-navbar/menu.tsx";
import { inGroups, type Item, itemsSchema, openToVisitor } from "./items.ts";

const schema = loose.object({
  items: itemsSchema.default([]).describe(
    "Links. One to a page that refuses the visitor is left out.",
  ),
  itemsURL: loose.name.optional()
    .describe("A list of further items. `svc/_menu` has the described resources."),
});

type Config = z.output<typeof schema>;

interface Data {
  items: Item[];
  account?: AccountState;
}

/** In a header it makes that a column beside the page, and a drawer on a phone. */
export default defineModule<Config, Data>({
  schema,
  showsAccount: true,
  async load(view) {
    const { items, itemsURL } = view.config;
    const [own, loaded] = await Promise.all([
      openToVisitor(view, items),
      itemsURL ? view.fetchChecked(view.url(itemsURL), itemsSchema) : [],
    ]);
    const others = loaded.filter(({ layout }) =>
      !layout || !items.some((item) => item.layout === layout)
    );
    return { items: [...own, ...others], account: view.account };
  },
  View: ({ data }) => <Items items={data.items} />,
  Header: Drawer,
});

function Drawer({ id, data }: ViewProps<Config, Data>): VNode {
  const view = useView();
  const toggles = { class: "icon-button drawer-button", popovertarget: `${id}Drawer` };
  return (
    <>
      <button type="button" aria-label={view.t("Menu")} {...toggles}>
        <Icon of={Menu} />
      </button>
      <div id={`${id}Drawer`} class="drawer" popover="auto">
        <button type="button" aria-label={view.t("Close")} {...toggles}>
          <Icon of={X} />
        </button>
        <Items items={data.items} />
        {data.account && <Account {...data.account} />}
      </div>
    </>
  );
}

function Items({ items }: { items: Item[] }): VNode {
  const view = useView();
  const current = items.find((item) => isCurrent(view, item)) ?? sectionOf(view, items);
  const mark = (item: Item) =>
    item !== current ? undefined : isCurrent(view, item) ? "page" : "true";
  return (
    <nav class="side-items" aria-label={view.t("Menu")}>
      {inGroups(items).map(([group, members], index) => (
        <div key={group}>
          {group && <p id={`${view.id}Group${index}`}>{view.t(group)}</p>}
          <ul aria-labelledby={group ? `${view.id}Group${index}` : undefined}>
            {members.map((item, index) => (
              <li key={index}>
                <a
                  id={item.id}
                  href={addressOf(view, item)}
                  target={item.target}
                  aria-current={mark(item)}
                >
                  <Caption link={item} />
                </a>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}

/** `orders/record` belongs to `orders`. */
function sectionOf(view: View, items: Item[]): Item | undefined {
  return items.filter(({ layout }) => view.page.info.layout.startsWith(`${layout}/`))
    .sort((a, b) => b.layout!.length - a.layout!.length).at(0);
}

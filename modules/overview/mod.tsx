import Plus from "lucide/dist/esm/icons/plus.mjs";
import type { VNode } from "preact";
import { Icon, readList, safeURL, useView, type ViewProps } from "topspin/island";
import { defineModule, type ServerView } from "topspin/module";
import { addressOf } from "../pong-navbar/entries.ts";
import { Picture } from "../pong-navbar/menu.tsx";
import { inGroups, type Item, itemsSchema } from "../side-menu/items.ts";

interface Card extends Item {
  count?: number;
}

/** A card for each of the menu items that its resource lists, with the number of its records. */
export default defineModule<unknown, Card[]>({
  async load(view) {
    const items = await view.fetchChecked(view.resourceURL || view.url("svc/_menu"), itemsSchema);
    return Promise.all(items.map(async (item) => ({ ...item, count: await countOf(view, item) })));
  },
  View: Overview,
});

/** A card leads to its page even without a number. */
async function countOf(view: ServerView, { countURL }: Item): Promise<number | undefined> {
  if (!countURL) return undefined;
  return await view.fetch(view.url(countURL)).then((reply) => readList(reply).total)
    .catch(() => undefined);
}

function Overview({ data }: ViewProps<unknown, Card[]>): VNode {
  const view = useView();
  if (!data.length) return <p class="empty">{view.t("There is nothing here for you to open")}</p>;
  return (
    <>
      {inGroups(data).map(([group, cards]) => (
        <section key={group}>
          {group && <h2>{view.t(group)}</h2>}
          <ul>{cards.map((card, index) => <CardItem key={index} card={card} />)}</ul>
        </section>
      ))}
    </>
  );
}

function CardItem({ card }: { card: Card }): VNode {
  const view = useView();
  const { count, newURL } = card;
  const label = view.t(card.label ?? card.layout ?? "");
  const counted = { count: count?.toLocaleString(view.page.info.lang) };
  return (
    <li>
      <span class="overview-icon">
        <Picture link={card} />
      </span>
      <div>
        <a href={addressOf(view, card)}>{label}</a>
        {count !== undefined && (
          <p class="muted">
            {count === 1 ? view.t("1 record") : view.t("{count} records", counted)}
          </p>
        )}
      </div>
      {newURL && (
        <a
          class="icon-button"
          href={safeURL(view.url(newURL))}
          aria-label={view.t("Add to {name}", { name: label })}
        >
          <Icon of={Plus} />
        </a>
      )}
    </li>
  );
}

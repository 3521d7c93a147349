import Search from "lucide/dist/esm/icons/search.mjs";
import type { VNode } from "preact";
import { Icon, own, useView, type ViewProps } from "topspin/island";
import { defineModule, loose, type z } from "topspin/module";

const schema = loose.object({
  page: loose.name.optional().describe("The page that shows the results. Default: this one."),
  label: loose.text.default("Search").describe("The field's name, shown while it is empty."),
  title: loose.text.optional().describe("Its tool tip."),
  name: loose.name.default("search").describe("The page parameter that carries the text."),
  update: loose.list(loose.object({
    id: loose.name.describe("A view of the results page."),
    param: loose.name.default("search").describe("The parameter that it gets the text as."),
  }, { resId: "id" })).default([]).describe("The views to load with the text."),
});

/** A search field, for the header. It opens a page, whose views are then given the text. */
export default defineModule({
  schema,
  readsParam: true,
  load(view): string {
    const { layout, query } = view.page.info;
    const { page = layout, name, update } = view.config;
    const text = page === layout && own(query, name) || "";
    if (text) update.forEach(({ id, param }) => view.update(id, { [param]: text }));
    return text;
  },
  View: SearchForm,
});

function SearchForm({ config, data: text }: ViewProps<z.output<typeof schema>, string>): VNode {
  const view = useView();
  const { base, layout } = view.page.info;
  const label = view.t(config.label).replace(/:\s*$/, "");
  return (
    <form role="search" action={`${base}/`}>
      <input type="hidden" name="layout" value={config.page ?? layout} />
      <input
        type="search"
        name={config.name}
        value={text}
        placeholder={label}
        aria-label={label}
        title={config.title && view.t(config.title)}
      />
      <button type="submit" class="icon-button" aria-label={view.t("Search")}>
        <Icon of={Search} />
      </button>
    </form>
  );
}

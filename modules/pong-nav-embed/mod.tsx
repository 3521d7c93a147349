import type { VNode } from "preact";
import { useView, type ViewProps, withQuery } from "topspin/island";
import { defineModule } from "topspin/module";
import {
  Entries,
  entriesOf,
  type Entry,
  type Navigation,
  navigationSchema,
} from "../pong-navbar/mod.tsx";

/** A row of links among the views. Its resource is told which page asks. */
export default defineModule({
  schema: navigationSchema,
  async load(view): Promise<Entry[]> {
    const { config, dialect, resourceURL } = view;
    if (config.navigations.length || !resourceURL) return entriesOf(view, { update: 0, ...config });
    const url = withQuery(resourceURL, dialect.encode({ page: view.page.info.layout }));
    return entriesOf(view, await view.fetchChecked(url, navigationSchema));
  },
  View: EmbeddedNavigation,
});

function EmbeddedNavigation({ data: entries }: ViewProps<Navigation, Entry[]>): VNode | null {
  const view = useView();
  return entries.length === 0 ? null : (
    <nav aria-label={view.t("Sections")}>
      <Entries entries={entries} />
    </nav>
  );
}

import { stringifyJson } from "../data/json.ts";
import { Memo } from "../data/memo.ts";
import type { Catalog } from "../i18n/catalog.ts";
import type { View } from "../view/view.ts";

const MAX_CHARACTERS = 2_000_000;

/** The markup of pure views, by all that it was rendered from. */
export class KeptMarkup {
  readonly #markup = new Memo<string>(MAX_CHARACTERS, ({ length }) => length);
  /** A catalog is long and never changes, so a number stands for it. */
  readonly #catalogs = new WeakMap<Catalog, number>();
  #lastCatalog = 0;

  /** `own` says which component it is and has its props. The rest of its inputs are the page's. */
  get({ page, id }: View, own: string, render: () => string): string {
    const { info, search, session, hub } = page;
    const shared = [
      { ...info, texts: info.texts && this.#numberOf(info.texts) },
      search.peek(),
      session.get(),
      hub.notices.peek(),
      hub.inbox(id).peek(),
    ];
    return this.#markup.get(stringifyJson(shared) + own, render) ?? render();
  }

  #numberOf(catalog: Catalog): number {
    if (!this.#catalogs.has(catalog)) this.#catalogs.set(catalog, ++this.#lastCatalog);
    return this.#catalogs.get(catalog)!;
  }
}

// Finds the records that a reference can name, in a collection or any other REST resource.

import {
  asText,
  Failure,
  fillValue,
  fold,
  loadPager,
  readList,
  readRecord,
  valueAt,
  type Values,
  type View,
  withQuery,
} from "topspin/island";
import { type Choice, COLLECTION_SEARCH, type Matches, type ReferenceSource } from "./source.ts";

const SHOWN = 20;
/** Of how many of a collection's matches the best are shown. */
const RANKED = 100;
/** How much is loaded of a list that cannot be searched. */
const MOST_ROWS = 10_000;
/** Keeps an address short. */
const KEYS_AT_ONCE = 50;
const TITLE_FIELDS = ["_title", "name", "title", "label"];

/** It keeps a list that it had to load whole, so use one only for as long as that may be stale. */
export class Records {
  #whole?: Promise<Matches>;

  constructor(private readonly view: View, private readonly source: ReferenceSource) {}

  async matching(query: string, signal?: AbortSignal): Promise<Matches> {
    const { search } = this.source;
    let found: Matches;
    if (search === COLLECTION_SEARCH) {
      // In title order, a common word may be found only at the far end of a million records.
      const pairs = query
        ? [["_q", query], ["_limit", `${RANKED}`]]
        : [["_sort", "_title"], ["_limit", `${SHOWN + 1}`]];
      found = { choices: await this.#fromCollection(pairs, signal) };
      if (query) {
        const { compare } = new Intl.Collator(this.view.page.info.lang, { numeric: true });
        found.choices.sort((a, b) => compare(a.title, b.title));
      }
    } else if (search) {
      found = await this.#fromList(query ? { [search]: query } : {}, SHOWN + 1, signal);
    } else {
      const { choices, hasMore } = await this.#all();
      const words = fold(query).split(/\s+/);
      const matches = ({ key, title }: Choice) =>
        key === query || words.every((word) => fold(title).includes(word));
      found = { choices: choices.filter(matches), hasMore };
    }
    const wanted = fold(query);
    const fitOf = ({ title }: Choice) =>
      Number(fold(title) === wanted) + Number(fold(title).startsWith(wanted));
    const ranked = wanted ? found.choices.toSorted((a, b) => fitOf(b) - fitOf(a)) : found.choices;
    return { choices: ranked.slice(0, SHOWN), hasMore: found.hasMore || ranked.length > SHOWN };
  }

  async withKeys(given: string[]): Promise<Choice[]> {
    const { search, itemURL, key: keyField } = this.source;
    const keys = [...new Set(given)].filter(Boolean);
    const found: Choice[] = [];
    for (let start = 0; start < keys.length; start += KEYS_AT_ONCE) {
      const some = keys.slice(start, start + KEYS_AT_ONCE);
      found.push(
        ...search === COLLECTION_SEARCH
          ? await this.#fromCollection(some.map((key) => [`_is.${keyField}`, key]))
          : search || itemURL
          ? (await Promise.all(some.map((key) => this.#fromItem(key)))).flat()
          : (await this.#all()).choices.filter(({ key }) => some.includes(key)),
      );
    }
    return found;
  }

  async #fromCollection(pairs: string[][], signal?: AbortSignal): Promise<Choice[]> {
    const query = new URLSearchParams([...pairs, ["_titles", "1"], ["_count", "0"]]);
    const url = withQuery(this.view.url(this.source.dataURL), `${query}`);
    return this.#choicesOf(readList(await this.view.fetch(url, signal)).rows);
  }

  async #fromList(query: Values, most: number, signal?: AbortSignal): Promise<Matches> {
    const { view, source: { dataURL, dataDocSubPath: path, paging } } = this;
    const url = view.url(dataURL);
    const { encode } = view.dialectOf(url);
    const Pager = await loadPager();
    const pager = new Pager({ fetch: view.fetch.bind(view), encode, path, paging });
    const { rows, total } = await pager.all(withQuery(url, encode(query)), most, {}, signal);
    return { choices: this.#choicesOf(rows), hasMore: total !== rows.length };
  }

  #all(): Promise<Matches> {
    return this.#whole ??= this.#fromList({}, MOST_ROWS).catch((error) => {
      this.#whole = undefined;
      throw error;
    });
  }

  async #fromItem(key: string): Promise<Choice[]> {
    const { dataURL, itemURL, key: keyField } = this.source;
    // A service whose list ends in a slash, as Django's does, wants one after the key too.
    const template = itemURL ?? dataURL.replace(/(\/?)(\?.*)?$/, "/${key}$1");
    try {
      const reply = await this.view.fetch(this.view.url(template, { key }));
      const { record } = readRecord(reply, undefined, { [keyField]: key });
      return record ? this.#choicesOf([{ [keyField]: key, ...record }]) : [];
    } catch (error) {
      if ((error as Failure).status === 404) return [];
      throw error;
    }
  }

  #choicesOf(rows: Values[]): Choice[] {
    return rows.map((row) => {
      const value = valueAt(row, this.source.key);
      if (value === undefined) {
        throw new Failure(`Found no field "${this.source.key}" in a record. Check "key"`);
      }
      const key = asText(value);
      return { key, value, title: asText(titleOf(row, this.source)).trim() || key };
    });
  }
}

function titleOf(row: Values, { title }: ReferenceSource): unknown {
  if (!title) return TITLE_FIELDS.map((field) => row[field]).find(Boolean);
  return title.includes("${")
    ? fillValue(title, (name) => valueAt(row, name))
    : valueAt(row, title);
}

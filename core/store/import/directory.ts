// The records that a file's references may name, by key or by title.

import { asText } from "../../data/json.ts";
import { normalized } from "../../data/normalize.ts";
import { selectRows } from "../read/records.ts";
import type { Source } from "../read/source.ts";
import { allOf } from "../read/sql.ts";
import { present } from "../read/titles.ts";
import { reachable } from "../read/visible.ts";
import { rowsWith, walkIndex } from "../read/walk.ts";
import { titleParts } from "../title.ts";
import { readItem } from "../value.ts";
import type { FileRows } from "./file_rows.ts";
import { Fingerprints } from "./fingerprints.ts";

export interface Directory {
  /** Those of the keys that name a record. */
  having(keys: unknown[]): Promise<unknown[]>;
  /** The keys of the records with this title: the first two are enough. */
  titled(title: string): Promise<unknown[]>;
}

/** The rows of a file, which are not stored yet. It reads the file when it is first asked. */
export function fileDirectory(rows: FileRows): Directory {
  const { key } = rows.definition;
  const parts = titleParts(rows.definition);
  async function* entries(withTitles: boolean): AsyncGenerator<[unknown, string][]> {
    const fields = withTitles ? parts.filter((part) => typeof part !== "string") : [];
    for await (const slice of rows.slices(undefined, [key, ...fields])) {
      yield slice.map(({ values }) => [
        readItem(key, values.get(key.id)),
        withTitles
          ? parts.map((part) => typeof part === "string" ? part : asText(values.get(part.id))).join(
            "",
          )
          : "",
      ]);
    }
  }
  const allKeys = once(async () => {
    const keys = new Fingerprints();
    for await (const slice of entries(false)) for (const [key] of slice) keys.add(asText(key));
    return keys;
  });
  return {
    async having(keys) {
      const all = await allKeys();
      return keys.filter((key) => all.get(asText(key)));
    },
    titled: titleFinder(() => entries(true)),
  };
}

/** The stored rows that the source's visitor has. */
export function storedDirectory(source: Source): Directory {
  const { key } = source.model.definition;
  async function* entries(): AsyncGenerator<[unknown, string][]> {
    if (!source.isReadable) return;
    for await (const keys of walkIndex(source, source.key, false)) {
      const rows = keys.length ? await rowsWith(source, keys) : [];
      const records = await present(source, rows, true);
      yield rows.map((row, index) => [row.get(key.id), asText(records[index]._title)]);
    }
  }
  return {
    async having(keys) {
      const rows = await selectRows(source, [key], allOf([source.hasKey(keys), reachable(source)]));
      return rows.map((row) => row.get(key.id));
    },
    titled: titleFinder(entries),
  };
}

export function joined(...all: Directory[]): Directory {
  return {
    having: async (keys) => (await Promise.all(all.map((one) => one.having(keys)))).flat(),
    titled: async (title) => (await Promise.all(all.map((one) => one.titled(title)))).flat(),
  };
}

function titleFinder(
  entries: () => AsyncIterable<[key: unknown, title: string][]>,
): Directory["titled"] {
  const plain = (title: string) => normalized(title).replace(/\s+/g, " ").trim().toLowerCase();
  const index = once(async () => {
    const [first, second, keys] = [new Fingerprints(), new Fingerprints(), [] as unknown[]];
    for await (const slice of entries()) {
      for (const [key, title] of slice) {
        const place = keys.push(key);
        if (first.add(plain(title), place)) second.add(plain(title), place);
      }
    }
    return { places: [first, second], keys };
  });
  return async (title) => {
    const { places, keys } = await index();
    return places.flatMap((one) => one.get(plain(title)) ?? []).map((place) => keys[place - 1]);
  };
}

function once<Result>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => result ??= compute();
}

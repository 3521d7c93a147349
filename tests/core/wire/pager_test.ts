import { Failure } from "topspin/island";
import { pagingSchema } from "topspin/module";
import { json } from "../../../core/wire/json/mod.ts";
import { Pager } from "../../../core/wire/pager.ts";
import { nextURL, pagingQuery } from "../../../core/wire/paging.ts";
import { Reply } from "../../../core/wire/reply.ts";
import { loadFastCheck } from "../../support/packages.ts";
import { assertEquals, describe, it } from "../../support/std.ts";

const fc = await loadFastCheck();
const link = (query) => `http://inside:9/api/list?${query}`;

/** Each answers a query from all its rows, with at most `cap` of them. */
const SERVICES = {
  "numbered pages of a fixed size": ["django", (all, query, cap) => {
    const page = +(query.get("page") ?? 1);
    if (page > 1 && (page - 1) * cap >= all.length) {
      throw new Failure("Invalid page", { status: 404 });
    }
    const next = page * cap < all.length ? link(`page=${page + 1}`) : null;
    return { count: all.length, next, results: all.slice((page - 1) * cap, page * cap) };
  }],
  "offsets, asked as Django is": ["django", (all, query, cap) => {
    const [from, size] = [+query.get("offset"), Math.min(+query.get("limit"), cap)];
    const next = from + size < all.length ? link(`offset=${from + size}&limit=${size}`) : null;
    return { count: all.length, next, results: all.slice(from, from + size) };
  }],
  "a cursor, asked as Django is": ["django", (all, query, cap) => {
    const from = +query.get("cursor");
    const next = from + cap < all.length ? link(`cursor=${from + cap}&page=1`) : null;
    return { next, previous: from ? link("cursor=0") : null, results: all.slice(from, from + cap) };
  }],
  "capped pages without a total": [{ page: "p", limit: "n" }, (all, query, cap) => {
    const size = Math.min(+query.get("n"), cap);
    return all.slice((query.get("p") - 1) * size, query.get("p") * size);
  }],
  "fixed pages without a total": [
    { page: "p" },
    (all, query, cap) => all.slice((query.get("p") - 1) * cap, query.get("p") * cap),
  ],
  "capped offsets without a total": [
    { offset: "skip", limit: "n" },
    (all, query, cap) => all.slice(+query.get("skip")).slice(0, Math.min(+query.get("n"), cap)),
  ],
  "links alone": [undefined, (all, query, cap) => {
    const from = +query.get("after");
    return {
      items: all.slice(from, from + cap),
      next: from + cap < all.length ? link(`after=${from + cap}`) : null,
    };
  }],
  "a named cursor": [{ cursor: "at", nextPath: "more" }, (all, query, cap) => {
    const from = +query.get("at");
    return {
      items: all.slice(from, from + cap),
      more: from + cap < all.length ? `${from + cap}` : "",
    };
  }],
  "no paging after all": [true, (all) => all],
};

describe("a pager", () => {
  for (const [name, [paging, answer]] of Object.entries(SERVICES)) {
    it(`skips and repeats no row of a service with ${name}`, async () => {
      const cases = fc.record({
        count: fc.integer({ min: 0, max: 60 }),
        cap: fc.integer({ min: 1, max: 30 }),
        limit: fc.integer({ min: 1, max: 25 }),
        pages: fc.array(fc.nat(7), { minLength: 1, maxLength: 4 }),
      });
      const holds = fc.asyncProperty(cases, async ({ count, cap, limit, pages }) => {
        const all = Array.from({ length: count }, (_, id) => ({ id }));
        const fetch = async ({ url }) => {
          const { pathname, searchParams } = new URL(url, "http://portal");
          assertEquals([url[0], pathname], ["/", "/svc/list"]);
          return new Reply(
            200,
            new Headers(),
            JSON.stringify(await answer(all, searchParams, cap)),
          );
        };
        const pager = new Pager({ fetch, encode: json.encode, paging: pagingSchema.parse(paging) });
        for (const page of pages) {
          const { rows, offset, total = count, isAll } = await pager.page("/svc/list", {
            offset: page * limit,
            limit,
          });
          assertEquals([rows, total], [isAll ? all : all.slice(offset, offset + limit), count]);
          if (isAll) continue;
          if (page * limit < count) assertEquals(offset, page * limit);
          else assertEquals(rows.length > 0, count > 0);
        }
        assertEquals((await pager.all("/svc/list", 100)).rows, all);
      });
      await fc.assert(holds, { seed: 12, numRuns: 300 });
    });
  }
});

describe("the conventions of paging", () => {
  for (
    const [style, query] of Object.entries({
      django: "page=3&offset=20&page_size=10&limit=10&ordering=-name",
      spring: "page=2&size=10&sort=name,desc",
      odata: "$count=true&$skip=20&$top=10&$orderby=name+desc",
      postgrest: "offset=20&limit=10&order=name.desc",
      "JSON:API": "page[number]=3&page[size]=10&sort=-name",
      laravel: "page=3&per_page=10&sort=-name",
    })
  ) {
    it(`ask ${style} in its own words`, () => {
      const asked = pagingQuery(pagingSchema.parse(style), 20, 10, { sort: "name", order: "desc" });
      assertEquals(decodeURIComponent(json.encode(asked)), query);
    });
  }

  it("follow a link without leaving the service that was asked", () => {
    assertEquals(
      nextURL("/svc/a?kind=x", "https://elsewhere.test/b?page=2"),
      "/svc/a?kind=x&page=2",
    );
    assertEquals(
      nextURL("/svc/shop/bats/page/2", "http://inside/v1/bats/page/3"),
      "/svc/shop/bats/page/3",
    );
  });
});

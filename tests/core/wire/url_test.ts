import { assertEquals, assertThrows, describe, it } from "../../support/std.ts";
import { Failure } from "../../../core/wire/failure.ts";
import { json } from "../../../core/wire/json/mod.ts";
import { fillURL, fillValue } from "../../../core/wire/placeholders.ts";
import { resolveURL, safeURL, withQuery } from "../../../core/wire/url.ts";

const fill = (template, values) => fillURL(template, (name) => values[name]);

describe("URLs in the json dialect", () => {
  it("puts a bare name under svc/ and resolves the rest against the base", () => {
    const resolved = [
      "customer",
      "gnuplot/",
      "svc/a",
      "a/b",
      "./a",
      "/other",
      "https://x.example/a",
    ]
      .map((written) => resolveURL("/foo", json.resourceURL(written)));
    assertEquals(resolved, [
      "/foo/svc/customer",
      "/foo/svc/gnuplot/",
      "/foo/svc/a",
      "/foo/a/b",
      "/foo/a",
      "/other",
      "https://x.example/a",
    ]);
  });

  it("joins with one slash, keeping a trailing one and the query", () => {
    const joined = [["/r", ""], ["/r", "/"], ["/r/", "rows"], ["/r", "/rows/"], [
      "/r?a=1",
      "rows?b=2",
    ]]
      .map(([resource, rest]) => json.join(resource, rest));
    assertEquals(joined, ["/r", "/r/", "/r/rows", "/r/rows/", "/r/rows?b=2&a=1"]);
  });

  it("adds a query in front of the fragment", () => {
    assertEquals(withQuery("/a?x=$&#top", "y=$&"), "/a?x=$&y=$&#top");
  });

  it("encodes lists, objects and empty values", () => {
    const query = json.encode({
      a: [1, "x y"],
      b: { c: false },
      d: null,
      e: undefined,
      f: 2n ** 60n,
    });
    assertEquals(query, "a=1&a=x+y&b.c=false&d=&f=1152921504606846976");
  });
});

describe("placeholders", () => {
  it("escapes each value for its place", () => {
    const url = fill("http://${host}/a/${id}?q=${id}", { host: "crm.example:81", id: "x/y&z#" });
    assertEquals(url, "http://crm.example:81/a/x%2Fy%26z%23?q=x%2Fy%26z%23");
  });

  it("refuses a value that would lead elsewhere", () => {
    assertThrows(
      () => fill("http://${host}/a", { host: "a.example/@b" }),
      Failure,
      "as a host name",
    );
    assertThrows(() => fill("svc/people/${id}", { id: ".." }), Failure, "svc/people/${id}");
    assertThrows(() => fill("/${a}/b.example", { a: "" }), Failure, "empty");
    assertThrows(() => fill("${a}/admin", {}), Failure, "empty");
  });

  it("keeps the type of a value that stands alone", () => {
    assertEquals(
      ["${n}", "n=${n}", "${none}!"].map((text) => fillValue(text, (name) => ({ n: 0 })[name])),
      [0, "n=0", "!"],
    );
  });
});

describe("safeURL", () => {
  it("refuses script schemes however they are spelt", () => {
    const scripts = [
      "javascript:1",
      " JaVa\tScript:1",
      "\u0001javascript:1",
      "vbscript:1",
      "data:text/html,x",
    ];
    assertEquals(scripts.filter(safeURL), []);
  });

  it("lets addresses and raster pictures through", () => {
    const fine = [
      "a/javascript:b",
      "https://x.example",
      "mailto:a@x.example",
      "data:image/png;base64,AA",
      "商品",
    ];
    assertEquals(fine.map(safeURL), fine);
  });
});

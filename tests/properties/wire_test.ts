import { parseJson, stringifyForScript } from "../../core/data/json.ts";
import { setValueAt, valueAt } from "../../core/data/values.ts";
import { Failure } from "../../core/wire/failure.ts";
import { json } from "../../core/wire/json/mod.ts";
import { fillURL, fillValue } from "../../core/wire/placeholders.ts";
import { pong2 } from "../../core/wire/pong2/mod.ts";
import { safeURL } from "../../core/wire/url.ts";
import { assert, assertEquals, assertNotMatch, describe, it } from "../support/std.ts";
import {
  anyKey,
  anyText,
  fc,
  forAll,
  inheritedKey,
  jsonOf,
  objectOf,
  wellFormedText,
} from "./support.ts";

const BASE = "https://portal.example/base/";

/** The URL, or nothing if it was refused in words for the visitor. */
function filled(template, values) {
  try {
    return new URL(fillURL(template, (name) => values[name]), BASE);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
}

describe("any value in a placeholder", () => {
  it("stays in its own path segment and its own query parameter", () => {
    forAll(anyText, anyText, (a, b) => {
      const url = filled("svc/${a}/rows?q=${b}&last=1", { a, b });
      if (!url) return ["", ".", ".."].includes(a);
      assertEquals(
        [url.origin, url.pathname.split("/").map(decodeURIComponent), [...url.searchParams]],
        [
          "https://portal.example",
          ["", "base", "svc", a.toWellFormed(), "rows"],
          [["q", b.toWellFormed()], ["last", "1"]],
        ],
      );
    });
  });

  it("cannot leave the base from the start of a URL, even with a neighbour's help", () => {
    forAll(anyText, anyText, (a, b) => {
      const url = filled("${a}${b}/rows", { a, b });
      assert(!url || url.href.startsWith(BASE), url?.href);
    });
  });

  it("adds no user, path or query to a host", () => {
    forAll(fc.oneof(anyText, fc.domain()), (host) => {
      const url = filled("https://${host}.example/rows", { host });
      if (url) assertEquals([url.username, url.pathname, url.search], ["", "/rows", ""]);
    });
  });

  it("is not searched for further placeholders", () => {
    forAll(anyText, (a) => fillValue("<${a}>", () => a) === `<${a}>`);
  });
});

for (const [name, dialect] of Object.entries({ json, "pong-2": pong2 })) {
  describe(`any values in the ${name} dialect`, () => {
    const flat = objectOf(anyKey, wellFormedText);

    it("arrive in a query as they were, encoded once", () => {
      forAll(flat, (values) => {
        const url = new URL(dialect.request("GET", "svc/a?fixed=1", values).url, BASE);
        assertEquals([...url.searchParams], [["fixed", "1"], ...Object.entries(values)]);
        assertEquals([url.pathname, url.hash], ["/base/svc/a", ""]);
      });
    });

    it("arrive in a body as they were", () => {
      forAll(flat, (values) => {
        const { url, body = "", headers } = dialect.request("POST", "svc/a", values);
        const sent = headers?.["content-type"].includes("json")
          ? Object.entries(JSON.parse(body))
          : [...new URLSearchParams(body)];
        assertEquals([url, sent], ["svc/a", Object.entries(values)]);
      });
    });

    it("lose no leaf when they are nested", () => {
      const nested = fc.letrec((tie) => ({
        value: fc.oneof({ maxDepth: 3 }, wellFormedText, fc.array(wellFormedText), tie("object")),
        object: objectOf(anyKey, tie("value")),
      })).object;
      const leaves = (value) =>
        typeof value === "string" ? [value] : Object.values(value).flatMap(leaves);
      forAll(nested, (values) => {
        assertEquals([...new URLSearchParams(dialect.encode(values)).values()], leaves(values));
      });
    });
  });
}

describe("any props of an island", () => {
  const leaf = fc.oneof(
    anyText,
    fc.boolean(),
    fc.constant(null),
    fc.maxSafeInteger(),
    fc.double({ min: -1e15, max: 1e15, noNaN: true }).filter((n) => !Object.is(n, -0)),
    fc.bigInt({ min: 2n ** 53n, max: 2n ** 80n }).chain((n) => fc.constantFrom(n, -n)),
  );

  it("reach the browser whole, in a script element that they cannot end", () => {
    forAll(jsonOf(anyKey, leaf), (props) => {
      const text = stringifyForScript(props);
      assertNotMatch(text, /</);
      assertEquals(parseJson(text), props);
    });
  });
});

describe("any dotted id", () => {
  it("is written and read as data, and changes no prototype", () => {
    const part = fc.oneof(inheritedKey, fc.constantFrom("a", "b"));
    forAll(fc.array(part, { minLength: 1, maxLength: 4 }), (parts) => {
      const [values, path] = [{}, parts.join(".")];
      assertEquals(valueAt(values, path), undefined);
      setValueAt(values, path, "set");
      assertEquals(valueAt(JSON.parse(JSON.stringify(values)), path), "set");
      assertEquals([Object.getPrototypeOf(values), {}.a], [Object.prototype, undefined]);
    });
  });
});

describe("any address", () => {
  it("is refused if a browser would read a script's scheme in it", () => {
    const noise = fc.string({
      unit: fc.constantFrom(..."\t\n\r \0\x01\u00a0\ufeff"),
      maxLength: 2,
    });
    const scheme = fc.mixedCase(fc.constantFrom("javascript", "vbscript", "data", "https"));
    forAll(noise, scheme, fc.nat(9), noise, (before, scheme, at, within) => {
      const written = `${before}${scheme.slice(0, at)}${within}${scheme.slice(at)}:text/html,x`;
      const allowed = safeURL(written);
      return !allowed || (URL.parse(allowed, BASE)?.protocol ?? "https:") === "https:";
    });
  });
});

import { placeErrors, readList, readRecord, readWritten } from "topspin/island";
import { translate } from "../../../../core/view/text.ts";
import { decodeBody } from "../../../../core/wire/charset.ts";
import { readRefusal } from "../../../../core/wire/reader/refusal.ts";
import { Reply } from "../../../../core/wire/reply.ts";
import { assertEquals, assertThrows, describe, it } from "../../../support/std.ts";

const reply = (body, headers = {}, status = 200) =>
  new Reply(status, new Headers(headers), JSON.stringify(body));
const rows = [{ id: 1 }, { id: 2 }];
const next = "http://inside/list?page=2";

describe("a list", () => {
  for (
    const [name, body, expected, headers] of [
      ["json-server", rows, [9, undefined], { "x-total-count": "9" }],
      ["Django REST framework", { count: 9, next, results: rows }, [9, next]],
      ["its only page", { count: 2, next: null, results: rows }, [2, undefined]],
      ["Spring Data", { content: rows, totalElements: 9, sort: [] }, [9, undefined]],
      ["HAL", {
        _embedded: { bats: rows },
        _links: { next: { href: next } },
        page: { totalElements: 9 },
      }, [9, next]],
      ["OData", { value: rows, "@odata.count": 9, "@odata.nextLink": next }, [9, next]],
      ["PostgREST", rows, [9, undefined], { "content-range": "0-1/9" }],
      ["PostgREST without a count", rows, [undefined, undefined], { "content-range": "0-1/*" }],
      ["JSON:API", { data: rows, links: { next }, included: [] }, [undefined, next]],
      ["Laravel", { data: rows, links: [], total: 9, next_page_url: next }, [9, next]],
      ["a Link header", rows, [undefined, next], {
        link: `</a>; rel="last", <${next}>; rel="next"`,
      }],
      ["a count of the page", { count: 2, bats: rows }, [undefined, undefined]],
      ["a nested envelope", { data: { items: rows } }, [undefined, undefined]],
    ]
  ) {
    it(`is read from ${name}`, () => {
      const list = readList(reply(body, headers));
      assertEquals([list.rows, list.total, list.next], [rows, ...expected]);
    });
  }

  it("is empty where a service writes null or leaves it out", () => {
    for (
      const [body, path] of [[{ items: null }, "items"], [{ items: null }], [null], [{
        _links: {},
        page: {},
      }, "_embedded.bats"]]
    ) {
      assertEquals(readList(reply(body), path).rows, []);
    }
  });

  it("is not found in a record, or at a wrong path", () => {
    assertThrows(() => readList(reply({ id: 1, tags: [] })), Error, "dataDocSubPath");
    assertThrows(() => readList(reply({ items: rows }), "itmes"), Error, "dataDocSubPath");
  });
});

describe("a record", () => {
  const found = (body) => readRecord(reply(body), undefined, { id: "2" }).record;

  it("is the one with the key, wherever it stands", () => {
    for (const body of [rows, rows[1], { results: rows }, { data: rows[1] }]) {
      assertEquals(found(body), { id: 2 });
    }
    assertEquals(found({ name: "No key", tags: [] }), { name: "No key", tags: [] });
  });

  it("is never another one", () => {
    for (
      const body of [[rows[0]], rows[0], { results: [rows[0]] }, { count: 0, results: [] }, []]
    ) assertEquals(found(body), undefined);
  });

  it("has a version only from a strong tag of its own", () => {
    const versionOf = (body, headers) => readRecord(reply(body, headers)).version;
    assertEquals(versionOf(rows[0], { etag: '"a"' }), '"a"');
    assertEquals(versionOf(rows[0], { etag: 'W/"a"', "topspin-version": '"a"' }), '"a"');
    assertEquals([versionOf(rows[0], { etag: 'W/"a"' }), versionOf(rows, { etag: '"a"' })], [
      undefined,
      undefined,
    ]);
  });

  it("is told from a word of thanks after a write", () => {
    assertEquals(readWritten(reply({ data: { id: 2, n: 5 } }), { id: 2 }).record, { id: 2, n: 5 });
    assertEquals(readWritten(reply({ ok: true }), { id: 2 }).record, undefined);
  });
});

describe("a refusal", () => {
  const refusal = (body, headers, status = 400) =>
    readRefusal(reply(body, headers, status), (text, values) => translate({}, text, values));
  const placed = (body) =>
    placeErrors(refusal(body), ["email", "title", "message", "lines.0.qty", "tags"]);
  const email = { email: "In use" };

  for (
    const [name, body, fields, message] of [
      [
        "Django REST framework",
        { email: ["In use"], non_field_errors: ["Closed"] },
        email,
        "Closed",
      ],
      ["fields named like a summary", { title: ["Short"], message: ["Rude"] }, {
        title: "Short",
        message: "Rude",
      }],
      ["a nested serializer", { lines: [{ qty: ["Too few"] }, {}], tags: { 1: ["Long"] } }, {
        "lines.0.qty": "Too few",
        tags: "Long",
      }],
      ["FastAPI", { detail: [{ loc: ["body", "email"], msg: "In use" }] }, email],
      [
        "Spring",
        { error: "Bad Request", errors: [{ field: "email", defaultMessage: "In use" }] },
        email,
        "Bad Request",
      ],
      [
        "ASP.NET",
        { title: "Invalid", errors: { Email: ["In use"], "$.lines[0].qty": ["Too few"] } },
        { ...email, "lines.0.qty": "Too few" },
        "Invalid",
      ],
      ["Laravel", { message: "Invalid", errors: { email: ["In use"] } }, email, "Invalid"],
      ["JSON:API", {
        errors: [{ detail: "In use", source: { pointer: "/data/attributes/email" } }],
      }, email],
      [
        "OData",
        { error: { message: "Invalid", details: [{ target: "Email", message: "In use" }] } },
        email,
        "Invalid",
      ],
      [
        "Symfony",
        { detail: "Invalid", violations: [{ propertyPath: "email", message: "In use" }] },
        email,
        "Invalid",
      ],
      ["Mongoose", { errors: { email: { message: "In use", path: "email" } } }, email],
      ["express-validator", { errors: [{ path: "email", msg: "In use" }] }, email],
      [
        "NestJS",
        { statusCode: 400, error: "Bad Request", message: ["a is odd", "b too"] },
        {},
        "Bad Request: a is odd: b too",
      ],
      ["problem+json", { type: "about:blank", title: "Sold out", status: 400 }, {}, "Sold out"],
      [
        "PostgREST",
        { code: "23505", message: "Duplicate", details: "Key exists", hint: null },
        {},
        "Duplicate: Key exists",
      ],
      ["a list of texts", ["Closed"], {}, "Closed"],
      [
        "a field that is not shown",
        { error: "Invalid.", errors: { age: "Low" } },
        {},
        "Invalid. age: Low",
      ],
      [
        "a body without words",
        { ok: false, id: "abc" },
        {},
        "The service answered with status 400",
      ],
    ]
  ) {
    it(`is read from ${name}`, () => {
      assertEquals(placed(body), {
        fields,
        message: message ?? "The service has refused some of the values",
      });
    });
  }

  it("says how long to wait", () => {
    assertEquals(
      refusal({ detail: "Slow down." }, { "retry-after": "30" }, 429).message,
      "Slow down. Try again in 30 s",
    );
  });
});

describe("a reply's text", () => {
  it("is in its declared charset", () => {
    const decode = (bytes, charset) =>
      decodeBody(
        new Uint8Array(bytes),
        new Headers({ "content-type": `text/plain; charset=${charset}` }),
      );
    assertEquals(
      [
        decode([0xe4], "ISO-8859-1"),
        decode([0xe4], '"windows-1251"'),
        decode([0xc3, 0xa4], "none"),
        decode([0xc3, 0xa4], "ISO-8859-1"),
      ],
      ["ä", "д", "ä", "ä"],
    );
  });
});

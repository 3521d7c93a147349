import {
  afterWrite,
  bodyOf,
  conditionHeaders,
  inTurn,
  withChanges,
  withEdits,
} from "topspin/island";
import { assertEquals, describe, it } from "../../support/std.ts";

const record = Object.freeze({
  id: 1,
  phones: ["111", "222"],
  at: { city: "Oslo", zip: "0150" },
  "a.b": 1,
});

describe("a draft", () => {
  it("changes a copy, in which a list stays a list", () => {
    assertEquals(withChanges(record, { "phones.1": "3", "a.b": 2, "tags.0": "x" }), {
      ...record,
      phones: ["111", "3"],
      "a.b": 2,
      tags: ["x"],
    });
    assertEquals(record.phones, ["111", "222"]);
  });

  it("sends the named parts, and a list whole", () => {
    assertEquals(bodyOf(record, ["phones.0", "at.city", "a.b", "none"]), {
      phones: ["111", "222"],
      at: { city: "Oslo" },
      "a.b": 1,
    });
  });

  it("takes the reply for the record, and keeps what was typed meanwhile", () => {
    const sent = withEdits({ record: { id: 1, qty: 1, note: "" }, version: '"1"', edits: {} }, {
      qty: "9",
    });
    const now = withEdits(sent, { note: "soon" });
    assertEquals(afterWrite(now, sent, { qty: 9 }, { record: { id: 1, qty: 5 }, version: '"2"' }), {
      record: { id: 1, qty: 5, note: "" },
      version: '"2"',
      edits: { note: "soon" },
    });
  });

  it("tells its own origin what was seen, and any service the version", () => {
    const loaded = { record, version: '"v1"' };
    assertEquals(conditionHeaders(loaded, ["id"], "/svc/a"), {
      "if-match": '"v1"',
      "topspin-seen": encodeURIComponent('{"id":1}'),
    });
    assertEquals(conditionHeaders(loaded, ["id"], "https://example.test/a"), {
      "if-match": '"v1"',
    });
  });

  it("lets writes to one record take turns, also after a failure", async () => {
    const view = { page: { hub: {} }, resourceURL: "/svc/a" };
    const first = Promise.withResolvers();
    const started = [];
    const write = (name, key, result) =>
      inTurn(view, [key], () => (started.push(name), Promise.resolve(result)));
    const writes = [write("first", 1, first.promise), write("second", 1), write("other", 2)];
    await writes[2];
    assertEquals(started, ["first", "other"]);
    first.reject(new Error("Refused"));
    await Promise.allSettled(writes);
    assertEquals(started, ["first", "other", "second"]);
  });
});

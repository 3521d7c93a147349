import { crc32, gunzipSync } from "node:zlib";
import { Memo } from "../../../core/data/memo.ts";
import { PageEncoder } from "../../../core/page/encoder.ts";
import { Pieces } from "../../../core/page/pieces.ts";
import { loadFastCheck } from "../../support/packages.ts";
import { assertEquals, describe, it } from "../../support/std.ts";

const fc = await loadFastCheck();

describe("a page in pieces", () => {
  it("gets its held texts back, whatever they hold", () => {
    const pieces = new Pieces("n0nce");
    const html = `<a n="n0nce">${pieces.hold("n0nce#1#")}${pieces.hold("$&")}</a>`;
    assertEquals(pieces.cut(html), ['<a n="', "n0nce", '">', "n0nce#1#", "", "$&", "</a>"]);
  });

  it("is one gzip stream, the first time and when its pieces are kept", () => {
    const encoder = new PageEncoder();
    const piece = fc.string({ unit: "grapheme", maxLength: 300, size: "max" });
    const holds = fc.property(fc.array(piece), (pieces) => {
      for (const order of [pieces, pieces.toReversed(), pieces]) {
        assertEquals(gunzipSync(encoder.gzip(order)).toString(), order.join(""));
      }
    });
    fc.assert(holds, { seed: 19, numRuns: 50 });
  });
});

describe("a memo", () => {
  it("keeps what comes twice, and drops the oldest beyond its size", () => {
    const memo = new Memo(100, () => 40);
    const made = [];
    for (const key of "aaaabbbcccba") memo.get(key, () => made.push(key));
    assertEquals(made.join(""), "abc");
    memo.get("a", () => made.push("a"));
    assertEquals(made.join(""), "abca");
  });

  it("does not take one text for another with the same checksum", () => {
    const memo = new Memo(1000, () => 1);
    assertEquals(crc32("plumless"), crc32("buckeroo"));
    const results = ["plumless", "plumless", "buckeroo", "plumless"]
      .map((key) => memo.get(key, () => key));
    assertEquals(results, [undefined, "plumless", undefined, "plumless"]);
  });
});

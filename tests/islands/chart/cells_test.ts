import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { GraphCell } from "../../../islands/chart/cells.tsx";
import { assert, assertEquals, describe, it } from "../../support/std.ts";

/** A digit of the cell's font is at most this wide. */
const DIGIT = 5.5;

describe("a graph in a cell", () => {
  it("has room for its whole axis labels", () => {
    for (const [low, high] of [[0, 124000], [-1234567, 5], [0.00012, 987654321]]) {
      const value = [{ data: [[0, low], [1, high]] }];
      const html = renderToString(h(GraphCell, { value, label: "Hits" }));
      const left = Number(html.match(/viewBox="(\S+)/)[1]);
      const labels = [...html.matchAll(/<text x="(\d+)"[^>]*>([^<]*)/g)];
      assertEquals(labels.map(([, , text]) => Number(text)), [low, high]);
      assert(labels.every(([, end, text]) => end - text.length * DIGIT >= left));
    }
  });
});

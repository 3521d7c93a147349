import { DocumentCache } from "../../core/config/documents.ts";
import { ConfigError } from "../../core/config/problem.ts";
import { parseLayout } from "../../core/layout/parse.ts";
import { boxesIn, slotsOf } from "../../core/layout/tree.ts";
import { settingsSchema } from "../../core/site/settings.ts";
import { assert, assertEquals, describe, it } from "../support/std.ts";
import { anyKey, anyText, fc, forAll, jsonOf, objectOf } from "./support.ts";

const site = { settings: settingsSchema.parse({}) };
const parse = (text) => parseLayout(new DocumentCache(site).get("layouts/main.json", text));

const leaf = fc.oneof(anyText, fc.integer(), fc.boolean(), fc.constant(null));
const id = fc.constantFrom("a", "b", "a-2", "aHeader", "box", "__proto__", "Omgång");
const { box } = fc.letrec((tie) => ({
  box: fc.oneof({ maxDepth: 4 }, tie("view"), tie("holder")),
  view: fc.record({
    rowId: id,
    resourceURL: fc.constant("news"),
    headerURL: fc.constant("top.html"),
    resourceParam: objectOf(anyKey, anyText),
  }, { requiredKeys: ["resourceURL"], noNullPrototype: true }),
  holder: fc.tuple(
    id,
    fc.constantFrom("rows", "cols", "tabs"),
    fc.array(tie("box"), { maxLength: 3 }),
  )
    .map(([colId, kind, boxes]) => ({ colId, [kind]: boxes })),
}));
const soundRows = fc.array(box, { maxLength: 3 });
const viewsIn = (boxes) =>
  boxes.flatMap((box) => box.resourceURL ? [box] : viewsIn(box.rows ?? box.cols ?? box.tabs));

/** Either a tree, or problems that each name a place in the text. Nothing else may be thrown. */
function assertParsedOrPlaced(text) {
  let problems;
  try {
    problems = parse(text).warnings;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    problems = error.problems;
    assert(problems.length > 0);
  }
  for (const { file, line, column, message } of problems) {
    assertEquals(file, "layouts/main.json");
    assert(line >= 1 && line <= text.split(/\r|\n/).length && column >= 1 && message, message);
  }
}

describe("the layout parser", () => {
  it("keeps every view of a sound layout, with its parameters and an id of its own", () => {
    forAll(soundRows, (rows) => {
      const layout = parse(JSON.stringify({ layout: { rows } }));
      const slots = slotsOf(layout);
      assertEquals(
        slots.filter(({ place }) => place === "view").map(({ params }) => Object.entries(params)),
        viewsIn(rows).map(({ resourceParam = {} }) => Object.entries(resourceParam)),
      );
      const sections = slots.filter(({ place }) => place === "section");
      const ids = [...boxesIn(layout.rows), ...sections].map(({ id }) => id);
      assertEquals(new Set(ids).size, ids.length);
    });
  });

  it("places its complaints about any JSON, and changes no prototype", () => {
    const key = fc.oneof(
      anyKey,
      fc.constantFrom(
        ..."rows cols tabs rowId type width header footer modules linkList access actions".split(
          " ",
        ),
        ..."actionName modal modalName param moduleConfig resourceURL logo includeJS".split(" "),
      ),
    );
    forAll(objectOf(key, jsonOf(key, leaf)), objectOf(key, jsonOf(key, leaf)), (root, row) => {
      assertParsedOrPlaced(JSON.stringify({ layout: { rows: [row], ...root } }));
      assertEquals(Object.keys(Object.prototype), []);
    });
  });

  it("places its complaints about a file that is damaged anywhere", () => {
    forAll(soundRows, fc.nat(), fc.nat(5), anyText, (rows, place, cut, inserted) => {
      const text = JSON.stringify({ layout: { rows } }, null, 2);
      const at = place % text.length;
      assertParsedOrPlaced(text.slice(0, at) + inserted + text.slice(at + cut));
    });
  });
});

import { assertEquals, assertMatch, describe, it } from "../../support/std.ts";
import { check } from "../../../core/config/check.ts";
import { decodeText } from "../../../core/config/decode.ts";
import * as loose from "../../../core/config/loose.ts";
import { formatProblem } from "../../../core/config/problem.ts";
import { JsonSource } from "../../../core/config/source.ts";

const schema = loose.object({
  dataURL: loose.name,
  maxRows: loose.number().optional(),
  cols: loose.list(loose.object({
    cellType: loose.choice(["text", "linkLink"]),
    editable: loose.flag.default(false),
  })).default([]),
});

const checkText = (text) => check(new JsonSource("table.json", text), schema);
const messagesOf = (text) => checkText(text).problems.map(formatProblem);

describe("checking a file", () => {
  it("reads loose spellings as clean ones", () => {
    const { value, problems } = checkText(`{ // people write comments
      "dataUrl": " rows ", "maxRows": "10",
      "cols": { "cellType": " LINKLINK", "editable": "TRUE", },
    }`);
    assertEquals(problems, []);
    assertEquals(value, {
      dataURL: "rows",
      maxRows: 10,
      cols: [{ cellType: "linkLink", editable: true }],
    });
  });

  it("names the place, what was found and what was wanted", () => {
    assertEquals(messagesOf(`{ "dataUrl": [],\r\n  "cols": [null, { "cellType": "txt" }] }`), [
      "table.json:1:3: error: dataUrl: Found an empty list, wanted text",
      'table.json:2:20: error: cols[1].cellType: Found "txt", wanted one of "text", "linkLink". ' +
      'Did you mean "text"?',
    ]);
  });

  it("warns of unknown and repeated keys, and keeps the value", () => {
    const text = `{ "dataURL": "a", "dataURL": "b", "colls": [] }`;
    assertEquals(checkText(text).value, { dataURL: "b", cols: [] });
    assertEquals(messagesOf(text), [
      'table.json:1:19: warning: dataURL: Found the key "dataURL" twice; this one counts',
      'table.json:1:35: warning: colls: Found the unknown key "colls". Did you mean "cols"?',
    ]);
  });

  it("explains a syntax error once", () => {
    assertEquals(messagesOf(`{ "dataURL": "a"\n  "cols": [] }`), [
      'table.json:2:3: error: Found `"cols"`, wanted "," before it',
    ]);
    assertEquals(messagesOf(""), [
      "table.json:1:1: error: Found the end of the file, wanted a value",
    ]);
  });

  it("reads TRUE and no-break spaces as JSON, but leaves texts and comments alone", () => {
    const text = `{\u00a0"a": TRUE, /* " */ "b": [False, NULL], "c \\" TRUE": "TRUE\u00a0" }`;
    assertEquals(new JsonSource("x.json", text).value, {
      a: true,
      b: [false, null],
      'c " TRUE': "TRUE\u00a0",
    });
  });

  it("names a code fence and a number that JSON lacks", () => {
    assertMatch(messagesOf("```json\n{}\n```")[0], /Found a Markdown code fence/);
    assertMatch(messagesOf(`{ "maxRows": NaN }`)[0], /Found `NaN`, wanted a number or null/);
  });

  it("refuses endless nesting without overflowing the stack", () => {
    assertMatch(messagesOf("[".repeat(500_000))[0], /more than 100 nested levels/);
    assertMatch(messagesOf("[}".repeat(500_000))[0], /more than 100 nested levels/);
  });

  it("keeps __proto__ as data", () => {
    const { value } = new JsonSource("x.json", `{ "__proto__": { "a": 1 } }`);
    assertEquals(Object.keys(value), ["__proto__"]);
    assertEquals(value.a, undefined);
  });
});

describe("decodeText", () => {
  const saved = {
    "UTF-8 with a mark": [0xef, 0xbb, 0xbf, 0x7b, 0xc3, 0xa4],
    "UTF-16LE with a mark": [0xff, 0xfe, 0x7b, 0, 0xe4, 0],
    "UTF-16BE without one": [0, 0x7b, 0, 0xe4],
    "Windows-1252": [0x7b, 0xe4],
  };
  for (const [encoding, bytes] of Object.entries(saved)) {
    it(`reads ${encoding}`, () => assertEquals(decodeText(new Uint8Array(bytes)), "{ä"));
  }
});

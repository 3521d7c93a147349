import { asText, parseExactJson, parseJson, stringifyJson } from "../../../core/data/json.ts";
import { withPlainNumbers } from "../../../core/data/values.ts";
import { assertEquals, assertThrows, describe, it } from "../../support/std.ts";

const LONG = '{"id":9007199254740993,"sum":[12345678901234567.89,-0.10000000000000001],"n":1.5}';

describe("exact JSON", () => {
  it("writes back every digit that it read", () => {
    assertEquals(stringifyJson(parseExactJson(LONG)), LONG);
    assertEquals(asText(parseExactJson(LONG).sum[0]), "12345678901234567.89");
  });

  it("gives plain numbers to code that does not ask for more", () => {
    const plain = { id: 9007199254740993n, sum: [12345678901234568, -0.1], n: 1.5 };
    assertEquals(parseJson(LONG), plain);
    assertEquals(withPlainNumbers(parseExactJson(LONG)), plain);
  });

  it("needs neither a reviver's source text nor rawJSON", () => {
    const { parse, rawJSON } = JSON;
    JSON.parse = (text, revive) => parse(text, revive && ((key, value) => revive(key, value)));
    JSON.rawJSON = undefined;
    try {
      assertEquals(stringifyJson(parseExactJson(LONG)), LONG);
    } finally {
      Object.assign(JSON, { parse, rawJSON });
    }
  });

  it("leaves digits in a text, and short numbers, as they are", () => {
    const text = '{"a":"x\\" 12345678901234567890","$longDecimal":"1","b":0.30000000000000004}';
    assertEquals(parseExactJson(text), JSON.parse(text));
    assertEquals(stringifyJson(parseExactJson(text)), text);
  });

  it("refuses what is no JSON", () => {
    assertThrows(() => parseExactJson("{12345678901234567890:1}"), SyntaxError);
  });
});

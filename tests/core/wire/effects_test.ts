import { assertEquals, assertThrows, describe, it } from "../../support/std.ts";
import { effectsOf } from "../../../core/wire/effects.ts";
import { Failure } from "../../../core/wire/failure.ts";
import { readRefusal } from "../../../core/wire/reader/refusal.ts";
import { Reply } from "../../../core/wire/reply.ts";

const reply = (text, type = "text/html", status = 200) =>
  new Reply(status, new Headers({ "content-type": type }), text);
const after = (reactions, answer) =>
  effectsOf(reactions, { reply: answer, params: { id: 1 } }, (name) => ({ n: 5 })[name]);

describe("what follows an action", () => {
  it("updates with the sender's parameters unless the author gave some", () => {
    const effects = after(
      { update: [{ resId: "a" }, { resId: "b", params: { n: "${n}" } }] },
      reply(""),
    );
    assertEquals(effects.map(({ to, params, given }) => [to, params, given]), [[
      "a",
      { id: 1 },
      undefined,
    ], ["b", { n: 5 }, true]]);
  });

  it("hands on the part of the reply at the sub-path, long integers exact", () => {
    const [{ data }] = after(
      { setData: [{ resId: "a", dataDocSubPath: "x.y" }] },
      reply('{"x":{"y":[9007199254740993]}}'),
    );
    assertEquals(data, [9007199254740993n]);
  });

  it("shows plain text as text and JSON as JSON", () => {
    const outputs = [reply("<b>", "text/plain"), reply("<b>"), reply("[1]")].map((answer) =>
      after({ target: "a" }, answer)[0].output
    );
    assertEquals(outputs, [{ text: "<b>" }, { html: "<b>" }, { json: [1] }]);
  });

  it("goes to an address in the reply, and to nothing else", () => {
    assertEquals(after({ target: "_blank" }, reply("next.html\n")), [{
      kind: "navigate",
      url: "next.html",
      newWindow: true,
    }]);
    for (const text of ["javascript:1", "<html>", '{"a":1}', ""]) {
      assertThrows(() => after({ target: "_parent" }, reply(text)), Failure, "not a web address");
    }
  });
});

describe("a refusal", () => {
  const failure = (text) => readRefusal(reply(text, "", 422), () => "fallback");

  it("speaks in the service's words", () => {
    const bodies = [
      '{"error":"No"}',
      '{"error":{"message":"No"}}',
      '{"errors":["No"]}',
      "No",
      "<html>No</html>",
      "",
    ];
    assertEquals(bodies.map((body) => failure(body).message), [
      "No",
      "No",
      "No",
      "No",
      "fallback",
      "fallback",
    ]);
  });

  it("names fields", () => {
    assertEquals(failure('{"errors":{"a":"Bad","b":["Too","short"]}}').fields, {
      a: "Bad",
      b: "Too short",
    });
  });
});

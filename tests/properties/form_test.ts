import { setImmediate } from "node:timers/promises";
import { parseExactJson, stringifyJson } from "../../core/data/json.ts";
import { editForm, openModel, replyOf } from "../islands/form/model.ts";
import { assertEquals, describe, it } from "../support/std.ts";
import { fc, wellFormedText } from "./support.ts";

const seed = Number(Deno.env.get("SEED") ?? 20_160_213);
const forAll = (numRuns, ...args) => fc.assert(fc.asyncProperty(...args), { seed, numRuns });

const OPTIONS = [{ value: 1, option: "One" }, "two", { value: null, option: "None" }];
const FIELDS = [
  ..."text textarea email url color number decimal date datetime checkbox".split(" ")
    .map((type) => ({ type })),
  { hidden: true },
  { type: "select", options: OPTIONS },
  { type: "select", options: OPTIONS, multiple: true },
  { type: "radio", options: OPTIONS },
  { type: "reference", to: "people" },
  { type: "reference", to: "people", multiple: true },
];

/** Values as JSON text, so that no digit is lost before the form gets them. */
const anyValue = fc.oneof(
  wellFormedText.map((text) => JSON.stringify(text)),
  fc.integer().map(String),
  fc.constantFrom(
    ...['"ada@bücher.example"', '" a\\r\\nb "', '"12.50"', '"2027-03-01T14:30:00.123+01:00"'],
    ...["null", "true", "false", "0", "9007199254740993", "0.1234567890123456789012", '"#ABC"'],
    ...["[]", '["two",1]', '[{"id":1,"name":"red"}]', '{"id":9}', '{"a":{"b":[null]}}'],
  ),
);

describe("a record in a form", () => {
  it("goes back as it came, but for the value that was edited", async () => {
    const entries = fc.array(fc.tuple(fc.constantFrom(...FIELDS), anyValue), { maxLength: 8 });
    const send = fc.constantFrom("fields", "record");
    await forAll(300, entries, anyValue, send, async (entries, unshown, send) => {
      const fields = entries.map(([field], index) => ({ ...field, id: `v${index}` }));
      const values = entries.map(([, value], index) => `,"v${index}":${value}`).join("");
      const text = (name, rest = "") => `{"id":1,"name":"${name}"${values}${rest}}`;
      const rest = `,"unshown":${unshown}`;
      const definition = editForm([{ id: "name" }, ...fields], { send, validate: false });
      const model = await openModel(definition, () => replyOf(text("Ada", rest)));
      await model.update({ id: 1 });
      model.type("name", "Bo");
      await model.press();
      const expected = text("Bo", send === "record" ? rest : "");
      assertEquals(model.requests.at(-1).body, stringifyJson(parseExactJson(expected)));
    });
  });

  it("ends up as the service has it, however edits, loads and replies interleave", async () => {
    const id = fc.constantFrom(1, 2);
    const name = fc.constantFrom("a", "b");
    const step = fc.oneof(
      fc.tuple(fc.constant("type"), name),
      fc.tuple(fc.constantFrom("save", "reload")),
      fc.tuple(fc.constantFrom("load", "changeElsewhere"), id),
      fc.tuple(fc.constantFrom("advance", "advance", "advance", "fail"), fc.nat(5)),
    );
    await forAll(400, fc.array(step, { maxLength: 30, size: "max" }), async (steps) => {
      const service = slowService();
      const definition = editForm([{ id: "a" }, { id: "b" }], { actionURL: "api?id=${id}" });
      const model = await openModel(definition, service.serve);
      model.update({ id: 1 });
      await service.drain();
      let count = 0;
      const acts = {
        type: (name) => model.type(name, `typed ${count++}`),
        save: () => void model.press(),
        reload: () => void model.update(),
        load: (id) => void model.update({ id }),
        changeElsewhere(id) {
          service.store(id, { b: `${id} elsewhere ${count++}` });
          model.update();
        },
        advance: (index) => service.advance(index),
        fail: (index) => service.advance(index, true),
      };
      for (const [act, argument] of steps) {
        acts[act](argument);
        await idle();
      }
      await service.drain();
      // What is still unsaved goes through by the second press, if a conflict stops the first.
      const isEdited = () => model.form.inputs.some((field) => model.form.isChanged(field));
      const wasEdited = isEdited();
      for (let presses = 0; presses < 2 && isEdited(); presses++) {
        model.press();
        await service.drain();
      }
      // The screen may lag only if the last read of the record has failed.
      if (!wasEdited && service.hasFailedRead) model.update();
      await service.drain();

      const shown = { id: Number(model.shown("id")), a: model.shown("a"), b: model.shown("b") };
      assertEquals(shown, service.rows[shown.id]);
      assertEquals(model.form.state.busy, undefined);
      for (const row of Object.values(service.rows)) {
        for (const text of [row.a, row.b]) assertEquals(text.startsWith(`${3 - row.id} `), false);
      }
    });
  });
});

/** Lets every promise chain run out, those that load a module on demand included. */
async function idle() {
  await import("../../core/wire/reader/refusal.ts");
  await setImmediate();
  await setImmediate();
}

/** Two versioned records. A request takes effect, and then is answered, only when it is advanced. */
function slowService() {
  const rows = { 1: { id: 1, a: "1 a", b: "1 b" }, 2: { id: 2, a: "2 a", b: "2 b" } };
  const versions = { 1: 0, 2: 0 };
  const pending = [];
  const store = (id, values) => (Object.assign(rows[id], values), versions[id]++);
  function answer({ method, url, headers, body }) {
    const id = new URLSearchParams(url.split("?")[1]).get("id");
    if (method === "PUT") {
      if (headers["if-match"] !== `"${id}.${versions[id]}"`) return replyOf("", 412);
      store(id, JSON.parse(body));
    }
    return replyOf(rows[id], 200, { etag: `"${id}.${versions[id]}"` });
  }
  const service = {
    rows,
    store,
    hasFailedRead: false,
    serve: (request) => new Promise((resolve) => pending.push({ request, resolve })),
    advance(index, fails = false) {
      const call = pending[index % pending.length];
      if (!call) return;
      if (call.reply) return pending.splice(pending.indexOf(call), 1)[0].resolve(call.reply);
      call.reply = fails ? replyOf({ error: "Down" }, 503) : answer(call.request);
      if (fails && call.request.method === "GET") service.hasFailedRead = true;
    },
    async drain() {
      for (await idle(); pending.length; await idle()) service.advance(0);
    },
  };
  return service;
}

import { setImmediate } from "node:timers/promises";
import { parseExactJson, stringifyJson } from "../../core/data/json.ts";
import { Failure } from "../../core/wire/failure.ts";
import { save } from "../../islands/table/state/save.ts";
import { headlessTable, jsonReply } from "../support/headless_table.ts";
import { assertEquals, describe, it } from "../support/std.ts";
import { fc, forAllAsync, inheritedKey, jsonOf, objectOf, wellFormedText } from "./support.ts";

const digits = (least, most) => fc.stringMatching(new RegExp(`^[1-9]\\d{${least},${most}}[1-9]$`));
const longNumber = fc.oneof(
  digits(16, 24),
  fc.tuple(digits(0, 10), digits(10, 20)).map((parts) => parts.join(".")),
).map(parseExactJson);
const leaf = fc.oneof(
  wellFormedText,
  fc.integer(),
  fc.boolean(),
  longNumber,
  fc.constantFrom(null, "", " 7 ", "a\r\nb", "ada@bücher.example", "2027-03-01T14:30:00+01:00"),
);
const name = fc.oneof(fc.constantFrom("a", "b", "a.b", "0", "@odata.context"), inheritedKey);

const edited = fc.constantFrom(
  ["name", (record, text) => ({ ...record, name: text })],
  ["maker.city", (record, text) => ({ ...record, maker: { ...record.maker, city: text } })],
  ["phones.1", (record, text) => ({ ...record, phones: record.phones.with(1, text) })],
);
const record = fc.tuple(
  objectOf(name, jsonOf(name, leaf)),
  fc.record({
    id: fc.oneof(fc.nat(), digits(16, 18).map(BigInt)),
    name: leaf,
    maker: fc.record({ city: leaf, zip: leaf }),
    phones: fc.array(leaf, { minLength: 2, maxLength: 4 }),
  }),
).map(([more, known]) => ({ ...more, ...known }));

describe("a table", () => {
  for (const method of ["PUT", "PATCH"]) {
    it(`changes one value in a ${method}, and sends all else as it came`, () =>
      forAllAsync(record, edited, wellFormedText, async (record, [field, change], text) => {
        const sent = [];
        const { table } = await headlessTable(
          { edit: { method, URL: "api/bats/${id}" }, cols: [{ id: field, editable: true }] },
          (request) => {
            if (request.method) sent.push([request.url, request.body]);
            return jsonReply(request.method ? "" : stringifyJson([record]));
          },
        );
        await save(table, table.page.value.rows[0], { [field]: () => text });
        const changed = change(record, text);
        const [top] = field.split(".");
        const body = method === "PUT" ? changed : { id: record.id, [top]: changed[top] };
        assertEquals(sent, [[`/api/bats/${record.id}`, stringifyJson(body)]]);
        assertEquals(stringifyJson(table.page.value.rows), stringifyJson([changed]));
      }));
  }

  const step = fc.oneof(
    fc.record({ edit: fc.constantFrom("a", "b"), row: fc.nat(1) }),
    fc.constantFrom({ reload: true }, { sort: "asc" }, { sort: "desc" }, { prefetch: true }),
    fc.record({ typing: fc.boolean() }),
    // The network moves one request on: to the service, or back from it.
    { weight: 4, arbitrary: fc.record({ advance: fc.nat(5) }) },
  );
  const fate = fc.constantFrom("row", "row", "empty", "refused", "lost", "unanswered");
  const service = fc.record({
    method: fc.constantFrom("PUT", "PATCH"),
    paging: fc.boolean(),
    maxRows: fc.constantFrom(2, 3),
  });

  it("ends up showing what the service has, however edits, loads and replies interleave", () =>
    forAllAsync(
      service,
      fc.array(step, { maxLength: 30, size: "max" }),
      fc.array(fate, { minLength: 30, maxLength: 30 }),
      async ({ method, paging, maxRows }, steps, fates) => {
        const network = slowService(fates.slice());
        const { table } = await headlessTable({
          maxRows,
          paging,
          edit: { method, URL: "api/bats/${id}" },
          cols: [{ id: "id" }, { id: "a", editable: true }, { id: "b", editable: true }],
        }, network.send);
        network.isSlow = true;
        const saved = new Map();
        for (const [index, { edit, row, ...other }] of steps.entries()) {
          const shown = table.page.value.rows[row];
          if (edit) {
            const remember = (isSure) => () => saved.set(`${shown.id}${edit}`, isSure && index);
            save(table, shown, { [edit]: () => index }).then(remember(true), remember(false));
          }
          if (other.reload) table.reload();
          if (other.prefetch) table.prefetch();
          if (other.sort) table.view.page.search.value = `?t.sort=id&t.order=${other.sort}`;
          if ("typing" in other) table.typing(other.typing);
          if ("advance" in other) network.advance(other.advance);
          await setImmediate();
        }
        table.typing(false);
        while (network.advance(0)) await setImmediate();

        const rows = table.query.order === "desc" ? network.rows.toReversed() : network.rows;
        assertEquals(table.page.value.rows, rows.slice(0, maxRows));
        assertEquals([table.isLoading.value, table.loadProblem.value], [false, undefined]);
        for (const [[id, field], value] of saved) {
          if (value !== false) assertEquals(network.rows[id - 1][field], value);
        }
      },
    ));
});

/** Three rows behind a network that moves only when told. Each write meets the next of `fates`. */
function slowService(fates) {
  const rows = [1, 2, 3].map((id) => ({ id, a: -1, b: -1, sum: -2 }));
  const waiting = [];
  const network = {
    rows,
    isSlow: false,
    advance(nth) {
      const [move] = waiting.splice(nth % waiting.length, 1);
      move?.();
      return Boolean(move);
    },
    async send(request) {
      const hop = () => network.isSlow && new Promise((resolve) => waiting.push(resolve));
      await hop();
      const reply = request.method ? write(request) : read(request);
      await hop();
      if (!reply) throw new Failure("Cannot reach the service");
      return reply;
    },
  };

  function read({ url }) {
    const query = new URL(url, "http://service").searchParams;
    const ordered = query.get("_order") === "desc" ? rows.toReversed() : rows;
    const page = ordered.slice(0, Number(query.get("_limit") ?? rows.length));
    return jsonReply(JSON.stringify(page), 200, { "x-total-count": "3" });
  }

  function write({ body }) {
    const fate = fates.pop();
    if (fate === "refused") return jsonReply('{"error":"No"}', 422);
    if (fate === "lost") return undefined;
    const { id, ...values } = JSON.parse(body);
    const row = Object.assign(rows[id - 1], values);
    // What the service works out can only be known from its reply.
    if (fate === "empty") return jsonReply("", 204);
    row.sum = row.a + row.b;
    return fate === "row" ? jsonReply(JSON.stringify(row)) : undefined;
  }
  return network;
}

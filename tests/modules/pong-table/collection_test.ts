import { orderTableFiles } from "../../support/order_tables.ts";
import { startPortal } from "../../support/portal.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../../support/std.ts";
import { columnIn } from "../../support/tables.ts";

const total = (html) => html.match(/<tfoot>.*?<span>([\d.]+)</s)[1];
const ticked = (...ids) => ids.map((id) => ["row", `{"id":${id}}`]);

async function openShop(access?) {
  const portal = await startPortal(orderTableFiles(access));
  return Object.assign(portal, {
    async send(query, fields) {
      const reply = await portal.post(`/?_view=t&${query}`, [["table", "t"], ...fields]);
      return Object.assign(reply, { html: (await reply.text()).replaceAll("&quot;", '"') });
    },
    column: async (query, nth) => columnIn(await portal.text(`/?${query}`), nth),
  });
}

describe("a table on a collection, without JavaScript", () => {
  it("has the collection search, filter, name and add up its rows", async () => {
    await using shop = await openShop();
    assertEquals(await shop.column("", 2), ["Zofia", "Łucja Nowak", "Zofia"]);
    assertEquals(await shop.column("t.q=lucja", 1), ["Order 2"]);
    assertEquals(await shop.column("t.min.total=1&t.max.placed=2026-02-01", 1), ["Order 2"]);
    assertEquals(total(await shop.text()), "45.58");
    assertEquals(total(await shop.text("/?t.q=zofia")), "5.30");
    assertEquals(await shop.column("", 5), []);
    assertEquals(await shop.column("t.show.freight=false&t.show.freight=true", 5), [
      "0.20",
      "",
      "5.00",
    ]);
  });

  it("adds a row to its parent, and keeps what was typed if that is refused", async () => {
    await using shop = await openShop();
    const add = (product, quantity) =>
      shop.send("layout=lines&id=3", [["add", ""], ["add.product", product], [
        "add.quantity",
        quantity,
      ]]);
    assertEquals((await add("2", "3")).status, 303);
    assertEquals(await shop.column("layout=lines&id=3", 2), ["59.97"]);
    for (
      const [quantity, reason] of [["few", /Enter a number/], ["", /Fill in/], ["1.5", /whole/]]
    ) {
      const { status, html } = await add("1", quantity);
      assertEquals(status, 422);
      assertMatch(html.match(/class="entry-error">([^<]*)/)[1], reason);
      assertMatch(
        html,
        new RegExp(`name="add.quantity"[^>]* value${quantity && `="${quantity}"`}`),
      );
    }
    assertEquals(await shop.column("layout=lines&id=3", 0), ["Vol 2"]);
  });

  it("changes the ticked fields of the selected rows, and no others", async () => {
    await using shop = await openShop();
    assertMatch((await shop.send("", [["change", ""]])).html, /Select a row first/);
    assertMatch((await shop.send("", [["change", ""], ...ticked(1, 3)])).html, /Change 2 selected/);
    const save = (...fields) => shop.send("", [["change", "save"], ...ticked(1, 3), ...fields]);
    assertMatch((await save(["set.freight", "0.123"])).html, /<dialog.*at most 2 decimals/s);
    assertMatch((await save(["set.status", "Paid"], ["set.freight", ""])).html, /Changed 2 of 2/);
    assertEquals(await shop.column("t.is.status=Paid&t.show.freight=true", 5), ["0.20", "5.00"]);
    await save(["field", "freight"], ["set.freight", ""]);
    assertEquals(await shop.column("t.is.status=Paid&t.show.freight=true", 5), ["", ""]);
  });

  it("names the record and what goes with it before deleting, and can undo that", async () => {
    await using shop = await openShop();
    const press = ["7", '{"id":2}'];
    assertMatch(
      (await shop.send("", [press])).html,
      /Delete “Order 2”\?.*also deletes: Lines \(2\)/s,
    );
    const { html } = await shop.send("", [press, ["_confirmed", "yes"]]);
    assertEquals(columnIn(html, 1), ["Order 1", "Order 3"]);
    const [, undo] = html.match(/name="undo" value="([^"]*)"/);
    assertEquals((await shop.send("", [["undo", "/svc/customers"]])).status, 422);
    assertEquals((await shop.send("", [["undo", undo]])).status, 303);
    assertEquals(await shop.column("layout=lines&id=2", 1), ["3", "2"]);
  });

  it("says which records cannot be deleted, and deletes the others", async () => {
    await using shop = await openShop();
    const send = (...fields) => shop.send("layout=customers", fields);
    assertMatch((await send(["2", '{"id":1}'])).html, /Cannot delete “Zofia”[^<]*Orders \(2\)/);
    const both = [["delete", ""], ...ticked(1, 3)];
    assertMatch((await send(...both)).html, /Delete 2 records\?.*Zofia, Marek/s);
    const { html } = await send(...both, ["_confirmed", "yes"]);
    assertMatch(html, /role="alert">Deleted 1 of 2\. Zofia: /);
    assertEquals(columnIn(html, 1), ["Zofia", "Łucja Nowak"]);
  });

  it("offers no write to a visitor who may only read", async () => {
    const writes = [
      /name="row"/,
      /pong-table-btn/,
      /class="[^"]*editable/,
      /layout=new/,
      /layout=import/,
      /add-line"/,
      /name="change"/,
    ];
    const markup = async (access) => {
      await using shop = await openShop(access);
      return (await shop.text()).match(/<div class="data-table.*?<\/main>/s)[0];
    };
    const [writer, reader] = [
      await markup("public"),
      await markup({ read: "public", write: ["boss"] }),
    ];
    for (const write of writes) {
      assertMatch(writer, write);
      assertNotMatch(reader, write);
    }
    assertMatch(reader, /Order 3/);
  });
});

import { layoutOf, startPortal } from "../../support/portal.ts";
import { afterAll, assertEquals, assertMatch, beforeAll, describe, it } from "../../support/std.ts";

describe("a collection in another language", () => {
  let portal;
  beforeAll(async () => {
    portal = await startPortal({
      "layouts/main.json": layoutOf([{ type: "pong-table", resourceURL: "bats" }]),
      "i18n/DE.json": { Price: "Preis" },
      "svc/bats/seed.json": [{ name: "Loop" }],
      "svc/bats/collection.json": {
        fields: [{ id: "name", unique: true, min: 2 }, { id: "price", type: "number", min: 0 }],
        seed: "seed.json",
      },
    });
  });
  afterAll(() => portal[Symbol.asyncDispose]());

  const refusalOf = async (fields, headers) =>
    (await portal.post("/svc/bats", fields, headers)).json();

  it("refuses in the visitor's language, with the labels translated", async () => {
    assertEquals(await refusalOf({ name: "x", price: "-1" }, { "accept-language": "de" }), {
      error: "Nichts gespeichert. Bitte prüfen Sie: Name, Preis",
      errors: { name: "Geben Sie mindestens 2 Zeichen ein", price: "Geben Sie mindestens 0 ein" },
    });
    assertEquals((await refusalOf({ name: "Loop" }, { cookie: "topspin-lang=DE" })).errors, {
      name: "Ein anderer Datensatz hat diesen Wert bereits",
    });
  });

  it("refuses in the site's language otherwise", async () => {
    assertEquals((await refusalOf({ price: "-1" })).errors, { price: "Enter at least 0" });
  });

  it("captions its derived table in that language", async () => {
    assertMatch(await portal.text("/?lang=DE"), /Bearbeiten.*Löschen/);
  });
});

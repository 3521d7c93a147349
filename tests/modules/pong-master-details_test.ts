import { wordsIn } from "../support/forms_in_pages.ts";
import { layoutOf } from "../support/portal.ts";
import { linksIn, requestLines, usePortal } from "../support/shared_portal.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../support/std.ts";

const CLUBS = [{ nr: "a1", name: "Alder", town: "Leeds" }, {
  nr: "b2",
  name: "Birch",
  town: "York",
}];
const view = { id: "md", type: "pong-master-details", resourceURL: "svc/clubs/" };
const FILES = {
  "site.json": { dialect: "pong-2" },
  "layouts/main.json": layoutOf([view]),
  "layouts/preset.json": layoutOf([{ ...view, resourceParam: { id: "a1" } }]),
  "svc/clubs/pong-master-details.json": {
    id: "nr",
    fields: [{ id: "nr", cellType: "id" }, { id: "town", label: "Town", cellType: "text" }],
    searchFilter: { searchFields: [{ id: "name", label: "Name" }] },
    associations: [{ label: "Players", resourceURL: "svc/players", tableDef: "def" }],
  },
  "svc/players/def.json": { dataURL: "rows", cols: [{ id: "name", label: "Player" }] },
};

function routes(app) {
  app.get("/svc/clubs/", (c) => {
    const { nr, name } = c.req.query();
    return c.json(
      nr ? CLUBS.find((club) => club.nr === nr) : CLUBS.filter((club) => club.name.includes(name)),
    );
  });
  app.get(
    "/svc/players/rows",
    (c) => c.json(c.req.query("nr") ? [{ id: 1, name: `Of ${c.req.query("nr")}` }] : []),
  );
}

describe("pong-master-details", () => {
  const portal = usePortal(FILES, { routes });

  it("looks a record up, and shows it with its associations", async () => {
    assertMatch(wordsIn(await portal.text("/")), /Lookup No record is chosen Players/);
    const hits = linksIn(await portal.text("/?md.find.name=Bir"));
    assertEquals([hits.Birch, hits.Alder], ["/?md.key=b2", undefined]);
    const words = wordsIn(await portal.text(hits.Birch));
    assertMatch(words, /Lookup Town York Players .*Of b2/);
    assertNotMatch(words, /nr/);
  });

  it("starts with the key in resourceParam, and asks for the rows once", async () => {
    assertMatch(wordsIn(await portal.text("/?layout=preset")), /Town Leeds .*Of a1/);
    assertEquals(requestLines(portal).filter((line) => line.includes("players")).length, 1);
  });
});

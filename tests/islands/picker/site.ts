import { join } from "node:path";
import { PROJECT } from "../../support/cli.ts";
import { layoutOf } from "../../support/portal.ts";
import { collectionFiles } from "../../support/shop.ts";

const from = (path) => JSON.stringify(join(PROJECT, path));
const view = (moduleConfig) => layoutOf([{ rowId: "v", type: "choose", moduleConfig }]);

export const TOWNS = ["Zürich", "Zug", "<b>Bern</b>"]
  .concat(Array.from({ length: 60 }, (_, index) => `Town ${index + 4}`))
  .map((name, index) => ({ id: index + 1, name }));

/** A form with one picker in a box that scrolls. It shows the values that it is told of. */
export const files = {
  "layouts/main.json": view({ to: { dataURL: "api/search", search: "q" }, keys: ["50"] }),
  "layouts/many.json": view({ to: { dataURL: "api/all" }, keys: ["2"], multiple: true }),
  "layouts/linked.json": view({
    to: { dataURL: "api/linked", title: "${name} (${id})" },
    keys: ["63", "999"],
    multiple: true,
  }),
  ...collectionFiles({ towns: { fields: ["name"] } }, { towns: TOWNS }),
  "layouts/stored.json": view({ to: "towns", keys: ["63"] }),
  "layouts/broken.json": view({ to: { dataURL: "api/broken", search: "q" }, keys: ["7"] }),
  "modules/choose/choose.css": `@import ${from("islands/picker/picker.css")};`,
  "modules/choose/mod.ts": `
    import { z } from "topspin/module";
    import { referenceSchema } from ${from("modules/_picker/schema.ts")};
    import { isSearch, loadOffer, searchName } from ${from("islands/picker/offer.ts")};
    const dataOf = async (view, keys, query) =>
      ({ keys, offer: await loadOffer(view, view.config.to, keys, query) });
    export default {
      schema: z.looseObject({ to: referenceSchema }),
      load: (view) => dataOf(view, view.config.keys),
      async submit(view, fields) {
        const keys = fields.getAll("town").filter(Boolean);
        const data = await dataOf(view, keys, fields.get(searchName("town")) ?? "");
        return { outcome: "show", data: { ...data, told: isSearch(fields) ? undefined : keys } };
      },
    };`,
  "islands/choose.jsx": `
    import { h } from "preact";
    import { useState } from "preact/hooks";
    import { useView } from "topspin/island";
    import { Picker } from ${from("islands/picker/picker.tsx")};
    export default function Choose({ config: { to, multiple }, data }) {
      const [keys, setKeys] = useState(data.keys);
      const [told, setTold] = useState(data.told);
      function onChange(chosen) {
        setKeys(chosen.map(({ key }) => key));
        setTold(chosen.map(({ value }) => value));
      }
      return h("form", { method: "post", action: useView().postURL },
        h("button", null, "Save"),
        h("button", { type: "button", onClick: () => setKeys(["40"]) }, "Another"),
        h("div", { style: "overflow: auto; height: 9rem; max-width: 20rem" },
          h("label", { for: "town" }, "Town"),
          h(Picker, { id: "town", name: "town", source: to, keys, multiple, offer: data.offer, onChange })),
        h("output", null, JSON.stringify(told)));
    }`,
};

export function routes(app) {
  app.get("/api/all", (c) => c.json(TOWNS));
  app.get("/api/search", (c) => {
    const found = TOWNS.filter(({ name }) => name.includes(c.req.query("q") ?? ""));
    return c.json({ count: found.length, results: found.slice(0, 30) });
  });
  app.get("/api/search/:id", (c) => c.json(TOWNS[c.req.param("id") - 1]));
  app.get("/api/linked", (c) => {
    const start = Number(c.req.query("start") ?? 0);
    const next = start + 25 < TOWNS.length ? `/api/linked?start=${start + 25}` : null;
    return c.json({ items: TOWNS.slice(start, start + 25), next });
  });
  app.get("/api/broken/*", (c) => c.json({ error: "The register is closed" }, 503));
}

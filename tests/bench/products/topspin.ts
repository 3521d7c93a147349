import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import project from "../../../deno.json" with { type: "json" };
import { FIELDS, PAGE_ROWS, people } from "../people.ts";
import { MAIN, runDeno, say, startServer, WORK, writeFiles } from "../processes.ts";

const fields = FIELDS.map((id) => ({ id, label: id[0].toUpperCase() + id.slice(1) }));

const FORM = {
  formFields1: fields.slice(0, 3),
  formFields2: fields.slice(3),
  actions: [{
    id: "create",
    actionName: "Create",
    method: "POST",
    actionURL: "svc/people",
    update: [{ resId: "table" }],
  }],
};

const table = (maxRows?) => ({
  dataURL: "rows",
  rowId: "id",
  maxRows,
  cols: [
    ...fields.map((field) => ({ ...field, cellType: "text", editable: field.id === "city" })),
    { id: "delete", label: "Delete", cellType: "button", method: "DELETE", URL: "svc/people/rows" },
  ],
});

const layout = (tableResource, ...moreRows) => ({
  layout: {
    title: "People",
    header: {
      logoText: "People",
      linkList: [{ text: "People", url: "./" }, { text: "About", url: "?layout=about" }],
    },
    rows: [
      { rowId: "form", title: "New person", type: "pong-form", resourceURL: "people" },
      { rowId: "table", title: "People", type: "pong-table", resourceURL: tableResource },
      ...moreRows,
    ],
  },
});

export const PAGE = {
  "layouts/main.json": layout("people"),
  "svc/people/pong-form.json": FORM,
  "svc/people/pong-table.json": table(PAGE_ROWS),
};

/** The heap settings of one of the project's tasks. */
export const flagsOf = (task) => project.tasks[task].match(/--v8-flags\S+/) ?? [];

/** Built, and started as `deno task start` does. */
export async function serve(site, env?) {
  await runDeno(["run", "-A", MAIN, "build", "--site", site]);
  const args = [MAIN, "start", "--site", site];
  return {
    ...await startServer([...flagsOf("start"), ...args], env),
    // Without flags, as on Deno Deploy. Beside a server with other flags, each would void the
    // other's compiled code in Deno's cache.
    startAnother: (options) => startServer(args, env, options),
  };
}

/** The page over the REST service, as the peers have it. */
export async function topspin(service) {
  const site = join(WORK, "site");
  const upstream = (path) => ({ url: `${service.origin}/api/${path}`, access: "public" });
  writeFiles(site, {
    ...PAGE,
    "layouts/unpaged.json": layout("everyone"),
    "layouts/slow.json": layout("people", { rowId: "slow", title: "Slow", resourceURL: "slow" }),
    "svc/everyone/pong-table.json": table(),
    "site.json": {
      upstreams: {
        "/svc/people": upstream("people"),
        "/svc/everyone": upstream("people"),
        "/svc/slow": upstream("slow"),
      },
    },
  });
  const server = await serve(site);
  return {
    ...server,
    url: (perPage = PAGE_ROWS) =>
      `${server.origin}/${perPage === PAGE_ROWS ? "" : "?layout=unpaged"}`,
    sortControl: "a",
    nextPage: (page) => page.getByRole("link", { name: /next/i }),
    async editCity(row, text) {
      await row.getByTitle("Edit City").click();
      await row.getByRole("textbox").fill(text);
      await row.getByRole("textbox").press("Enter");
    },
  };
}

/** The same page over a collection of that many rows, which is imported once and kept. */
export async function topspinOnCollection(count) {
  const site = join(WORK, `collection-${count}`);
  const moving = layout("people");
  moving.layout.rows[1].resourceParam = { filter: [{ field: "_min.id", value: "${get.from}" }] };
  writeFiles(site, {
    ...PAGE,
    "layouts/moving.json": moving,
    "svc/people/collection.json": { access: "public", fields: FIELDS },
  });
  if (!existsSync(join(site, "imported"))) {
    say(`Importing ${count} rows into ${site}`);
    const file = join(site, "people.json");
    rmSync(join(site, "data"), { recursive: true, force: true });
    Deno.writeTextFileSync(file, JSON.stringify(people(count)));
    await runDeno(["run", "-A", MAIN, "import", "people", file, "--site", site]);
    Deno.removeSync(file);
    writeFiles(site, { imported: "" });
  }
  return serve(site);
}

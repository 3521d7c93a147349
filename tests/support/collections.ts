import { Hono } from "hono";
import { parseJson, stringifyJson } from "../../core/data/json.ts";
import { SiteFiles } from "../../core/site/files.ts";
import { openSite, refuseOrWarn } from "../../core/site/site.ts";
import { findCollections } from "../../core/store/discover.ts";
import { collectionRoutes } from "../../routes/collections/mod.ts";
import { derivedRoutes } from "../../routes/derived.ts";
import { tempFolder } from "./folder.ts";
import { startPostgres } from "./postgres.ts";
import { afterAll, beforeAll, describe } from "./std.ts";

/** The collection routes of a folder on their own. What they pass on is answered by 418. */
export async function openCollections(folder, env = {}) {
  const logged = [];
  const site = openSite(folder, { env: (name) => env[name], log: (entry) => logged.push(entry) });
  const { declared, problems } = findCollections(site.root);
  refuseOrWarn(site.log, problems);
  const { routes, unguarded, close } = await collectionRoutes(site, declared, () => undefined);
  const app = new Hono()
    .use((c, next) => {
      const [roles, id = "u"] = [c.req.header("test-roles"), c.req.header("test-user")];
      c.set("sitePath", new URL(c.req.url).pathname.slice(site.settings.basePath.length));
      if (roles !== undefined) {
        c.set("user", { id, name: id.toUpperCase(), roles: roles.split(",") });
      }
      return next();
    })
    .route("/", derivedRoutes({ site, files: new SiteFiles(site) }, declared))
    .route("/", routes)
    .notFound((c) => c.json("passed on", 418));

  /** `send("PATCH /svc/x", { a: 1 })`; any body but an object or a list goes as it is. */
  async function send(line, body?, headers = {}) {
    const [method, path] = line.split(" ");
    const isJson = Array.isArray(body) || body?.constructor === Object;
    const reply = await app.request(path, {
      method,
      body: isJson ? stringifyJson(body) : body,
      headers: { ...(isJson && { "content-type": "application/json" }), ...headers },
    });
    const text = await reply.text();
    return { status: reply.status, headers: reply.headers, body: text && parseJson(text) };
  }
  const get = async (path) => (await send(`GET ${path}`)).body;
  return { app, site, logged, unguarded, send, get, close, [Symbol.asyncDispose]: close };
}

/** Declares a suite twice. `newSite(files)` gives a folder with an empty database of that engine. */
export function describeOnBothDatabases(title, suite) {
  for (const engine of ["SQLite", "PostgreSQL"]) {
    describe(`${title} on ${engine}`, () => {
      let postgres;
      if (engine === "PostgreSQL") beforeAll(async () => postgres = await startPostgres());
      afterAll(() => postgres?.close());

      async function newSite(files) {
        const folder = tempFolder(files);
        const env = postgres ? { DATABASE_URL: await postgres.newDatabase() } : {};
        const opened = [];
        return {
          ...folder,
          env,
          async open() {
            opened.push(await openCollections(folder.path, env));
            return opened.at(-1);
          },
          async [Symbol.asyncDispose]() {
            await Promise.all(opened.map((instance) => instance.close()));
            folder[Symbol.dispose]();
          },
        };
      }
      suite(newSite, engine);
    });
  }
}

/** Reads a live stream. `next()` resolves to the next event's revision, or `undefined` at the end. */
export function changeEvents(reply) {
  const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";
  return {
    async next() {
      while (true) {
        const event = /event: change\ndata: (\d+)\n\n/.exec(unread);
        unread = unread.slice(event ? event.index + event[0].length : 0);
        if (event) return Number(event[1]);
        const { done, value } = await reader.read();
        if (done) return undefined;
        unread += value;
      }
    },
    [Symbol.asyncDispose]: () => reader.cancel().catch(() => {}),
  };
}

export const seenHeader = (values) => ({
  "topspin-seen": encodeURIComponent(stringifyJson(values)),
});

import { join } from "node:path";
import { fromOpenApi } from "../../../cli/sources/openapi/mod.ts";
import { SetupError } from "../../../core/config/problem.ts";
import { tempFolder } from "../../support/folder.ts";
import { startService } from "../../support/service.ts";
import { assertEquals, assertMatch, assertRejects, describe, it } from "../../support/std.ts";
import { linesFor } from "../../support/validate.ts";

const [text, whole] = [{ type: "string" }, { type: "integer" }];
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties, required) => ({ type: "object", properties, required });
const listOf = (items) => ({ type: "array", items });
const json = (schema) => ({ content: { "application/json": { schema } } });
const gives = (schema, query = {}) => ({
  parameters: Object.entries(query).map(([name, schema]) => ({ name, in: "query", schema })),
  responses: { 200: json(schema) },
});
const takes = (schema) => ({ requestBody: json(schema), responses: { 204: {} } });
const api = (paths, schemas = {}, more = {}) => ({
  openapi: "3.0.3",
  info: { title: "League API" },
  paths,
  ...more,
  components: { schemas, ...more.components },
});

const read = (location, more) =>
  fromOpenApi({ location, access: "user", taken: new Set(), progress() {}, ...more });

async function generate(document, more = {}, beside = {}) {
  using folder = tempFolder({
    "api.yaml": typeof document === "string" ? document : JSON.stringify(document),
    ...beside,
  });
  const generated = await read(join(folder.path, "api.yaml"), more);
  const resources = Object.fromEntries(
    [...generated.files].map(([file, content]) => [file.split("/")[1], content]),
  );
  return { ...generated, resources, upstream: Object.values(generated.settings.upstreams)[0] };
}

const LEAGUE = api({
  "/clubs": {
    get: gives(object({ data: listOf(ref("Club")), total: whole }), {
      page: { ...whole, default: 0 },
      per_page: whole,
      sort_by: text,
      direction: { enum: ["ASC", "DESC"] },
      q: text,
      founded_gte: text,
    }),
    post: takes(ref("NewClub")),
  },
  "/clubs/search": { get: gives(listOf(ref("Club"))) },
  "/clubs/{clubId}": {
    get: gives(object({ data: ref("Club") })),
    put: takes(ref("NewClub")),
    delete: {},
  },
  "/clubs/{clubId}/suspend": {
    post: { summary: "Suspend", ...takes(object({ weeks: whole }, ["weeks"])) },
  },
  "/clubs/{clubId}/logo": { put: { requestBody: { content: { "image/png": {} } } } },
  "/clubs/{id}/teams": { get: gives(listOf(ref("Team"))) },
  "/clubs/{id}/teams/{code}": { patch: takes(ref("Team")) },
  "/matches": {
    get: gives(object({ matches: listOf(ref("Match")), next_cursor: text }), {
      cursor: text,
      host_id: whole,
    }),
  },
  "/status": { get: gives(object({ state: text, checks: listOf(object({ name: text })) })) },
}, {
  NewClub: object({
    name: { ...text, maxLength: 40, pattern: "^[A-Z]" },
    kind: { allOf: [{ enum: ["pro", "amateur", null] }], nullable: true },
    founded: { ...text, format: "date" },
    fee: { type: "number", multipleOf: 0.01, minimum: 0 },
    open: { type: "boolean" },
    pin: { ...text, writeOnly: true },
    seat: object({ city: text }),
    parent_id: whole,
  }, ["name", "kind", "open"]),
  Club: { allOf: [object({ id: { ...whole, readOnly: true } }), ref("NewClub")] },
  Team: object({ code: text, size: { ...whole, minimum: 5, maximum: 2 } }),
  Match: object({
    id: whole,
    club_ids: listOf(whole),
    host: ref("Club"),
    club: text,
    rematch: ref("Match"),
  }),
}, {
  servers: [{ url: "https://league.invalid/v2" }],
  security: [{ key: [] }],
  components: { securitySchemes: { key: { type: "apiKey", in: "header", name: "X-Key" } } },
});

describe("a site from an OpenAPI document", () => {
  it("describes a resource with its fields, envelopes, paging and buttons", async () => {
    const { resources } = await generate(LEAGUE);
    assertEquals(Object.keys(resources), ["clubs", "teams", "matches"]);
    assertEquals(resources.clubs, {
      fields: [
        { id: "id", type: "integer", readOnly: true },
        { id: "name", max: 40, regExp: "^[A-Z]", required: true },
        { id: "kind", options: ["pro", "amateur"] },
        { id: "founded", type: "date" },
        { id: "fee", type: "decimal", digits: 2, min: 0 },
        { id: "open", type: "checkbox" },
        { id: "pin", writeOnly: true },
        "seat.city",
        { id: "parent_id", label: "Parent", to: "clubs" },
      ],
      list: {
        URL: "api/league/clubs",
        dataDocSubPath: "data",
        paging: {
          page: "page",
          firstPage: 0,
          limit: "per_page",
          sort: "sort_by",
          order: "direction",
          ascending: "ASC",
          descending: "DESC",
        },
        search: "q",
        filters: { founded: { min: "founded_gte" } },
      },
      read: { URL: "api/league/clubs/${id}", dataDocSubPath: "data" },
      create: "api/league/clubs",
      change: { URL: "api/league/clubs/${id}", method: "PUT" },
      delete: "api/league/clubs/${id}",
      operations: [{
        id: "suspend",
        label: "Suspend",
        URL: "api/league/clubs/${id}/suspend",
        fields: [{ id: "weeks", type: "integer", required: true }],
      }],
    });
  });

  it("finds nested resources and references, and offers only what exists", async () => {
    const { resources: { teams, matches } } = await generate(LEAGUE);
    assertEquals(teams, {
      key: "code",
      fields: [{ id: "code", readOnly: true }, { id: "size", type: "integer", max: 2 }, {
        id: "clubId",
        label: "Club",
        to: "clubs",
      }],
      list: "api/league/clubs/${clubId}/teams",
      change: "api/league/clubs/${clubId}/teams/${code}",
    });
    assertEquals(matches.fields.map(({ to }) => to), [
      undefined,
      "clubs",
      "clubs",
      undefined,
      "matches",
    ]);
    assertEquals(matches.list.paging, { cursor: "cursor", nextPath: "next_cursor" });
    assertEquals(matches.list.filters, { "host.id": "host_id" });
  });

  it("says what it left out, and passes validate", async () => {
    const { files, settings, leftOut } = await generate(LEAGUE);
    assertMatch(
      leftOut.join("\n"),
      /logo: sends image\/png[^]*teams.*at most "max"[^]*GET \/status/,
    );
    assertEquals(
      await linesFor({
        ...Object.fromEntries(files),
        "site.json": { ...settings, pages: true, auth: { accounts: true } },
      }),
      [],
    );
  });

  it("takes the service's address and secret from the author, never from the document", async () => {
    const { upstream, next } = await generate(LEAGUE);
    assertEquals(upstream, {
      url: "${env.LEAGUE_URL}",
      headers: { "X-Key": "${env.LEAGUE_KEY}" },
      access: "user",
    });
    assertEquals(next, ["export LEAGUE_URL=https://…/v2", "export LEAGUE_KEY=…"]);
    for (
      const [given, url] of [["http://a.test", "http://a.test/v2"], [
        "http://a.test/",
        "http://a.test/",
      ]]
    ) {
      assertEquals((await generate(LEAGUE, { upstream: given })).upstream.url, url);
    }
  });

  it("leaves the names that a site has already", async () => {
    const { resources, settings } = await generate(LEAGUE, {
      taken: new Set(["clubs", "/api/league"]),
    });
    assertEquals([Object.keys(settings.upstreams), resources.teams.fields.at(-1).to], [[
      "/api/league-2",
    ], "clubs-2"]);
  });

  it("reads Swagger 2 in YAML, with a file beside it", async () => {
    const { resources, upstream } = await generate(
      `swagger: 2.0
info: { title: Bats }
securityDefinitions: { login: { type: basic } }
paths:
  /bats.json:
    get: { responses: { 200: { schema: { type: array, items: { $ref: "parts/bat.json" } } } } }
  /bat/{sid}.json:
    get: { responses: { 200: { schema: { $ref: "parts/bat.json" } } } }`,
      {},
      { "parts/bat.json": { properties: { sid: text, grams: { $ref: "#/grams" } }, grams: whole } },
    );
    assertEquals(Object.values(resources), [{
      key: "sid",
      fields: ["sid", { id: "grams", type: "integer" }],
      list: "api/bats/bats.json",
      read: "api/bats/bat/${sid}.json",
    }]);
    assertEquals(upstream.headers, { Authorization: "Basic ${env.BATS_BASIC}" });
  });

  it("reads 3.1's unions, and lists that are named as calls", async () => {
    const row = object({
      id: whole,
      age: { anyOf: [whole, { type: "null" }] },
      side: { oneOf: [{ const: "left" }, { const: "right" }] },
    });
    const { resources } = await generate(
      api(
        {
          "/players.list": {
            get: gives(object({ ok: { type: "boolean" }, members: listOf(row) })),
          },
        },
        {},
        { openapi: "3.1.0" },
      ),
    );
    assertEquals(resources.players.fields.slice(1), [{ id: "age", type: "integer" }, {
      id: "side",
      options: ["left", "right"],
    }]);
  });

  it("contacts only the address that it is given", async () => {
    await using other = startService();
    const row = object({
      id: whole,
      far: { $ref: `${other.url}/far.json` },
      near: { $ref: "near.json" },
    });
    const document = api({ "/bats": { get: gives(listOf(row)) } }, {}, {
      servers: [{ url: other.url }],
    });
    await using service = startService(({ url }) =>
      url.endsWith("/moved") ? Response.redirect(other.url) : Response.json(document)
    );
    const { settings, leftOut } = await read(`${service.url}/api.json`);
    await assertRejects(
      () => read(`${service.url}/moved`),
      SetupError,
      `redirects to ${other.url}`,
    );
    assertEquals([other.requests, service.requests.length, leftOut.length], [[], 2, 2]);
    assertEquals(settings.upstreams["/api/league"].url, service.url);
  });

  for (
    const [document, words] of [
      ["openapi: 3.0.0\npaths: [", "line 2"],
      ['{"openapi": "3.0.0",}', "JSON"],
      ["<!doctype html>", "found a web page"],
      ["title: Notes", 'no "openapi" 3'],
      ["openapi: 3.0.0", "found 0 operations"],
    ]
  ) {
    it(`refuses ${JSON.stringify(document)}, and says why`, async () => {
      await assertRejects(() => generate(document), SetupError, words);
    });
  }
});

import { eventually } from "../support/browser.ts";
import { deno, logOf, serving, task } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { layoutOf } from "../support/portal.ts";
import { startService } from "../support/service.ts";
import {
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  describe,
  it,
} from "../support/std.ts";

const start = (...flags) => serving(task("start", "--port", "0", ...flags));

describe("start", () => {
  it("logs one line a request, without secrets and without a word from Deno", async () => {
    await using backend = startService(() => new Response("From the backend"));
    using site = tempFolder({
      "site.json": { upstreams: { "/svc/news": { url: backend.url, access: "public" } } },
      "layouts/main.json": layoutOf([{ resourceURL: "news" }]),
    });
    await using server = await serving(task("start", "--site", site.path), { env: { PORT: "0" } });
    const headers = { authorization: "Bearer s3cret", cookie: "a=s3cret" };
    assertStringIncludes(await server.text("/?layout=main&code=s3cret", { headers }), "backend");
    await server.text("/svc/news?token=s3cret");
    await server.text("/nothing");
    assertEquals(await server.stop(), 0);

    assertEquals(
      logOf(server).map(({ method, path, layout, status }) => [method, path, layout, status]),
      [["GET", "/", "main", 200], ["GET", "/svc/news", undefined, 200], [
        "GET",
        "/nothing",
        undefined,
        404,
      ]],
    );
    assertNotMatch(server.output, /s3cret/);
    assertEquals(server.errors, "");
  });

  it("sends pages as gzip and assets as brotli", async () => {
    using site = tempFolder({ "layouts/main.json": layoutOf([{ callback: "void 0" }]) });
    await using server = await start("--site", site.path);
    const [asset] = (await server.text()).match(/\/_topspin\/assets\/[^"]+/);
    const encodingOf = async (path, accepted) => {
      using socket = await Deno.connect({
        hostname: "127.0.0.1",
        port: +new URL(server.origin).port,
      });
      const head = `GET ${path} HTTP/1.1\r\nhost: a\r\nconnection: close\r\n`;
      await socket.write(new TextEncoder().encode(`${head}accept-encoding: ${accepted}\r\n\r\n`));
      return (await new Response(socket.readable).text()).match(/content-encoding: (\w+)/)?.[1];
    };
    assertEquals(await encodingOf("/", "br, gzip"), "gzip");
    assertEquals(await encodingOf("/", "gzip;q=0"), undefined);
    assertEquals(await encodingOf(asset, "gzip, br;q=0.9"), "br");
  });

  it("leads from the root to a base path", async () => {
    using site = tempFolder({ "site.json": { basePath: "/foo" } });
    await using server = await start("--site", site.path);
    const { headers } = await server.fetch("/?layout=a", { redirect: "manual" });
    assertEquals(headers.get("location"), "/foo/?layout=a");
  });

  it("shows the details of a problem, but not in production", async () => {
    using site = tempFolder({ "layouts/main.json": '{ "layout": { "rows": [7] } }' });
    await using development = await start("--site", site.path);
    assertStringIncludes(await development.text(), "layouts/main.json:1:24");
    await using production = await start("--site", site.path, "--production");
    assertNotMatch(await production.text(), /main\.json|rows/);
    await eventually(() => assertStringIncludes(production.output, "layouts/main.json:1:24"));
  });

  it("stands in front of a backend, in its dialect, with none of the demo's files", async () => {
    await using backend = startService(({ url }) =>
      url.includes("/structure")
        ? Response.json(layoutOf([{ resourceURL: "svc/news" }], { title: "The backend's" }))
        : new Response("Old news", { status: url.includes("/svc/news/html") ? 200 : 404 })
    );
    await using server = await start("--upstream", backend.url, "--dialect", "pong-2");
    assertMatch(await server.text("/?_wait=1"), /<title>The backend's.*Old news/);
  });

  it("refuses to serve beyond loopback while data states no access", async () => {
    using site = tempFolder({
      "site.json": { upstreams: { "/svc/crm": { url: "http://127.0.0.1:9" } } },
      "svc/notes/collection.json": { fields: ["text"] },
      "svc/open/collection.json": { fields: ["text"], access: "public" },
    });
    const { code, errors } = await deno(
      task("start", "--site", site.path, "--host", "0.0.0.0", "--port", "0"),
    );
    assertEquals(code, 1);
    assertMatch(
      errors,
      /svc\/notes\/collection.json\n {2}the upstream "\/svc\/crm".*\nAdd "access"/,
    );
    assertNotMatch(errors, /svc\/open/);
  });

  for (const signal of ["SIGINT", "SIGTERM"]) {
    it(`finishes a request and ends live streams on ${signal}`, async () => {
      const { promise: released, resolve: release } = Promise.withResolvers();
      await using backend = startService(() => released.then(() => new Response("Finished")));
      using site = tempFolder({
        "site.json": { upstreams: { "/slow": { url: backend.url } } },
        "svc/notes/collection.json": { fields: ["text"] },
      });
      await using server = await start("--site", site.path);
      const live = await server.fetch("/svc/notes/_live");
      const slow = server.text("/slow");
      await eventually(() => assertEquals(backend.requests.length, 1));

      const stopped = server.stop(signal);
      await live.text();
      release();
      assertEquals([await slow, await stopped, server.errors], ["Finished", 0, ""]);
    });
  }
});

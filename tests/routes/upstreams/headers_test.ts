import { startService } from "../../support/service.ts";
import { assertEquals, assertMatch, describe, it } from "../../support/std.ts";
import { proxyFor } from "./proxy.ts";

const answering = (headers, status = 200) =>
  startService(() => new Response("", { status, headers }));

describe("headers through an upstream", () => {
  it("let the configured ones win over the visitor's, in any spelling", async () => {
    await using service = startService();
    const headers = { "X-Api-Key": "${env.KEY}" };
    const proxy = proxyFor({ upstreams: { "/a": { url: service.url, headers } } }, {
      env: { KEY: "s3cret\n" },
    });
    const own = { "x-api-key": "mine", x_api_key: "mine", "x-forwarded-for": "mine", "x-b": "b" };
    await proxy.request("/a", { headers: own });
    const seen = service.requests[0].headers;
    assertEquals(Object.keys(own).map((name) => seen[name]), ["s3cret", undefined, undefined, "b"]);
  });

  it("hold back an echoed secret, and whatever would speak for the portal", async () => {
    const withheld = {
      "x-api-key": "s3cret",
      "access-control-allow-origin": "*",
      "clear-site-data": '"*"',
      "topspin-file": "svc/trusted.html",
    };
    await using service = answering({ ...withheld, "x-total-count": "3" });
    const upstreams = { "/a": { url: service.url, headers: { "X-Api-Key": "s3cret" } } };
    const { headers } = await proxyFor({ upstreams }).request("/a");
    assertEquals(Object.keys(withheld).filter((name) => headers.has(name)), []);
    assertEquals(headers.get("x-total-count"), "3");
  });

  it("keep a reply from running as the portal", async () => {
    await using service = answering({ "content-security-policy": "script-src *" });
    const { headers } = await proxyFor({ upstreams: { "/a": { url: service.url } } }).request("/a");
    assertEquals(headers.get("content-security-policy"), "sandbox");
    assertEquals(headers.get("x-content-type-options"), "nosniff");
  });

  it("keep a guarded reply out of shared caches", async () => {
    await using service = answering({ "cache-control": "public, max-age=60" });
    const { url } = service;
    const upstreams = { "/a": { url, access: "user" }, "/b": { url, access: "public" } };
    const proxy = proxyFor({ upstreams }, { visitor: { user: { id: "u", roles: [] } } });
    assertEquals((await proxy.request("/a")).headers.get("cache-control"), "private, no-cache");
    assertEquals((await proxy.request("/b")).headers.get("cache-control"), "public, max-age=60");
  });

  it("give each upstream the cookies that it set, and no others", async () => {
    await using service = answering({ "set-cookie": "topspin-login=x; Domain=a.test; HttpOnly" });
    const { url } = service;
    const proxy = proxyFor({ upstreams: { "/a": { url }, "/b": { url } } });
    const line = (await proxy.request("/a")).headers.get("set-cookie");
    assertMatch(line, /^topspin-\w{8}-topspin-login=x; Path=\/; HttpOnly$/);
    const cookie = `topspin-login=sealed; ${line.split(";")[0]}; topspin-session=1; other=2`;
    for (const path of ["/a", "/b"]) await proxy.request(path, { headers: { cookie } });
    const seen = service.requests.slice(1).map(({ headers }) => headers.cookie);
    assertEquals(seen, ["topspin-login=x", undefined]);
  });

  it("rewrite Location and Link to the mount, below the base path", async () => {
    await using service = startService(({ url }) =>
      new Response(null, {
        status: 302,
        headers: { location: new URL("/api/b?c=1", url).href, link: '<?page=2>; rel="next"' },
      })
    );
    const settings = { basePath: "/p", upstreams: { "/a": { url: `${service.url}/api` } } };
    const { headers } = await proxyFor(settings).request("/p/a/x");
    assertEquals(headers.get("location"), "/p/a/b?c=1");
    assertEquals(headers.get("link"), '</p/a/x?page=2>; rel="next"');
    assertEquals(service.requests.length, 1);
  });

  it("follow no redirect out of the upstream; only an opened link may go on", async () => {
    await using other = startService();
    await using service = answering({ location: other.url }, 307);
    await using climbing = answering({ location: "/admin" }, 302);
    const upstreams = { "/a": { url: service.url }, "/b": { url: `${climbing.url}/api` } };
    const proxy = proxyFor({ upstreams });
    const opened = { headers: { "sec-fetch-mode": "navigate" } };
    assertEquals((await proxy.request("/a")).status, 502);
    assertEquals((await proxy.request("/b", opened)).status, 502);
    assertEquals((await proxy.request("/a", opened)).headers.get("location"), `${other.url}/`);
    assertEquals([other.requests.length, climbing.requests.length], [0, 1]);
  });
});

import { ConfigError, SetupError } from "../../../core/config/problem.ts";
import { startService } from "../../support/service.ts";
import {
  assertEquals,
  assertNotMatch,
  assertStringIncludes,
  assertThrows,
  describe,
  it,
} from "../../support/std.ts";
import { proxyFor } from "./proxy.ts";

describe("an upstream's mount", () => {
  it("passes on method, path, query and body, and returns the reply", async () => {
    await using service = startService(async (request) =>
      new Response(await request.text(), { status: 422 })
    );
    const proxy = proxyFor({ upstreams: { "svc/crm/": { url: `${service.url}/api/` } } });
    const reply = await proxy.request("/svc/crm/a%2Fb/?q=a%20b&r[]=1", {
      method: "PUT",
      body: "ä",
    });
    assertEquals([reply.status, await reply.text()], [422, "ä"]);
    const [{ method, path, headers }] = service.requests;
    assertEquals([method, path], ["PUT", "/api/a%2Fb/?q=a%20b&r[]=1"]);
    assertEquals(headers["content-length"], "2");
  });

  it("takes the longest mount, by whole segments, with the root last", async () => {
    await using service = startService();
    const proxy = proxyFor({
      upstreams: {
        "/": { url: `${service.url}/root` },
        "/svc/a": { url: `${service.url}/a` },
        "/svc/a/b": { url: `${service.url}/b` },
      },
    });
    for (const path of ["/svc/a", "/svc/a/bc", "/svc/a/b/c", "/svc/ab"]) await proxy.request(path);
    assertEquals(service.requests.map(({ path }) => path), ["/a", "/a/bc", "/b/c", "/root/svc/ab"]);
  });

  it("leaves other paths to the next route", async () => {
    await using service = startService();
    const proxy = proxyFor({ upstreams: { "/svc/a": { url: service.url } } });
    assertEquals((await proxy.request("/svc/b")).status, 404);
    assertEquals(service.requests, []);
  });

  it("lets no spelling of a path climb out", async () => {
    await using service = startService();
    const proxy = proxyFor({ upstreams: { "/svc/a": { url: `${service.url}/api` } } });
    for (const up of ["..%2f", "%2e%2e%2F", "..%5c", "%252e%252e/", "..;/", "x%2f..%2f..%2f"]) {
      assertEquals((await proxy.request(`/svc/a/${up}admin`)).status, 400, up);
    }
    for (const up of ["../", "%2e%2e/", "..\\"]) {
      assertEquals((await proxy.request(`/svc/a/${up}admin`)).status, 404, up);
    }
    assertEquals(service.requests, []);
  });

  it("keeps a path that looks like a host on the upstream", async () => {
    await using service = startService();
    await using other = startService();
    const path = other.url.replace("http:", "");
    await proxyFor({ upstreams: { "/": { url: service.url } } }).request(path);
    assertEquals([service.requests[0].path, other.requests], [path, []]);
  });

  it("lets no spelling reach a restricted mount through an open one above it", async () => {
    await using service = startService();
    const proxy = proxyFor({
      upstreams: {
        "/svc": { url: service.url, access: "public" },
        "/svc/admin": { url: `${service.url}/admin`, access: ["admin"] },
      },
    });
    for (const path of ["/admin", "%61dmin", "ADMIN", "admin%2Fx", "admin;x", ".%2Fadmin"]) {
      assertEquals((await proxy.request(`/svc/${path}`)).status, 400, path);
    }
    assertEquals(service.requests, []);
  });
});

describe("an upstream's settings", () => {
  const refusal = (upstreams) => assertThrows(() => proxyFor({ upstreams }), ConfigError).message;
  const url = "https://crm.example";

  it("name the place of a mistake", () => {
    assertStringIncludes(refusal({ "/a": { url: "crm.example" } }), 'url: Found "crm.example"');
    assertStringIncludes(refusal({ "/a": { url: `${url}?k=1` } }), 'without "?"');
    assertStringIncludes(refusal({ "/a/../b": { url } }), "wanted a plain path");
    assertStringIncludes(refusal({ "/a": { url }, "a/": { url } }), 'one upstream at "/a"');
    assertStringIncludes(refusal({ "/a": { url, headers: { "X Y": "" } } }), "a header name");
    assertStringIncludes(
      refusal({ "/a": { url, headers: { X: "${TOKEN}" } } }),
      "headers.X: Found ${TOKEN}, wanted ${env.NAME} or ${user.token} or ${user.id}",
    );
  });

  it("refuse to start without a variable, and name it", () => {
    const upstreams = { "/a": { url, headers: { Authorization: "Bearer ${env.TOKEN}" } } };
    assertThrows(() => proxyFor({ upstreams }), SetupError, 'TOKEN for the header "Authorization"');
    assertThrows(() => proxyFor({ upstreams }, { env: { TOKEN: "" } }), SetupError, "not set");
  });

  it("refuse an unusable value without showing it", () => {
    const env = { VALUE: "s3cret\nmore" };
    for (const upstream of [{ url: "${env.VALUE}" }, { url, headers: { X: "${env.VALUE}" } }]) {
      const start = () => proxyFor({ upstreams: { "/a": upstream } }, { env });
      assertNotMatch(assertThrows(start, SetupError).message, /s3cret/);
    }
  });
});

import {
  afterAll,
  assertEquals,
  assertMatch,
  assertNotMatch,
  beforeAll,
  describe,
  it,
} from "../support/std.ts";
import { layoutOf, startPortal } from "../support/portal.ts";

describe("the guards on every route", () => {
  let portal;
  beforeAll(async () => {
    portal = await startPortal({
      "site.json": {
        origins: "https://*.pictures.example",
        limits: { requestBytes: 1000, uploadBytes: 5000 },
      },
      "layouts/main.json": layoutOf([{ resourceURL: "https://news.example/a" }], {
        header: { linkList: [{ text: "Out", url: "https://linked.example" }] },
      }),
    });
  });
  afterAll(() => portal[Symbol.asyncDispose]());

  const statusOf = async (init, path = "/svc/none") =>
    (await portal.request(path, { method: "POST", ...init })).status;

  it("refuses a write that another site set off", async () => {
    const statuses = await Promise.all([
      { "sec-fetch-site": "cross-site" },
      { "sec-fetch-site": "same-site" },
      { origin: "https://other.example" },
      { origin: "null" },
      { origin: portal.origin },
      { "sec-fetch-site": "same-origin" },
      {},
    ].map((headers) => statusOf({ headers })));
    assertEquals(statuses, [403, 403, 403, 403, 404, 404, 404]);
  });

  it("refuses a body past its limit, also one that states no length", async () => {
    const unmeasured = new Blob([new Uint8Array(100_000)]).stream();
    const upload = (size) => {
      const body = new FormData();
      body.set("file", new Blob([new Uint8Array(size)]));
      return statusOf({ body });
    };
    const statuses = [
      statusOf({ body: "x".repeat(1001) }),
      statusOf({ body: unmeasured }),
      upload(6000),
      upload(2000),
    ];
    assertEquals(await Promise.all(statuses), [413, 413, 413, 404]);
  });

  it("answers a post that it cannot read with 400", async () => {
    assertEquals(await statusOf({ body: "{" }, "/_topspin/view"), 400);
    assertEquals(await statusOf({ body: "x" }, "/?_view=box"), 400);
  });

  it("reads no JSON under the wider limit for uploads", async () => {
    const body = JSON.stringify({ id: "x".repeat(2000), messages: [], relayed: [] });
    const headers = { "content-type": "multipart/form-data" };
    assertEquals(await statusOf({ body, headers }, "/_topspin/view"), 400);
  });

  it("admits scripts by nonce alone, and the origins that the site names", async () => {
    const policyOf = async () => (await portal.request("/")).headers.get("content-security-policy");
    const policy = await policyOf();
    assertMatch(policy, /default-src 'self' https:\/\/news.example https:\/\/\*.pictures.example;/);
    assertMatch(policy, /script-src 'nonce-[\w-]+' 'strict-dynamic';/);
    assertNotMatch(policy, /linked\.example/);
    assertEquals(policy === await policyOf(), false);
  });
});

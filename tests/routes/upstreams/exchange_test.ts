import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { startService } from "../../support/service.ts";
import {
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertRejects,
  describe,
  it,
} from "../../support/std.ts";
import { proxyFor } from "./proxy.ts";

const bytesOf = (text) => new TextEncoder().encode(text);
const proxyTo = ({ url }, limits = {}) => proxyFor({ upstreams: { "/a": { url } }, limits });

/** Sends "first", and "second" once `gate` has opened. */
const twoParts = (gate) =>
  ReadableStream.from((async function* () {
    yield bytesOf("first");
    await gate;
    yield bytesOf("second");
  })());

/** Answers reads on a kept connection, and hangs up on each write after it has arrived. */
function startBreakingService() {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const methods = [];
  const serve = async (connection) => {
    for await (const chunk of connection.readable) {
      const [method] = new TextDecoder().decode(chunk).split(" ");
      methods.push(method);
      if (method !== "GET") break;
      await connection.write(bytesOf("HTTP/1.1 200 OK\r\ncontent-length: 0\r\n\r\n"));
    }
  };
  (async () => {
    for await (const connection of listener) serve(connection).catch(() => {});
  })().catch(() => {});
  const url = `http://127.0.0.1:${listener.addr.port}`;
  return { url, methods, [Symbol.dispose]: () => listener.close() };
}

describe("an exchange with an upstream", () => {
  it("passes a reply on before it has ended", async () => {
    const gate = Promise.withResolvers();
    await using service = startService(() => new Response(twoParts(gate.promise)));
    const parts = [];
    for await (const part of (await proxyTo(service).request("/a")).body) {
      parts.push(new TextDecoder().decode(part));
      gate.resolve();
    }
    assertEquals(parts, ["first", "second"]);
  });

  it("passes a request on before it has ended", async () => {
    const gate = Promise.withResolvers();
    await using service = startService(async (request) => {
      gate.resolve();
      return new Response(await request.text());
    });
    const init = {
      method: "POST",
      body: twoParts(gate.promise),
      headers: { "content-length": 11 },
    };
    assertEquals(await (await proxyTo(service).request("/a", init)).text(), "firstsecond");
  });

  it("gives up on a reply that does not start, or does not end, in time", async () => {
    const gate = Promise.withResolvers();
    await using service = startService(async ({ url }) => {
      if (url.endsWith("head")) await gate.promise;
      return new Response(twoParts(gate.promise));
    });
    const proxy = proxyTo(service, { upstreamSeconds: 0.5 });
    try {
      assertEquals((await proxy.request("/a/head")).status, 504);
      await assertRejects(async () => (await proxy.request("/a/body")).text());
    } finally {
      gate.resolve();
    }
    assertEquals(proxy.logged.map(({ message }) => /upstreamSeconds/.test(message)), [true, true]);
  });

  it("gives up on a stalled reply after a garbage collection too, and hangs up", async () => {
    setFlagsFromString("--expose-gc");
    const hungUp = Promise.withResolvers();
    let stalled;
    await using service = startService(() =>
      new Response(
        new ReadableStream({
          start: (controller) => (stalled = controller).enqueue(bytesOf("first")),
          cancel: () => hungUp.resolve("hung up"),
        }),
      )
    );
    const reply = await proxyTo(service, { upstreamSeconds: 2 }).request("/a");
    await sleep(0);
    runInNewContext("gc")();
    // Without this a failure would be a test that never ends.
    const rescue = setTimeout(() => (stalled.close(), hungUp.resolve("still connected")), 20_000);
    await assertRejects(() => reply.text(), Error, "within 2 s");
    assertEquals(await hungUp.promise, "hung up");
    clearTimeout(rescue);
  });

  it("bounds a reply's size, whether it is stated, streamed or packed", async () => {
    const large = "x".repeat(5000);
    await using service = startService(({ url }) =>
      url.endsWith("packed")
        ? new Response(gzipSync(large), { headers: { "content-encoding": "gzip" } })
        : new Response(url.endsWith("stated") ? large : ReadableStream.from([bytesOf(large)]))
    );
    const proxy = proxyTo(service, { upstreamReplyBytes: 1000 });
    assertEquals((await proxy.request("/a/stated")).status, 502);
    for (const path of ["/a/streamed", "/a/packed"]) {
      await assertRejects(async () => (await proxy.request(path)).text(), Error, "1000 bytes");
    }
    assertEquals(await (await proxyTo(service).request("/a/packed")).text(), large);
  });

  it("never sends a write twice", async () => {
    using service = startBreakingService();
    const proxy = proxyTo(service);
    const writes = ["POST", "PUT", "PATCH", "DELETE"];
    for (const method of writes) {
      await (await proxy.request("/a")).text();
      assertEquals((await proxy.request("/a", { method })).status, 502);
    }
    assertEquals(service.methods.filter((method) => method !== "GET"), writes);
  });

  it("says that a write has not arrived when nothing listens", async () => {
    const service = startBreakingService();
    service[Symbol.dispose]();
    const reply = await proxyTo(service).request("/a", { method: "POST" });
    assertEquals([reply.status, (await reply.json()).error], [
      502,
      "The service cannot be reached",
    ]);
  });

  it("shows no secret and no query in a failure or its log line", async () => {
    using service = startBreakingService();
    const url = service.url.replace("//", "//me:${env.KEY}@") + "/${env.KEY}";
    const upstreams = { "/a": { url, headers: { "X-Key": "${env.KEY}" } } };
    const proxy = proxyFor({ upstreams }, { env: { KEY: "s3cret" } });
    const reply = await proxy.request("/a?q=private", { method: "POST" });
    const said = await reply.text() + JSON.stringify(proxy.logged);
    assertMatch(said, /may or may not have been made.*"upstream":"\/a"/);
    assertNotMatch(said, /s3cret|private/);
  });
});

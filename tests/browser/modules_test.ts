import { assertEquals, assertMatch, assertStringIncludes, describe, it } from "../support/std.ts";
import { eventually, hydrated, useBrowser } from "../support/browser.ts";
import { layoutOf, startPortal } from "../support/portal.ts";

const COUNTER = `
import { useSignal } from "@preact/signals";
export default function Counter({ id, params, config }) {
  const count = useSignal(config.start ?? 0);
  return <button onClick={() => count.value++}>{id} {params.get.who} {params.unit} {count}</button>;
}`;

const SENDER = `
import { useView } from "topspin/island";
export default function Sender({ config: { to } }) {
  const view = useView();
  const reply = async (target) => view.react({ target }, { reply: await view.fetch("svc/reply") });
  return <>
    <button onClick={() => view.update(to, { id: 7 })}>update</button>
    <button onClick={() => view.setData(to, { result: { items: ["a", "b"] } }, "result.items")}>set</button>
    <button onClick={() => reply(to)}>show</button>
    <button onClick={() => reply("modal")}>modal</button>
    <button onClick={async () => view.setData(to, await view.confirm("Really?", "Go on"))}>ask</button>
  </>;
}`;

const RECEIVER = `
import { useSignal } from "@preact/signals";
import { useSetData, useUpdate } from "topspin/island";
export default function Receiver() {
  const last = useSignal("nothing");
  useUpdate((params) => { last.value = "update " + JSON.stringify(params) });
  useSetData((data) => { last.value = "data " + JSON.stringify(data) });
  return <output>{last}</output>;
}`;

const HOSTILE =
  `<b>bold</b><img src="x" onerror="document.title='ran'"><a href="javascript:1">link</a>`;

const senderTo = (receiver, options?) =>
  startPortal({
    "islands/sender.tsx": SENDER,
    "islands/receiver.tsx": RECEIVER,
    "layouts/main.json": layoutOf([
      { rowId: "from", type: "sender", moduleConfig: { to: "to" } },
      { rowId: "to", ...receiver },
    ]),
  }, {
    routes: (app) =>
      app.get("/svc/reply", (c) => c.html(HOSTILE))
        .get("/svc/echo", (c) => c.html(`query ${new URL(c.req.url).search}`)),
    ...options,
  });

const textOf = (page, selector, expected) =>
  eventually(async () => assertEquals(await page.locator(selector).innerText(), expected));
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

describe("a site's own islands", () => {
  const open = useBrowser();

  it("renders and hydrates several instances from one dropped file", async () => {
    await using portal = await startPortal({
      "islands/counter.tsx": COUNTER,
      "layouts/main.json": layoutOf([
        { rowId: "a", type: "counter", resourceParam: { unit: "kg" }, moduleConfig: { start: 5 } },
        { rowId: "b", type: "counter" },
      ]),
    });
    assertStringIncludes(await portal.text("/?who=Ada"), "<button>a Ada kg 5</button>");
    await using page = await open(portal, "/?who=Ada");
    await page.click("#aContent button");
    await textOf(page, "#aContent", "a Ada kg 6");
    await textOf(page, "#bContent", "b Ada 0");
  });

  it("delivers update and setData, with its sub-path", async () => {
    await using portal = await senderTo({ type: "receiver" });
    await using page = await open(portal);
    await press(page, "update");
    await textOf(page, "output", 'update {"id":7}');
    await press(page, "set");
    await textOf(page, "output", 'data ["a","b"]');
    assertEquals(page.loads, 1);
  });

  it("delivers a message that was sent before the receiver hydrated", async () => {
    await using portal = await senderTo({ type: "receiver" });
    const { promise: released, resolve: release } = Promise.withResolvers();
    const before = (page) =>
      page.route("**/receiver-*.js", (route) => released.then(() => route.continue()));
    await using page = await open(portal, "/", { ready: false, before });
    await eventually(async () => {
      await press(page, "ask");
      await page.getByRole("button", { name: "Go on" }).click({ timeout: 500 });
    });
    assertEquals(await page.locator("output").innerText(), "nothing");
    release();
    await textOf(page, "output", "data true");
  });

  it("reloads an HTML view with an update's parameters", async () => {
    await using portal = await senderTo({ resourceURL: "echo", resourceParam: { kind: "a b" } });
    await using page = await open(portal);
    await textOf(page, "#toContent", "query ?kind=a+b");
    await press(page, "update");
    await textOf(page, "#toContent", "query ?kind=a+b&id=7");
  });

  it("shows a reply in a target or a dialog, through the allow-list", async () => {
    await using portal = await senderTo({ type: "receiver" });
    await using page = await open(portal);
    const clean = '<b>bold</b><img src="x"><a>link</a>';
    await press(page, "show");
    await eventually(async () => assertEquals(await page.innerHTML("#toContent .prose"), clean));
    await press(page, "modal");
    await eventually(async () => assertEquals(await page.innerHTML("dialog .prose"), clean));
    await page.keyboard.press("Escape");
    await press(page, "update");
    await textOf(page, "output", 'update {"id":7}');
    assertEquals(await page.title(), "Test");
    // Chromium reports a handler as soon as the sanitiser parses it, in a document where none runs.
    page.errors = page.errors.filter((error) => !error.includes("inline event handler"));
  });

  it("confines an island that throws in the browser to its frame, and retries", async () => {
    await using portal = await startPortal({
      "islands/counter.tsx": COUNTER,
      "islands/bomb.tsx": `import { useState } from "preact/hooks";
        export default function Bomb() {
          const [isLit, light] = useState(false);
          if (isLit) throw new Error("Boom");
          return <button onClick={() => light(true)}>light</button>;
        }`,
      "layouts/main.json": layoutOf([{ rowId: "bomb", type: "bomb" }, {
        rowId: "b",
        type: "counter",
      }]),
    });
    await using page = await open(portal);
    await press(page, "light");
    assertMatch(await page.innerText("#bombContent [role=alert]"), /stopped working\s+Boom/);
    await page.click("#bContent button");
    await textOf(page, "#bContent", "b 1");
    await page.getByRole("link", { name: "Try again" }).click();
    await textOf(page, "#bombContent", "light");
    assertEquals(page.loads, 1);
  });

  it("carries the session map to the next page's server, and refuses what is too big", async () => {
    await using portal = await startPortal({
      "islands/memo.tsx": `import { useState } from "preact/hooks";
        import { useSession } from "topspin/island";
        export default function Memo() {
          const session = useSession();
          const [problem, setProblem] = useState("");
          const keep = (value) => { try { session.set("note", value) } catch (e) { setProblem(e.message) } };
          return <>
            <button onClick={() => keep({ text: "a;b ä" })}>small</button>
            <button onClick={() => keep("x".repeat(5000))}>big</button>
            <output>{session.get("note.text")}</output><p>{problem}</p>
          </>;
        }`,
      "layouts/main.json": layoutOf([{ rowId: "memo", type: "memo" }]),
    });
    await using page = await open(portal);
    await press(page, "small");
    await textOf(page, "output", "a;b ä");
    await press(page, "big");
    await textOf(
      page,
      "#memoContent p",
      'Cannot keep "note" in the session: it would take 5025 bytes, and the cookie holds 4000',
    );
    assertStringIncludes(await (await page.reload()).text(), "<output>a;b ä</output>");
  });

  it("sends a slow view in its loading state, then fills and hydrates it", async () => {
    const { promise: released, resolve: release } = Promise.withResolvers();
    await using portal = await startPortal({
      "islands/counter.tsx": COUNTER,
      "layouts/main.json": layoutOf([{
        rowId: "slow",
        type: "counter",
        resourceParam: { confURL: "svc/slow" },
      }]),
    }, {
      viewSeconds: 0.05,
      routes: (app) => app.get("/svc/slow", (c) => released.then(() => c.json({ start: 3 }))),
    });
    await using page = await open(portal);
    await textOf(page, "#slowContent", "Loading…");
    release();
    await textOf(page, "#slowContent", "slow 3");
    await eventually(async () => {
      await page.click("#slowContent button");
      assertMatch(await page.innerText("#slowContent"), /slow [4-9]/);
    });
  });

  it("leaves another origin to the browser, and still cleans its HTML", async () => {
    const agents = [];
    await using other = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
      agents.push(request.headers.get("user-agent"));
      return new Response(HOSTILE, {
        headers: { "content-type": "text/html", "access-control-allow-origin": "*" },
      });
    });
    const origin = `http://127.0.0.1:${other.addr.port}`;
    await using portal = await startPortal({
      "layouts/main.json": layoutOf([{ rowId: "far", resourceURL: `${origin}/news` }]),
    });
    await portal.text("/");
    assertEquals(agents, []);
    await using page = await open(portal, "/", { origins: [origin] });
    assertEquals(await page.innerHTML("#farContent .prose"), '<b>bold</b><img src="x"><a>link</a>');
    assertEquals(agents.length, 1);
  });

  it("runs includeJS, scripts in the site's own HTML and callbacks, under the policy", async () => {
    await using portal = await startPortal({
      "static/first.js":
        `self.order = ["include"]; function finish() { document.title = order.join(); }`,
      "svc/own/index.html": `<p>Own</p><script>order.push("inline")</script>`,
      "layouts/main.json": layoutOf([
        { rowId: "own", resourceURL: "own", callback: `order.push("</script>"); finish() // done` },
      ], { includeJS: "first.js" }),
    });
    await using page = await open(portal);
    await hydrated(page);
    assertEquals(await page.title(), "include,inline,</script>");
  });
});

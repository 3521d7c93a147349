import { pong2 } from "../../core/wire/pong2/mod.ts";
import { layoutOf } from "../support/portal.ts";
import { requestLines, usePortal } from "../support/shared_portal.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../support/std.ts";

const FORM_BODY = "application/x-www-form-urlencoded; charset=UTF-8";
const plainBrackets = (text) => text.replaceAll("%5B", "[").replaceAll("%5D", "]");

describe("pong-2's encoding", () => {
  it("nests with brackets, sends null as empty and leaves out undefined", () => {
    const values = { a: { b: { c: 1 } }, l: [1, 2], o: [{ b: 1 }], n: null, u: undefined, z: 0 };
    assertEquals(plainBrackets(pong2.encode(values)), "a[b][c]=1&l[]=1&l[]=2&o[0][b]=1&n=&z=0");
  });

  it("encodes each value once, and long integers exactly", () => {
    assertEquals(
      pong2.encode({ q: "a b&c=%20\nä", id: 9007199254740993n }),
      "q=a+b%26c%3D%2520%0A%C3%A4&id=9007199254740993",
    );
  });

  it("puts values in the query for GET, and in a form body otherwise", () => {
    assertEquals(pong2.request("GET", "/r?x=1", { a: 1 }), { method: "GET", url: "/r?x=1&a=1" });
    for (const method of ["POST", "PUT", "PATCH", "DELETE"]) {
      const headers = { "content-type": FORM_BODY };
      assertEquals(pong2.request(method, "/r", { a: 1 }), {
        method,
        url: "/r",
        headers,
        body: "a=1",
      });
    }
  });

  it("sends neither body nor content type without values", () => {
    assertEquals(pong2.request("POST", "/r", {}), { method: "POST", url: "/r" });
  });

  it("always adds one slash when joining", () => {
    const joined = [["/t", "rows"], ["/t/", "rows"], ["/t", ""], ["/t", "/"]];
    assertEquals(joined.map(([a, b]) => pong2.join(a, b)), ["/t/rows", "/t//rows", "/t/", "/t//"]);
  });
});

const formOf = (actionURL) => ({
  formFields1: [{ id: "ad.city", type: "text", label: '<i>City</i><img src=x onerror="1">' }],
  actions: [{ id: "go", actionName: "Go", actionURL }],
});
const TABLE = { dataURL: "rows", cols: [{ id: "name", label: "<b>Name</b>", cellType: "text" }] };
const LAYOUTS = {
  html: [{ rowId: "v", resourceURL: "be/x", resourceParam: { unsent: 1 } }],
  raw: [{ rowId: "v", resourceURL: "be/x", type: "raw", headerURL: "be/h", footerURL: "be/f" }],
  table: [{ rowId: "v", resourceURL: "be/t/", type: "pong-table" }],
  def: [{ rowId: "v", resourceURL: "be", type: "pong-form", resourceParam: { def: "own", a: 1 } }],
  bare: [{ rowId: "v", resourceURL: "be", type: "pong-form" }],
  refused: [{ rowId: "v", resourceURL: "be", type: "pong-form", moduleConfig: formOf("be/no") }],
  none: [{ rowId: "v", resourceURL: "none" }],
};

describe("a pong-2 site", () => {
  const portal = usePortal({ "site.json": { dialect: "pong-2" }, "i18n/DE.json": { a: "b" } }, {
    routes: (app) =>
      app.get("/svc/layout/:name/structure", (c) =>
        c.json(
          layoutOf(LAYOUTS[c.req.param("name")]),
          200,
          c.req.query("id") ? { "x-protect": "t0ken" } : {},
        ))
        .all("/be/*", (c) => {
          const { path } = c.req;
          if (/pong-form$|own$/.test(path)) return c.text(JSON.stringify(formOf("be/save")));
          if (path.endsWith("pong-table")) return c.json(TABLE);
          if (path.endsWith("rows")) return c.json([{ name: "<em>Rex</em><script>x</script>" }]);
          if (path.endsWith("/no")) return c.json({ error: "Full", error_message: "No room" });
          return c.html("<p>Fine</p>");
        }),
  });
  const asked = async (query, init?) => {
    await portal.text(`/index.html?${query}`, init);
    return requestLines(portal).slice(1).sort();
  };

  it("passes only `id` on to the layout", async () => {
    await portal.text("/?layout=none&id=7&q=x");
    assertEquals(requestLines(portal), ["GET /svc/layout/none/structure?id=7"]);
  });

  it("asks for R/html with the page's query and `lang`, and for R/jscript", async () => {
    assertEquals(await asked("layout=html&q=a%20b%26"), [
      "GET /be/x/html?layout=html&q=a+b%26&lang=",
      "GET /be/x/jscript",
    ]);
  });

  it("tells the backend a language that is not in the URL", async () => {
    const [line] = await asked("layout=html", { headers: { "accept-language": "de" } });
    assertEquals(line, "GET /be/x/html?layout=html&lang=DE");
  });

  it("asks for a raw view, headerURL and footerURL at their own addresses", async () => {
    assertEquals(
      await asked("layout=raw&lang=EN"),
      ["f", "h", "x"].map((name) => `GET /be/${name}?layout=raw&lang=EN`),
    );
  });

  it("glues paths, and passes the page's query on but not a view's state", async () => {
    assertEquals(await asked("layout=table&q=1&v.sort=name"), [
      "GET /be/t//pong-table?layout=table&q=1",
      "GET /be/t//rows?layout=table&q=1",
    ]);
  });

  it("puts no svc/ in front of a bare name", async () => {
    assertEquals(await asked("layout=bare"), ["GET /be/pong-form?layout=bare"]);
  });

  it("takes the definition's name from resourceParam.def", async () => {
    assertEquals(await asked("layout=def"), ["GET /be/own?layout=def"]);
  });

  it("sends the layout's X-Protect back, or the word default", async () => {
    await asked("layout=bare");
    await asked("layout=bare&id=1");
    assertEquals(
      portal.requests.map(({ headers }) => headers["x-protect"]),
      [undefined, "default", undefined, "t0ken"],
    );
    assertEquals(portal.requests[1].headers["x-requested-with"], "XMLHttpRequest");
  });

  it("posts a form body with the token", async () => {
    const reply = await portal.post("/?layout=bare&id=1&_view=v", {
      "ad.city": "Köln Süd",
      _action: "go",
    });
    assertEquals(reply.status, 303);
    const { url, body, headers } = portal.requests.find(({ method }) => method === "POST");
    assertEquals(
      [url, plainBrackets(body), headers["content-type"], headers["x-protect"]],
      ["/be/save", "ad[city]=K%C3%B6ln+S%C3%BCd", FORM_BODY, "t0ken"],
    );
  });

  it("counts a 2xx reply that holds `error` as a failure", async () => {
    const reply = await portal.post("/?layout=refused&_view=v", { "ad.city": "x", _action: "go" });
    assertEquals(reply.status, 422);
    assertMatch(await reply.text(), /Full: No room/);
  });

  it("shows allow-listed HTML in labels and cells", async () => {
    const html = await portal.text("/?layout=table") + await portal.text("/?layout=bare");
    assertMatch(html, /<b>Name<\/b>.*<em>Rex<\/em>.*<i>City<\/i><img src="x" \/>/s);
    assertNotMatch(html, /<script>x/);
  });
});

import { layoutOf, startPortal } from "../support/portal.ts";
import { bootIn, linksIn, requestLines, usePortal } from "../support/shared_portal.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../support/std.ts";

const inHeader = (module, rows = []) =>
  layoutOf(rows, { header: { modules: [{ id: "m", ...module }] } });
const navigations = [
  { layout: "main", label: "Home", icon: "house" },
  { label: "More", menuItems: [{ layout: "menu", label: "Here" }, { layout: "a/b&id=7 8" }] },
  { url: "javascript:alert(1)", label: "Script" },
  { layout: "admin", label: "Admin", userRoles: ["admin"] },
  { label: "Staff", menuItems: [{ layout: "admin", userRoles: "admin" }] },
  { layout: "rich", html: '<b>Rich</b><img src="x" onerror="1">' },
];
const search = {
  type: "pong-search",
  moduleConfig: { page: "found", update: [{ id: "out", param: "name" }] },
};

describe("the navigation modules", () => {
  const portal = usePortal({
    "layouts/menu.json": inHeader({ type: "pong-navbar", moduleConfig: { navigations } }),
    "layouts/live.json": inHeader({
      type: "pong-navbar",
      param: { confURL: "svc/nav", burger: ["tablet", "desktop"] },
    }),
    "layouts/pull.json": inHeader({
      type: "pong-pulldown",
      moduleConfig: {
        title: "Mine",
        menuItems: [{ html: "Hi ${who}" }, { pageLink: "a", label: "A" }],
      },
    }),
    "layouts/embed.json": layoutOf([{ type: "pong-nav-embed", resourceURL: "nav" }]),
    "layouts/icons.json": layoutOf([{ type: "pong-icons", resourceURL: "icons" }]),
    "layouts/rows.json": layoutOf([{
      rowId: "r",
      type: "pong-iconrows",
      moduleConfig: {
        iconRow: [[{ label: "Group", subIcons: [{ layout: "a", label: "A" }] }], [{
          layout: "b",
          img: "b.svg",
        }]],
      },
    }]),
    "layouts/ask.json": inHeader(search, [{ rowId: "out", resourceURL: "echo" }]),
    "layouts/found.json": inHeader(search, [{ rowId: "out", resourceURL: "echo" }]),
  }, {
    routes: (app) =>
      app.get("/svc/nav", (c) => c.json({ navigations: [{ layout: "a", label: "Mail", info: 2 }] }))
        .get(
          "/svc/icons",
          (c) =>
            c.json({
              update: "30",
              icons: [{ layout: "a", label: "A", img: "a.png", descr: "Of A" }],
            }),
        )
        .get("/svc/echo", (c) => c.text(`Found ${c.req.query("name")}`)),
  });

  it("links to pages, marks the current one and its menu, and needs no script", async () => {
    const html = await portal.text("/?layout=menu");
    assertEquals(linksIn(html.match(/<nav.*<\/nav>/)[0]), {
      "Home": "/",
      "Here": "/?layout=menu",
      "a/b&amp;id=7 8": "/?layout=a/b&id=7+8",
      "Rich": "/?layout=rich",
    });
    assertMatch(html, /aria-current="true">More.*aria-current="page">Here/);
    assertNotMatch(html, /<script|javascript:|onerror|Admin|Staff/);
  });

  it("loads the bar from confURL, and again each minute when it has a badge", async () => {
    const html = await portal.text("/?layout=live");
    assertMatch(html, /data-burger="tablet desktop".*Mail<span class="badge">2/);
    assertEquals(bootIn(html).views[0].refreshSeconds, 60);
  });

  it("fills a pull-down's words from the session map, as text", async () => {
    const cookie = `topspin-session=${encodeURIComponent('{"who":"<b>Ann"}')}`;
    const html = await portal.text("/?layout=pull", { headers: { cookie } });
    assertMatch(html, /Mine.*Hi ‹b›Ann/);
    assertEquals(linksIn(html).A, "/?layout=a");
  });

  it("tells an embedded navigation's resource which page asks", async () => {
    assertEquals(linksIn(await portal.text("/?layout=embed"))["Mail 2"], "/?layout=a");
    assertEquals(requestLines(portal), ["GET /svc/nav?page=embed"]);
  });

  it("draws icons from the resource, and reloads them as it says", async () => {
    const html = await portal.text("/?layout=icons");
    assertMatch(html, /href="\/\?layout=a".*<img src="\/a.png".*Of A/);
    assertEquals(bootIn(html).views[0].refreshSeconds, 30);
  });

  it("draws rows of icons, with sub-icons in a menu", async () => {
    assertMatch(
      await portal.text("/?layout=rows"),
      /popovertarget="rMenu0-0".*Group.*id="rMenu0-0".*layout=a.*<ul class="tiles">.*b\.svg/,
    );
  });

  it("hands the search text to the views of the results page, and of no other", async () => {
    const found = await portal.text("/?layout=found&search=a%26b");
    assertMatch(found, /name="layout" value="found".*value="a&amp;b".*Found a&amp;b/);
    assertMatch(await portal.text("/?layout=ask&search=x"), /value="found".*Found undefined/);
  });

  it("keeps links under the base path, and passes the query to icons in pong-2", async () => {
    await using nested = await startPortal({
      "site.json": { basePath: "/foo", dialect: "pong-2" },
      "layouts/main.json": inHeader({ type: "pong-navbar", moduleConfig: { navigations } }, [
        { type: "pong-icons", resourceURL: "icons" },
      ]),
    }, { routes: (app) => app.get("/foo/icons", (c) => c.json({ icons: [] })) });
    const links = linksIn(await nested.text("/foo/?q=a%20b"));
    assertEquals([links.Home, links.Here], ["/foo/", "/foo/?layout=menu"]);
    assertEquals(requestLines(nested), ["GET /foo/icons?q=a+b"]);
  });
});

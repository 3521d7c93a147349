// Debian's mediawiki, php-cli and php-sqlite3. The wiki is German, so that no namespace has the name
// that one would guess.

import { join } from "node:path";
import { useBrowser } from "../support/browser.ts";
import { succeed } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { layoutOf, startPortal } from "../support/portal.ts";
import { freePort } from "../support/postgres.ts";
import { linksIn } from "../support/shared_portal.ts";
import {
  afterAll,
  assertEquals,
  assertMatch,
  assertNotMatch,
  beforeAll,
  describe,
  it,
} from "../support/std.ts";
import { startProgram } from "./support/program.ts";

const MEDIAWIKI = "/usr/share/mediawiki";
const PAGES = {
  "Regeln": `Siehe [[Aufschlag]], [[Turnier: 2027|Turnier]], [[:Kategorie:Technik|Technik]] und
[[Spezial:Letzte Änderungen|Änderungen]]. <span style="display: none">geheim <b>tief</b></span>Ende.`,
  "Aufschlag": "Aus der flachen Hand. [[Kategorie:Technik]] [[Kategorie:Ohne Text]]",
  "Turnier: 2027": "Im März.",
  "Kategorie:Technik": "Alles über Schläge.",
};

async function startWiki(folder) {
  const port = freePort();
  const url = `http://127.0.0.1:${port}`;
  const settings = join(folder.path, "LocalSettings.php");
  const env = { MW_CONFIG_FILE: settings };
  const run = (script, ...args) =>
    succeed([join(MEDIAWIKI, "maintenance", script), ...args], {
      deno: "php",
      env,
      cwd: folder.path,
    });
  await run(
    "install.php",
    ...["--dbtype=sqlite", `--dbpath=${folder.path}`, `--confpath=${folder.path}`, "--lang=de"],
    ...[`--server=${url}`, "--scriptpath=", `--pass=${crypto.randomUUID()}`, "Verein", "Admin"],
  );
  const agents = join(folder.path, "agents");
  Deno.writeTextFileSync(
    settings,
    `\n$wgPingback = false; $wgParserCacheType = CACHE_NONE; $wgCacheDirectory = __DIR__;
    file_put_contents("${agents}", $_SERVER["HTTP_USER_AGENT"] ?? "");`,
    { append: true },
  );
  for (const [title, text] of Object.entries(PAGES)) folder.write(`${title}.txt`, text);
  await run("importTextFiles.php", ...Object.keys(PAGES).map((title) => `${title}.txt`));
  await run("refreshLinks.php");
  const php = await startProgram("php", ["-S", `127.0.0.1:${port}`, "-t", MEDIAWIKI], {
    port,
    env,
  });
  return { ...php, url, lastAgent: () => Deno.readTextFileSync(agents) };
}

describe("A real MediaWiki", () => {
  const open = useBrowser();
  let folder, wiki, layouts, portal;
  const article = (title) => portal.text(`/?wiki.page=${encodeURIComponent(title)}`);

  beforeAll(async () => {
    wiki = await startWiki(folder = tempFolder());
    const view = { rowId: "wiki", type: "pong-mediawiki", resourceURL: `${wiki.url}/` };
    layouts = { "layouts/main.json": layoutOf([{ ...view, resourceParam: { page: "Regeln" } }]) };
    const upstreams = { "/svc/wiki": { url: wiki.url } };
    portal = await startPortal({ ...layouts, "site.json": { upstreams } });
  });

  afterAll(async () => {
    await portal?.[Symbol.asyncDispose]();
    await wiki?.stop();
    folder[Symbol.dispose]();
  });

  it("is asked in Topspin's name, and what it hides stays hidden", async () => {
    const html = await portal.text("/", { headers: { "user-agent": "Mozilla/5.0" } });
    assertMatch(wiki.lastAgent(), /^Topspin/);
    assertMatch(html, /Änderungen<\/a>\. Ende\./);
    assertNotMatch(html, /geheim|tief/);
  });

  it("keeps articles in the view, and opens special pages at the wiki", async () => {
    const links = linksIn(await portal.text("/"));
    assertMatch(await portal.text(links.Turnier), /Im März/);
    assertMatch(links.Änderungen, /^\/svc\/wiki\/index\.php/);
    const asked = linksIn(await article("Spezial:Version"))["See the whole page in the wiki"];
    for (const link of [links.Änderungen, asked]) {
      const reply = await portal.request(link);
      assertEquals(reply.status, 200);
      assertMatch(await reply.text(), /ns-special/);
    }
  });

  it("lists a category's pages, with or without a description", async () => {
    const described = await portal.text(linksIn(await portal.text("/")).Technik);
    assertMatch(described, /Alles über Schläge/);
    for (const html of [described, await article("Kategorie:Ohne Text")]) {
      assertMatch(await portal.text(linksIn(html).Aufschlag), /Aus der flachen Hand/);
    }
    assertMatch(await article("Kategorie:Leer"), /The wiki has no article/);
  });

  it("is read by the browser where it is no upstream", async () => {
    await using direct = await startPortal(layouts);
    await using page = await open(direct, "/", { origins: [wiki.url] });
    await page.getByRole("link", { name: "Technik" }).click();
    await page.getByRole("link", { name: "Aufschlag" }).click();
    await page.getByText("Aus der flachen Hand").waitFor();
    assertEquals(new URL(page.url()).origin, direct.origin);
  });
});

// The files on one page of the manual make one site, which must validate and show every layout.

import { join } from "node:path";
import { formatProblem } from "../../core/config/problem.ts";
import { JsonSource } from "../../core/config/source.ts";
import project from "../../deno.json" with { type: "json" };
import { succeed } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { startPortal } from "../support/portal.ts";
import { startService } from "../support/service.ts";
import { assert, assertEquals, assertNotMatch, describe, it } from "../support/std.ts";
import { problemsIn } from "../support/validate.ts";
import { examplesIn, PAGES } from "./manual.ts";

/** An example need not be a whole site that is fit to publish. */
const EXCUSED = /no start page|Found no "access"|no upstream covers|wanted the name of a layout/;
const ENVIRONMENT = new Proxy({}, {
  get: (_, name) =>
    /^(DATABASE_URL|DENO_)/.test(String(name))
      ? undefined
      : "a-value-that-is-long-enough-for-a-secret",
});

/** The page's sites: a file that is shown again starts the next, which keeps the other files. */
function sitesOf(examples) {
  const sites = [{}];
  for (const { file, code } of examples.filter(({ file }) => file)) {
    if (file in sites.at(-1)) sites.push({ ...sites.at(-1) });
    sites.at(-1)[file] = code;
  }
  return sites.filter((files) => Object.keys(files).length);
}

async function assertRuns(files) {
  // Whatever service an example declares, the server reaches only this one.
  await using service = startService(() => Response.json([]));
  const onLoopback = (text) => text.replace(/https?:\/\/[\w.:-]+/g, service.url);
  using site = tempFolder(
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [
        name,
        name.endsWith(".json") && files["site.json"] ? onLoopback(text) : text,
      ]),
    ),
  );
  const problems = (await problemsIn(site.path))
    .filter(({ severity, message }) => severity === "error" || !EXCUSED.test(message));
  assertEquals(problems.map(formatProblem), []);

  await using portal = await startPortal({}, { folder: site.path, env: ENVIRONMENT });
  const { basePath = "" } = new JsonSource("", files["site.json"] ?? "{}").value;
  for (
    const name of Object.keys(files).flatMap((file) =>
      file.match(/^layouts\/(.+)\.json/)?.[1] ?? []
    )
  ) {
    const response = await portal.request(`${basePath}/?layout=${name}`);
    const needsLogin = files[`layouts/${name}.json`].includes('"access"');
    assert(response.ok || (needsLogin && [303, 401].includes(response.status)), `${name} fails`);
    assertNotMatch(await response.text(), /class="problem"/);
  }
  assertEquals(portal.logs.filter(({ level }) => level === "error"), []);
}

describe("the manual", () => {
  for (const [name, page] of Object.entries(PAGES)) {
    sitesOf(examplesIn(page)).forEach((files, index) =>
      it(`has a working site ${index + 1} in ${name}`, () => assertRuns(files))
    );
  }

  it("has code that passes the type check", async () => {
    // In one go, since Topspin's own types take most of the time.
    const files = Object.entries(PAGES).flatMap(([name, page]) =>
      sitesOf(examplesIn(page)).flatMap((site, index) =>
        Object.entries(site).map(([file, text]) => [`${name}-${index + 1}/${file}`, text])
      )
    );
    using sites = tempFolder(Object.fromEntries(files));
    const code = files.map(([name]) => join(sites.path, name)).filter((name) =>
      /\.tsx?$/.test(name)
    );
    assert(code.length > 0);
    await succeed(["check", ...code]);
  });

  it("has JSON in every fragment that says so", () => {
    const isJson = (text) => new JsonSource("", text).value !== undefined;
    const broken = Object.values(PAGES).flatMap(examplesIn)
      .filter(({ language, code }) => language === "json" && !isJson(code) && !isJson(`{${code}}`));
    assertEquals(broken, []);
  });

  it("names only tasks that exist", () => {
    const named = Object.values(PAGES).flatMap((page) => [...page.matchAll(/deno task (\w+)/g)]);
    assertEquals(named.map(([, task]) => task).filter((task) => !(task in project.tasks)), []);
  });

  it("links only to pages that exist", () => {
    const dead = Object.entries(PAGES).flatMap(([name, page]) =>
      [...page.matchAll(/\]\(([\w./-]+\.md)[#)]/g)]
        .map(([, link]) => join(name, "..", link)).filter((target) => !(target in PAGES))
    );
    assertEquals([...new Set(dead)], []);
  });
});

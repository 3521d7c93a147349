import { cpSync } from "node:fs";
import { join } from "node:path";
import { useBrowser } from "../support/browser.ts";
import { serving, task } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { afterAll, assert, assertEquals, beforeAll, describe, it } from "../support/std.ts";

/** Deno cannot install a package that names a git dependency, even one that is overridden. */
async function install(folder) {
  cpSync(join(import.meta.dirname, "..", "support", "easy_web_app"), folder, { recursive: true });
  const flags = "--ignore-scripts --prefer-offline --no-audit --no-fund --no-package-lock";
  const { success, stderr } = await new Deno.Command("npm", {
    args: ["install", ...flags.split(" ")],
    cwd: folder,
    signal: AbortSignal.timeout(240_000),
  }).output();
  assert(success, new TextDecoder().decode(stderr));
}

async function startBackend(folder, ...args) {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--no-lock", "app.cjs", ...args],
    cwd: folder,
    env: { NO_COLOR: "1" },
    stdout: "piped",
    stderr: "null",
  }).spawn();
  const output = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  const port = (await output.read()).value?.trim();
  assert(Number(port), `easy-web-app did not start: ${port}`);
  return {
    url: `http://127.0.0.1:${port}`,
    async [Symbol.asyncDispose]() {
      child.kill();
      await Promise.all([child.status, output.cancel()]);
    },
  };
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).last().click();

async function signIn(page, password) {
  if (!await page.getByRole("dialog").isVisible()) await press(page, "Sign in");
  await page.getByLabel("User name").fill("ann");
  await page.getByLabel("Password", { exact: true }).fill(password);
  await press(page, "Sign in");
}

describe("--upstream in front of easy-web-app", () => {
  const open = useBrowser();
  let folder;
  beforeAll(() => install((folder = tempFolder()).path));
  afterAll(() => folder[Symbol.dispose]());
  const start = (...flags) =>
    serving(task("start", "--port", "0", "--dialect", "pong-2", ...flags));

  it("shows its pages, signs in, writes with its token, and signs out", async () => {
    await using backend = await startBackend(folder.path);
    await using portal = await start("--upstream", backend.url);
    await using page = await open(portal, "/index.html?layout=pets");
    const menu = () => page.locator("#MainNav a").allInnerTexts();
    await page.getByRole("heading", { name: "Notice board" }).waitFor();
    await page.locator("#MainNav a").first().waitFor();
    assertEquals(await menu(), ["Welcome", "About"]);
    assertEquals(await page.locator(".problem").count(), 0);

    await signIn(page, "wrong");
    await page.getByText("The user name or the password is wrong").waitFor();
    await signIn(page, "carrot");
    await page.getByRole("cell", { name: "Rex" }).waitFor();
    await page.locator("#MainNav").getByText("Pets").waitFor();

    await page.locator("html[data-ready]").waitFor();
    await page.getByRole("textbox", { name: "Name" }).fill("Tom & Jerry");
    await press(page, "Add");
    await page.getByRole("cell", { name: "Tom & Jerry" }).waitFor();

    await press(page, "ann");
    await press(page, "Change password");
    await page.getByLabel("Current password").fill("carrot");
    await page.getByLabel("New password", { exact: true }).fill("turnip");
    await page.getByLabel("Repeat the new password").fill("turnip");
    await Promise.all([page.waitForEvent("load"), press(page, "Change password")]);

    await press(page, "ann");
    await press(page, "Sign out");
    await page.getByRole("heading", { name: "Notice board" }).waitFor();
    assertEquals((await page.request.get(`${portal.origin}/pets`)).status(), 401);
    await signIn(page, "turnip");
    await page.getByRole("cell", { name: "Tom & Jerry" }).waitFor();
  });

  it("shows its io view, whose switch reaches the application", async () => {
    await using backend = await startBackend(folder.path);
    await using portal = await start("--upstream", backend.url);
    await using page = await open(portal, "/index.html?layout=about");
    await page.getByText("Fish tank").waitFor();
    await page.getByRole("img", { name: "pumping: 0" }).waitFor();
    await press(page, "on");
    await page.getByRole("img", { name: "pumping: 1" }).waitFor();
    await page.reload();
    await page.getByRole("button", { name: "on", pressed: true }).waitFor();
    assertEquals(await page.locator(".problem").count(), 0);
  });

  it("follows the browser's language, and keeps a rootPath as its basePath", async () => {
    await using backend = await startBackend(folder.path, "/shop");
    using site = tempFolder({ "site.json": { basePath: "/shop" } });
    await using portal = await start("--site", site.path, "--upstream", `${backend.url}/shop`);
    await using page = await open(portal, "/shop/", { locale: "de-DE" });
    await page.getByRole("heading", { name: "Schwarzes Brett" }).waitFor();
    await page.getByRole("button", { name: "Sprache" }).click();
    await page.getByRole("link", { name: "English" }).click();
    await page.getByRole("heading", { name: "Notice board" }).waitFor();
    await signIn(page, "carrot");
    await page.getByRole("cell", { name: "Rex" }).waitFor();
    assertEquals(page.url(), `${portal.origin}/shop/?layout=pets`);
  });
});

// Debian's nginx-light and openssl.

import { join } from "node:path";
import { examplesIn, PAGES } from "../docs/manual.ts";
import { enterAccount, startWithAccounts } from "../support/accounts.ts";
import { hydrated, useBrowser } from "../support/browser.ts";
import { makeCertificate } from "../support/certificate.ts";
import { tempFolder } from "../support/folder.ts";
import { GROUPS, signedIn, startProvider } from "../support/login.ts";
import { layoutOf } from "../support/portal.ts";
import { freePort } from "../support/postgres.ts";
import { assert, assertEquals, assertMatch, describe, it } from "../support/std.ts";
import { startProgram } from "./support/program.ts";

/** nginx in front of a portal, configured by the manual. It stands in for the portal. */
async function startNginx(portal) {
  const folder = tempFolder(), port = freePort();
  const place = (name) => join(folder.path, name);
  // Its workers run as another user, and keep large bodies here.
  Deno.chmodSync(folder.path, 0o755);
  await makeCertificate(place("fullchain.pem"), place("privkey.pem"));
  const server = examplesIn(PAGES["docs/deploying.md"]).find(({ language }) => language === "nginx")
    .code.replace("listen 443", `listen 127.0.0.1:${port}`)
    .replace("http://127.0.0.1:8000", portal.origin)
    .replaceAll("/etc/ssl/portal", folder.path);
  const scratch = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((name) => `${name}_temp_path ${place(name)};`).join(" ");
  folder.write(
    "nginx.conf",
    `daemon off; pid ${place("pid")}; events {} http { access_log off; ${scratch} ${server} }`,
  );
  const nginx = await startProgram("nginx", ["-e", "stderr", "-c", place("nginx.conf")], { port });
  const client = Deno.createHttpClient({
    caCerts: [Deno.readTextFileSync(place("fullchain.pem"))],
  });
  const origin = `https://127.0.0.1:${port}`;
  return {
    origin,
    logs: portal.logs,
    request: (path, init) => fetch(origin + path, { ...init, client, redirect: "manual" }),
    async [Symbol.asyncDispose]() {
      client.close();
      await nginx.stop();
      folder[Symbol.dispose]();
    },
  };
}

const PAPERS = {
  "svc/papers/collection.json": {
    access: "user",
    fields: ["name", { id: "scan", type: "file" }],
  },
  "layouts/main.json": layoutOf([
    { rowId: "editor", type: "pong-form", resourceURL: "papers" },
    { rowId: "list", type: "pong-table", resourceURL: "papers" },
  ], { access: "user" }),
};

describe("Behind nginx with TLS", () => {
  const open = useBrowser();

  it("a visitor signs in, uploads a file, and another window shows it at once", async () => {
    await using portal = await startWithAccounts(PAPERS, { ada: [] }, { development: false });
    await using nginx = await startNginx(portal);
    await using page = await open(nginx, "/", { ignoreHTTPSErrors: true });
    await enterAccount(page, "ada");
    await page.locator("#editor").waitFor();
    await hydrated(page);
    const cookies = await page.context().cookies();
    assert(cookies.length > 0 && cookies.every(({ secure }) => secure));
    const other = await page.context().newPage();
    await other.goto(nginx.origin);
    await hydrated(other);

    const buffer = Buffer.alloc(3_000_000, "scan");
    await page.bringToFront();
    await page.locator("#editor").getByLabel("Name").fill("Contract");
    await page.locator("#editor [type=file]")
      .setInputFiles({ name: "contract.pdf", mimeType: "application/pdf", buffer });
    await page.locator("#editor").getByRole("button", { name: "Save" }).click();
    const link = await other.getByRole("link", { name: "contract.pdf" }).getAttribute("href");
    assert(buffer.equals(await (await page.request.get(new URL(link, nginx.origin).href)).body()));
  });

  it("a provider sends the visitor back over https, with more cookie than nginx's defaults admit", async () => {
    await using provider = await startProvider();
    const files = { "layouts/main.json": layoutOf([], { access: GROUPS.slice(0, 200) }) };
    await using portal = await provider.portal(files);
    await using nginx = await startNginx(portal);
    provider.oidc.Client.prototype.redirectUriAllowed = (uri) =>
      uri === `${nginx.origin}/auth/callback`;
    const visitor = await signedIn(nginx, "crowded");
    assert(visitor.cookie.length > 4096);
    assertMatch(await visitor.text(nginx), /Many Roles/);
    const signedOut = await visitor.post(nginx, "/auth/logout", {}, { origin: nginx.origin });
    assertEquals(signedOut.status, 303);
    assertEquals((await visitor.request(nginx, "/")).status, 303);
  });
});

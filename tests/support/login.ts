import { generateKeyPairSync } from "node:crypto";
import { createServer } from "node:http";
import { loadOidcProvider } from "./packages.ts";
import { startPortal } from "./portal.ts";
import { pageText } from "./page_text.ts";

/** As a directory names its groups. */
export const GROUPS = Array.from({ length: 800 }, () => crypto.randomUUID());
const ACCOUNTS = {
  admin: { name: "Admin <b>Account</b>", roles: ["admin", "editor"] },
  editor: { name: "Editor Account", roles: ["editor"] },
  member: { name: "Member Account" },
  crowded: { name: "Many Roles", roles: GROUPS.slice(0, 200) },
  overfull: { name: "Too Many", roles: GROUPS },
};
const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });

export const LOGIN_ENV = {
  CLIENT_SECRET: "client-s3cret",
  TOPSPIN_SECRET: "cookie-s3cret-".repeat(3),
};

/**
 * `oidc-provider` on loopback, with the accounts above; use `await using`. `provider.portal(files)`
 * starts a portal that signs in there. With `tokenSeconds`, it gives refresh tokens for one use.
 */
export async function startProvider({ tokenSeconds = 0, isPublic = false } = {}) {
  const { default: Provider } = await loadOidcProvider();
  const server = createServer((request, response) => {
    started.requests.push(request.url);
    if (started.isDown) return response.writeHead(503).end();
    if (request.url.startsWith("/interaction/")) return interact(oidc, request, response);
    oidc.callback()(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  const paths = ["", "/tools"];
  const oidc = new Provider(url, {
    clients: [{
      client_id: "portal",
      // A native client may use any loopback port.
      application_type: "native",
      redirect_uris: paths.map((path) => `http://127.0.0.1${path}/auth/callback`),
      grant_types: ["authorization_code", "refresh_token"],
      ...isPublic
        ? { token_endpoint_auth_method: "none" }
        : { client_secret: LOGIN_ENV.CLIENT_SECRET },
    }],
    jwks: { keys: [privateKey.export({ format: "jwk" })] },
    cookies: { keys: ["provider"] },
    pkce: { required: () => true },
    claims: { profile: ["name", "roles"], email: ["email"] },
    features: { devInteractions: { enabled: false } },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...ACCOUNTS[sub] }) }),
    issueRefreshToken: () => tokenSeconds > 0 && started.givesRefreshTokens,
    rotateRefreshToken: true,
    ttl: {
      ...Object.fromEntries(
        ["Grant", "IdToken", "Interaction", "RefreshToken", "Session"].map((kind) => [kind, 3600]),
      ),
      AccessToken: tokenSeconds || 3600,
    },
  });
  const started = {
    url,
    oidc,
    requests: [],
    isDown: false,
    givesRefreshTokens: true,
    portal(files = {}, { auth = {}, env = {}, ...options } = {}) {
      const clientSecret = isPublic ? undefined : "${env.CLIENT_SECRET}";
      const settings = { issuer: url, clientId: "portal", clientSecret, ...auth };
      return startPortal(
        { ...files, "site.json": { ...files["site.json"], auth: settings } },
        { ...options, env: { ...LOGIN_ENV, ...env } },
      );
    },
    async [Symbol.asyncDispose]() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  return started;
}

/** The provider's own page: it asks for an account's name, and takes consent for granted. */
async function interact(oidc, request, response) {
  const { prompt, params, session } = await oidc.interactionDetails(request, response);
  const typed = new URL(request.url, oidc.issuer).searchParams.get("account");
  const accountId = prompt.name === "login" ? typed : session.accountId;
  if (!accountId) {
    return response.writeHead(200, { "content-type": "text/html" })
      .end('<form><label>Account <input name="account"></label><button>Continue</button></form>');
  }
  if (!ACCOUNTS[accountId]) {
    return oidc.interactionFinished(request, response, { error: "access_denied" });
  }
  const grant = new oidc.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  const result = { login: { accountId }, consent: { grantId: await grant.save() } };
  await oidc.interactionFinished(request, response, result);
}

/** Stands in for a browser: it keeps cookies, by name alone. */
export class Visitor {
  cookies = new Map();

  get cookie() {
    return [...this.cookies].map((pair) => pair.join("=")).join("; ");
  }

  /** One request to a portal, in process. Redirects are not followed. */
  async request(portal, path, init = {}) {
    const headers = { cookie: this.cookie, ...init.headers };
    return this.#keep(await portal.request(path, { ...init, headers }));
  }

  /** Posts a form as a browser without JavaScript does. */
  post(portal, path, fields = {}, headers = {}) {
    return this.request(portal, path, {
      method: "POST",
      body: new URLSearchParams(fields),
      headers,
    });
  }

  text(portal, path = "/") {
    return pageText(this.request(portal, path));
  }

  /** Goes through the provider's pages, and gives the path that it sends the visitor back to. */
  async authorize(portal, account, path = "/auth/login") {
    let url = new URL((await this.request(portal, path)).headers.get("location"));
    const atProvider = new Visitor();
    for (let step = 0; step < 8 && url.origin !== portal.origin; step++) {
      if (url.pathname.startsWith("/interaction/")) url.searchParams.set("account", account);
      const headers = { cookie: atProvider.cookie };
      const reply = atProvider.#keep(await fetch(url, { headers, redirect: "manual" }));
      const text = await reply.text();
      if (!reply.headers.has("location")) throw new Error(`The provider answered: ${text}`);
      url = new URL(reply.headers.get("location"), url);
    }
    return url.pathname + url.search;
  }

  /** Gives the portal's reply to the callback. */
  async signIn(portal, account, path?) {
    return this.request(portal, await this.authorize(portal, account, path));
  }

  #keep(reply) {
    for (const line of reply.headers.getSetCookie()) {
      const [, name, value] = line.match(/^([^=]*)=([^;]*)/);
      if (/max-age=0/i.test(line) || !value) this.cookies.delete(name);
      else this.cookies.set(name, value);
    }
    return reply;
  }
}

export async function signedIn(portal, account, path?) {
  const visitor = new Visitor();
  const reply = await visitor.signIn(portal, account, path);
  if (reply.status !== 303) throw new Error(`Cannot sign in: ${JSON.stringify(portal.logs)}`);
  return visitor;
}

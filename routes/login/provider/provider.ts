import * as oidc from "openid-client";
import { SetupError } from "../../../core/config/problem.ts";
import { valueAt, type Values } from "../../../core/data/values.ts";
import type { User } from "../../../core/site/access.ts";
import type { ProviderSettings } from "../../../core/site/auth_settings.ts";
import { addressFrom, fillFromEnv, withoutSecrets } from "../../../core/site/environment.ts";
import type { Site } from "../../../core/site/site.ts";
import { exchange } from "../../upstreams/exchange.ts";
import { userOf } from "./claims.ts";

const LIMITS = { upstreamSeconds: 10, upstreamReplyBytes: 1024 * 1024 };
/** The errors that are about the visitor, and that only a new sign-in can mend. */
const REFUSAL = /^(invalid_(grant|token|scope)|expired_token|access_denied|\w+_required)$/;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** A sign-in that has been started. */
export interface Attempt {
  state: string;
  nonce: string;
  verifier: string;
  returnTo: string;
}

export interface Tokens {
  access: string;
  refresh?: string;
  /** When the access token is due for renewal, if the provider gave it a lifetime. */
  renewAt?: number;
}

export interface SignIn {
  user: User;
  until: number;
  /** Kept only if an upstream wants them. */
  tokens?: Tokens;
}

/** The site's OpenID Connect provider. It is first contacted when someone signs in. */
export class Provider {
  readonly #discover: () => Promise<oidc.Configuration>;
  #discovered?: Promise<oidc.Configuration>;

  constructor(private readonly site: Site, private readonly auth: ProviderSettings) {
    const issuer = addressFrom(auth.issuer, site.env, "auth.issuer");
    const isPlain = issuer.protocol === "http:";
    if (isPlain && !LOOPBACK.test(issuer.hostname)) {
      throw new SetupError("Cannot start: found http in auth.issuer, wanted https or loopback");
    }
    const id = fillFromEnv(auth.clientId, site.env, "auth.clientId");
    const secret = fillFromEnv(auth.clientSecret ?? "", site.env, "auth.clientSecret");
    this.#discover = () =>
      oidc.discovery(issuer, id, undefined, secret ? bySecret(secret) : oidc.None(), {
        [oidc.customFetch]: this.#fetch,
        execute: isPlain ? [oidc.allowInsecureRequests] : [],
      });
  }

  /** With `asksAgain`, a session that the provider still has does not count. */
  async start(
    callback: string,
    returnTo: string,
    asksAgain: boolean,
  ): Promise<{ url: URL; attempt: Attempt }> {
    const [state, nonce] = [oidc.randomState(), oidc.randomNonce()];
    const verifier = oidc.randomPKCECodeVerifier();
    const url = oidc.buildAuthorizationUrl(await this.#configuration(), {
      ...this.auth.parameters,
      // In place of a configured value: Entra refuses two.
      ...asksAgain && { prompt: "login" },
      redirect_uri: callback,
      scope: [...new Set(["openid", ...this.auth.scope.split(/\s+/)])].join(" "),
      state,
      nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: "S256",
    });
    return { url, attempt: { state, nonce, verifier, returnTo } };
  }

  async finish(callback: URL, attempt: Attempt): Promise<{ user: User; tokens: Tokens }> {
    const reply = await oidc.authorizationCodeGrant(await this.#configuration(), callback, {
      pkceCodeVerifier: attempt.verifier,
      expectedState: attempt.state,
      expectedNonce: attempt.nonce,
    });
    const claims = reply.claims()!;
    const isComplete = claims.name && valueAt(claims, this.auth.rolesClaim);
    const more = isComplete ? {} : await this.#userInfo(reply.access_token, claims.sub);
    const user = userOf(
      this.site,
      this.auth.rolesClaim,
      { ...more, ...claims },
      reply.access_token,
    );
    return { user, tokens: tokensOf(reply) };
  }

  async renew(refresh: string): Promise<Tokens> {
    const tokens = tokensOf(await oidc.refreshTokenGrant(await this.#configuration(), refresh));
    return { ...tokens, refresh: tokens.refresh ?? refresh };
  }

  async signOutURL(returnTo: string): Promise<URL> {
    const parameters = { post_logout_redirect_uri: returnTo };
    return oidc.buildEndSessionUrl(await this.#configuration(), parameters);
  }

  /** Tells the operator what went wrong. An error's cause may hold tokens, so only words are taken. */
  report(action: string, error: unknown): void {
    const words = ["message", "error", "error_description", "cause.message", "status"]
      .map((path) => valueAt(error, path))
      .filter((part) => typeof part === "string" || typeof part === "number");
    const cause = withoutSecrets(words.join(": "), [this.auth.clientSecret ?? ""], this.site.env);
    this.site.log({ level: "warning", message: `Cannot ${action}: ${cause.slice(0, 500)}` });
  }

  async #userInfo(token: string, subject: string): Promise<Values> {
    const configuration = await this.#configuration();
    if (!configuration.serverMetadata().userinfo_endpoint) return {};
    // A token that was issued for an API is often refused here.
    return oidc.fetchUserInfo(configuration, token, subject).catch((error) => {
      this.report("read a visitor's name and roles", error);
      return {};
    });
  }

  /** The library sets no limit on size, and its time limit can miss a reply that stalls halfway. */
  #fetch: oidc.CustomFetch = (url, { method, headers, body }) =>
    exchange(
      new URL(url),
      { method, headers, body: body as BodyInit },
      LIMITS,
      (error) => this.report("read the provider's reply", error),
    );

  #configuration(): Promise<oidc.Configuration> {
    return this.#discovered ??= this.#discover().catch((error) => {
      this.#discovered = undefined;
      throw error;
    });
  }
}

/** Whether the provider said no, as opposed to being out of order. */
export function isRefusal(error: unknown): boolean {
  return error instanceof oidc.AuthorizationResponseError ||
    (error instanceof oidc.ResponseBodyError && REFUSAL.test(error.error));
}

/** Providers disagree on how to escape a Basic header, so the body is used where it may be. */
function bySecret(secret: string): oidc.ClientAuth {
  return (server, ...request) => {
    const takesPost = server.token_endpoint_auth_methods_supported?.includes("client_secret_post");
    return (takesPost ? oidc.ClientSecretPost : oidc.ClientSecretBasic)(secret)(server, ...request);
  };
}

function tokensOf({ access_token, refresh_token, expires_in }: oidc.TokenEndpointResponse): Tokens {
  // A little early, so that it does not expire on its way to an upstream.
  const seconds = expires_in && expires_in - Math.min(30, expires_in / 4);
  const renewAt = seconds && Date.now() + seconds * 1000;
  return { access: access_token, refresh: refresh_token, renewAt };
}

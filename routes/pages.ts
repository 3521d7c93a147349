import { Hono } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { accepts } from "../core/assets/compress.ts";
import { stringifyJson } from "../core/data/json.ts";
import { type Answer, renderFragment, showPage, takePost } from "../core/page/answer.ts";
import { Cohort } from "../core/page/cohort.ts";
import { PageEncoder } from "../core/page/encoder.ts";
import { readFragmentRequest } from "../core/page/messages.ts";
import { renderError } from "../core/page/render_error.tsx";
import { detailsOf } from "../core/page/render_view.tsx";
import { securityPolicy } from "../core/page/security_policy.ts";
import type { Visit } from "../core/page/visit.ts";
import { signInURL } from "../core/ui/account.tsx";
import { FRAGMENT_PATH } from "../core/view/boot.ts";
import { pageURL } from "../core/view/query.ts";
import { Failure } from "../core/wire/failure.ts";
import { type PortalContext, type PortalEnv, refuse } from "./context.ts";
import { readFormData } from "./form_data.ts";
import { isUpload } from "./guards.ts";

/** An upstream's cookie under the portal's prefix, or a token of pong-security2. */
const UPSTREAM_COOKIE = /\b(topspin-[\da-f]{8}-|pongSec2)/;

/** Pages, forms posted to them, and single views. */
export function pageRoutes(visitOf: (c: PortalContext) => Visit): Hono<PortalEnv> {
  const encoder = new PageEncoder();
  const cohort = new Cohort();
  return new Hono<PortalEnv>()
    .on(["GET", "POST"], ["/", "/index.html"], async (c) => {
      await cohort.join();
      const visit = visitOf(c);
      const answering = c.req.method === "POST" ? post(c, visit) : showPage(visit);
      const answer = await answering.catch((error) => answerTo(error, visit));
      if ("redirect" in answer) {
        return respond(visit, null, 303, { location: encodeLocation(answer.redirect) });
      }
      const pieces = [answer.html].flat();
      const isGzipped = c.env?.compressesPages && accepts(c.req.header("accept-encoding"), "gzip");
      return respond(visit, isGzipped ? encoder.gzip(pieces) : pieces.join(""), answer.status, {
        "content-type": "text/html; charset=utf-8",
        "content-security-policy": securityPolicy(visit),
        ...isGzipped && { "content-encoding": "gzip", vary: "accept-encoding" },
      });
    })
    .post(FRAGMENT_PATH, async (c) => {
      const request = !isUpload(c) && readFragmentRequest(await c.req.text());
      if (!request) return refuse(c, 400, "Cannot read the request for a view");
      const visit = visitOf(c);
      try {
        const fragment = stringifyJson(await renderFragment(visit, request));
        return respond(visit, fragment, 200, { "content-type": "application/json" });
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        return refuse(c, statusOf(error), error.message);
      }
    });
}

async function post(c: PortalContext, visit: Visit): Promise<Answer> {
  const fields = await readFormData(c.req.raw).catch(() => {
    throw new Failure("Cannot read the form that was sent", { status: 400 });
  });
  try {
    return await takePost(visit, fields);
  } catch (error) {
    // A view that needs a sign-in is not on a stranger's page at all, hence the 404.
    const status = error instanceof Failure && error.status;
    const maySignIn = visit.portal.site.settings.auth && !visit.user;
    if (!maySignIn || (status !== 401 && status !== 404)) throw error;
    const { renderHeldPost } = await import("./login/pages/held_post.tsx");
    return { status, html: renderHeldPost(visit, fields) };
  }
}

function answerTo(error: unknown, visit: Visit): Answer {
  const { site } = visit.portal;
  const { base, layout } = visit.page.info;
  if (!(error instanceof Failure)) {
    site.log({ level: "error", layout, message: detailsOf(error) });
    return { status: 500, html: renderError(visit, error) };
  }
  if (error.status === 401 && site.settings.auth && !visit.user) {
    return { redirect: signInURL(base, pageURL(base, visit.url.search)) };
  }
  return { status: statusOf(error), html: renderError(visit, error) };
}

function statusOf({ status = 0 }: Failure): ContentfulStatusCode {
  return status >= 400 ? status as ContentfulStatusCode : 502;
}

function respond(
  { resources, request }: Visit,
  body: string | Uint8Array<ArrayBuffer> | null,
  status: number,
  headers: Record<string, string>,
): Response {
  resources.stop();
  // A backend may have a login of its own, after whose end Back must not show the page again.
  const mayBeSignedIn = UPSTREAM_COOKIE.test(resources.cookie) ||
    request.headers.has("authorization");
  // Given a long text, Deno takes more than twice as long to encode it.
  const response = new Response(typeof body === "string" ? new TextEncoder().encode(body) : body, {
    status,
    headers: { ...headers, "cache-control": `private, ${mayBeSignedIn ? "no-store" : "no-cache"}` },
  });
  for (const cookie of resources.setCookies) response.headers.append("set-cookie", cookie);
  return response;
}

function encodeLocation(url: string): string {
  return url.replace(/[^!-~]+/g, (text) => encodeURIComponent(text.toWellFormed()));
}

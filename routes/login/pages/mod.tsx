import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { VNode } from "preact";
import { chooseLanguage } from "../../../core/i18n/choose.ts";
import { signInURL } from "../../../core/ui/account.tsx";
import type { LoadedPortal } from "../../../core/page/loaded_portal.ts";
import { renderError } from "../../../core/page/render_error.tsx";
import { securityPolicy } from "../../../core/page/security_policy.ts";
import { Visit } from "../../../core/page/visit.ts";
import { useView } from "../../../core/view/hooks.ts";
import { Failure } from "../../../core/wire/failure.ts";
import type { PortalContext } from "../../context.ts";
import { DONE_PATH } from "../addresses.ts";
import { renderCard } from "./card.tsx";

/** The pages below `auth/`. */
export class LoginPages {
  constructor(
    private readonly portal: LoadedPortal,
    private readonly visitOf: (c: PortalContext) => Visit,
  ) {}

  async show(
    c: PortalContext,
    heading: string,
    content: VNode,
    status: ContentfulStatusCode = 200,
  ): Promise<Response> {
    const visit = this.visitOf(c);
    await chooseLanguage(visit);
    return respond(c, visit, renderCard(visit, heading, content), status);
  }

  /** An error page whose button tries again. */
  fail(c: PortalContext, status: ContentfulStatusCode, text: string, returnTo = ""): Response {
    const request = new Request(new URL(returnTo || `${this.#base}/`, c.req.url));
    const visit = new Visit(this.portal, request, undefined, () => c.notFound());
    return respond(c, visit, renderError(visit, new Failure(text, { status })), status);
  }

  /** Ends a sign-in in a second tab. */
  done(c: PortalContext): Response | Promise<Response> {
    return c.get("user")
      ? this.show(c, "You are signed in", <GoBack />)
      : c.redirect(signInURL(this.#base, this.#base + DONE_PATH), 303);
  }

  get #base(): string {
    return this.portal.site.settings.basePath;
  }
}

function GoBack(): VNode {
  const view = useView();
  return (
    <>
      <p>{view.t("Close this tab and save again. What you typed is still in the other one.")}</p>
      <a class="button" href={`${view.page.info.base}/`}>{view.t("Go to the start page")}</a>
    </>
  );
}

function respond(c: PortalContext, visit: Visit, html: string, status: ContentfulStatusCode) {
  c.header("content-security-policy", securityPolicy(visit));
  c.header("cache-control", "no-store");
  return c.html(html, status);
}

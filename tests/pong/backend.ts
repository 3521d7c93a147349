import { startPortal } from "../support/portal.ts";
import { startService } from "../support/service.ts";

const TYPES = { css: "text/css", js: "text/javascript", html: "text/html" };

/**
 * A PoNG backend behind a portal; use `await using`. `serve(layout, replies)` sets its start page
 * and what it answers by path. `requests` lists what it was asked since.
 */
export async function startPongSite(settings = {}, files = {}) {
  let answers = {};
  const requests = [];
  const service = startService(async (request) => {
    const { pathname, search } = new URL(request.url);
    const [headers, body] = [Object.fromEntries(request.headers), await request.text()];
    requests.push({ method: request.method, url: pathname + search, headers, body });
    const answer = answers[pathname];
    if (answer === undefined) return new Response("Not found", { status: 404 });
    if (typeof answer === "function") return answer();
    if (typeof answer !== "string") return Response.json(answer);
    const type = TYPES[pathname.split(/[./]/).at(-1)] ?? "text/plain";
    return new Response(answer, { headers: { "content-type": type } });
  });
  const upstreams = { "/": { url: service.url, access: "public" }, ...settings.upstreams };
  const portal = await startPortal({
    ...files,
    "site.json": { dialect: "pong-2", ...settings, upstreams },
  });
  return {
    ...portal,
    requests,
    serve(layout, replies = {}) {
      requests.length = 0;
      const page = { title: "Test", header: { logoText: "Shop" }, rows: [], ...layout };
      answers = {
        "/svc/layout/main/structure": { layout: page },
        "/css-custom/custom.css": "",
        ...replies,
      };
    },
    async [Symbol.asyncDispose]() {
      await portal[Symbol.asyncDispose]();
      await service[Symbol.asyncDispose]();
    },
  };
}

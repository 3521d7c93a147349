import type { VNode } from "preact";

const RELOAD =
  'addEventListener("pageshow",e=>{if(e.persisted){document.body.hidden=true;location.reload()}})';

/**
 * For a signed-in visitor's page. Over plain http, WebKit keeps a page in memory despite `no-store`,
 * and Back would show it after the sign-out.
 */
export function ReloadOnBack(
  { request, nonce }: { request: Request; nonce: string },
): VNode | null {
  const agent = request.headers.get("user-agent") ?? "";
  if (!agent.includes("AppleWebKit") || agent.includes("Chrome/")) return null;
  return <script nonce={nonce} dangerouslySetInnerHTML={{ __html: RELOAD }} />;
}

import type { VNode } from "preact";
import { homeURL } from "../home.ts";
import { keepReadable } from "./contrast.ts";
import { offerEvents } from "./events.ts";

let guard: string | undefined;

/** Keeps a page readable under style sheets that were written for PoNG. It goes after them. */
export function StyleGuard({ nonce }: { nonce: string }): VNode {
  guard ??= Deno.readTextFileSync(homeURL("core/pong/guard.css"))
    .replace(/\/\*.*?\*\/|\n */g, "");
  return (
    <>
      <style nonce={nonce} dangerouslySetInnerHTML={{ __html: guard }} />
      <Call nonce={nonce} run={keepReadable} />
    </>
  );
}

/** `publishEvent` and `subscribeEvent`. It goes before the author's scripts. */
export function EventGlobals({ nonce }: { nonce: string }): VNode {
  return <Call nonce={nonce} run={offerEvents} />;
}

/** Whether markup has a script that uses them. */
export function usesEvents(html: string): boolean {
  return html.includes("Event") && /(publish|subscribe)Event/.test(html) &&
    html.includes("<script");
}

/** The function goes into the page as one line, so it may have doc comments only. */
function Call({ nonce, run }: { nonce: string; run: () => void }): VNode {
  const __html = `(${String(run).replace(/\/\*\*.*?\*\//gs, "").replace(/\n\s*/g, " ")})()`;
  return <script nonce={nonce} dangerouslySetInnerHTML={{ __html }} />;
}

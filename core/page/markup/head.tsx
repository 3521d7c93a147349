import type { VNode } from "preact";
import type { Layout } from "../../layout/tree.ts";
import { EventGlobals, StyleGuard } from "../../pong/head.tsx";
import { ASSETS_PATH, type PageBoot } from "../../view/boot.ts";
import { resolveURL } from "../../wire/url.ts";
import { deviceSuffix } from "../load_layout.ts";
import type { Visit } from "../visit.ts";

/** The client, and all that it and the page's islands will import. */
export function ClientScripts({ visit, boot }: { visit: Visit; boot: PageBoot }): VNode {
  const { nonce, portal: { assets } } = visit;
  const asset = (file: string) => `${boot.info.base}${ASSETS_PATH}/${file}`;
  const islands = boot.views.flatMap(({ island }) => island?.file ?? []);
  return (
    <>
      <script type="module" nonce={nonce} src={asset(assets.clientFile)} />
      {assets.preloads(islands).map((file) => (
        <link key={file} rel="modulepreload" nonce={nonce} href={asset(file)} />
      ))}
    </>
  );
}

/** The site's own style sheets and `includeJS`. */
export function AuthorFiles(
  { visit, layout, hasScripts }: { visit: Visit; layout: Layout; hasScripts: boolean },
): VNode {
  const { nonce, portal: { files, site } } = visit;
  const { base } = visit.page.info;
  const { customCSS, includeJS, upstreams } = site.settings;
  const device = deviceSuffix(visit);
  // Behind a root mount the style sheets may be the backend's, so their absence proves nothing.
  const styles = [layout.theme, "custom", device && `custom${device}`]
    .flatMap((name) => name ? `/css-custom/${encodeURIComponent(name)}.css` : [])
    .filter((path) => customCSS && ("/" in upstreams || files.find(path)));
  const isForPong = visit.page.info.dialects.some(([, name]) => name === "pong-2");
  return (
    <>
      {styles.map((path) => <link key={path} rel="stylesheet" href={base + path} />)}
      {isForPong && styles.length > 0 && <StyleGuard nonce={nonce} />}
      {hasScripts && <EventGlobals nonce={nonce} />}
      {[...new Set([...includeJS, ...layout.includeJS])].map((url) => (
        <script
          key={url}
          nonce={nonce}
          src={resolveURL(base, url)}
        />
      ))}
    </>
  );
}

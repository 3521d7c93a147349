import type { VNode } from "preact";
import type { Layout } from "../../layout/tree.ts";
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
export function AuthorFiles({ visit, layout }: { visit: Visit; layout: Layout }): VNode {
  const { nonce, portal: { files, site } } = visit;
  const { base } = visit.page.info;
  const device = deviceSuffix(visit);
  // Behind a root mount the style sheets may be the backend's, so their absence proves nothing.
  const styles = [layout.theme, "custom", device && `custom${device}`]
    .flatMap((name) => name ? `/css-custom/${encodeURIComponent(name)}.css` : [])
    .filter((path) => "/" in site.settings.upstreams || files.find(path));
  return (
    <>
      {styles.map((path) => <link key={path} rel="stylesheet" href={base + path} />)}
      {layout.includeJS.map((url) => (
        <script
          key={url}
          nonce={nonce}
          src={resolveURL(base, url)}
        />
      ))}
    </>
  );
}

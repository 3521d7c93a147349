import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Problem } from "../config/problem.ts";
import { resolveURL } from "../wire/url.ts";
import { isMissing, likelyResource, type LoadedSite, resourceOf } from "./resources.ts";
import { type Part, textsIn } from "./written.ts";

/** Each further resource and action address in a module's configuration that nothing answers. */
export function deadAddresses(loaded: LoadedSite, part: Part, resource: string): Problem[] {
  return [...textsIn(part)].flatMap(({ text, path, key }) => {
    if (!text || !/^(resource|action)(URL|Url)$/.test(key)) return [];
    const url = key.startsWith("resource")
      ? resourceOf(loaded, text)
      : resolveURL(loaded.site.settings.basePath, text);
    // Beside the view's definition, an app's own route is likelier than a slip.
    const isOwnResource = resource !== "" && `${url}/`.startsWith(resource.replace(/\/?$/, "/"));
    const message = !isOwnResource && isMissing(loaded, url)
      ? `Found nothing at ${url}${likelyResource(loaded, text)}`
      : withoutSvc(loaded, text, url);
    return message ? part.source.problemAt(path, message, "warning") : [];
  });
}

/** `orders` lies below svc/, but `orders/rows` does not, which is easily overlooked. */
export function withoutSvc(loaded: LoadedSite, written: string, url: string): string | undefined {
  const { root, settings: { basePath, upstreams } } = loaded.site;
  const folder = written.match(/^\w[\w-]*/)?.[0];
  const isSlip = folder && url.startsWith(`${basePath}/${folder}`) &&
    existsSync(join(root, "svc", folder)) && !loaded.files.find(`/${written.split("?")[0]}`) &&
    !Object.keys(upstreams).some((mount) => mount === "/" || mount.split("/")[1] === folder);
  return isSlip ? `Found nothing at ${url}. Did you mean "svc/${written}"?` : undefined;
}

import type { SiteFile } from "../core/site/files.ts";
import { liesIn, segmentsReadLoosely } from "../core/site/loose_path.ts";
import type { Settings } from "../core/site/settings.ts";
import { type PortalContext, refusalByViews, refusalUnder } from "./context.ts";

type FileGuard = (c: PortalContext, file: SiteFile) => Response | undefined;

/** A file has no rule of its own. It takes those of its views, and of the upstream it stands in. */
export function fileGuard({ upstreams }: Settings): FileGuard {
  const mounts = Object.entries(upstreams).sort(([a], [b]) => b.length - a.length)
    // An upstream at the root leaves the site's logo and style sheets alone.
    .map(([mount, { access }]) => ({
      folder: segmentsReadLoosely(mount === "/" ? "svc" : mount),
      access,
    }));

  const refusalByMount = (c: PortalContext, path: string) => {
    if (!mounts.length) return undefined;
    const segments = segmentsReadLoosely(path);
    const { access } = mounts.find(({ folder }) => liesIn(folder, segments)) ?? {};
    return access && refusalUnder(access, c);
  };

  return (c, { name }) =>
    refusalByViews(c, name) ?? refusalByMount(c, c.get("sitePath")) ?? refusalByMount(c, name);
}

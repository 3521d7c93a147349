import { relative, sep } from "node:path";

/** An editor's one save is often several events. */
const SETTLE_MILLISECONDS = 50;
const IGNORED = /^(data|dist)(\/|$)|(^|\/)(\.|#|node_modules(\/|$))|(~|\.(swp|tmp|log|lock))$/;
/** What is read anew for each page. Anything else may have been read once, at the start. */
const READ_FOR_EACH_PAGE = /^(layouts|svc|i18n|static|css-custom)\/.*\.\w+$|(^|\/)structure$/;
const READ_AT_START = /(^|\/)(collection|resource)\.json$|\.tsx?$|^static\/(topspin\.css|styles\/)/;

/** Calls `onChange` after each burst of changes below `root`, for as long as the process lives. */
export async function watchSite(
  root: string,
  onChange: (needsRestart: boolean) => void,
): Promise<void> {
  let needsRestart = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  for await (const { kind, paths } of Deno.watchFs(root)) {
    const names = paths.map((path) => relative(root, path).replaceAll(sep, "/"))
      .filter((name) => name && !IGNORED.test(name));
    if (kind === "access" || !names.length) continue;
    needsRestart ||= names.some((name) =>
      READ_AT_START.test(name) || !READ_FOR_EACH_PAGE.test(name)
    );
    clearTimeout(timer);
    timer = setTimeout(() => onChange(needsRestart), SETTLE_MILLISECONDS);
  }
}

import type { Visit } from "../page/visit.ts";
import { Failure } from "../wire/failure.ts";
import { builtInCatalog, type Catalog, catalogSchema, layered } from "./catalog.ts";
import { languageCode, preferredLanguages, withoutRegion } from "./language.ts";

const COOKIE = "topspin-lang";
const A_YEAR = 365 * 24 * 60 * 60;

/** Settles the page's language and loads its texts. */
export async function chooseLanguage(visit: Visit): Promise<void> {
  const { info } = visit.page;
  const { language: siteLanguage } = visit.portal.site.settings;
  const loaded = new Map<string, Promise<Catalog | undefined>>();
  const catalogOf = (code: string) => {
    if (!loaded.has(code)) loaded.set(code, siteCatalog(visit, code));
    return loaded.get(code)!;
  };
  const lang = chosenByVisitor(visit) ?? await preferred(visit, catalogOf) ?? siteLanguage;
  const [general, regional] = await Promise.all([withoutRegion(lang), lang].map(catalogOf));
  info.lang = lang;
  info.texts = layered(
    layered(builtInCatalog(lang), general),
    regional === general ? undefined : regional,
  );
  // Backends learn the language from the page's query, where PoNG always has it.
  if (lang !== siteLanguage) info.query.lang ||= lang;
}

/** A choice in the URL is kept in a cookie, so that no link has to carry it. */
function chosenByVisitor({ page: { info }, resources }: Visit): string | undefined {
  const asked = languageCode(info.query.lang);
  const kept = languageCode(resources.cookie.match(`(?:^|; )${COOKIE}=([^;]*)`)?.[1]);
  if (asked && asked !== kept) {
    resources.setCookie(
      `${COOKIE}=${asked}; Path=${info.base}/; Max-Age=${A_YEAR}; SameSite=Lax; HttpOnly`,
    );
  }
  return asked ?? kept;
}

/** The browser's first wish among the languages that the site has. */
async function preferred(
  { request, portal }: Visit,
  catalogOf: (code: string) => Promise<Catalog | undefined>,
): Promise<string | undefined> {
  const { language } = portal.site.settings;
  for (const code of preferredLanguages(request.headers.get("accept-language"))) {
    if (code === language || code === withoutRegion(language)) return language;
    if (await catalogOf(code)) return code;
  }
}

/** A page is more use untranslated than not at all, so a faulty file is a warning. */
async function siteCatalog(visit: Visit, code: string): Promise<Catalog | undefined> {
  const { files, site: { settings: { upstreams, basePath } } } = visit.portal;
  const path = `/i18n/${code}.json`;
  // An upstream may read only two letters of the name, as easy-web-app does.
  const mayBeUpstream = !code.includes("-") && ("/" in upstreams || "/i18n" in upstreams);
  if (!mayBeUpstream && !files.find(path)) return undefined;
  const url = basePath + path;
  const reply = await visit.resources.fetch({ url }, true).catch((error) => {
    if (!(error instanceof Failure)) throw error;
  });
  if (reply?.status !== 200) return undefined;
  const { value, problems } = visit.documentIn(reply, url).checked(catalogSchema);
  for (const problem of problems) visit.warnings.add(problem);
  // easy-web-app answers `{}` for a language that it does not have.
  return value && Object.keys(value).length > 0 ? value : undefined;
}

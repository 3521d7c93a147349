import { ArrowLeft } from "lucide";
import type { VNode } from "preact";
import { asText, Failure, Icon, own, useView, type ViewProps } from "topspin/island";
import { defineModule, loose, sanitize, type ServerView, z } from "topspin/module";
import { fetchArticle } from "./api.ts";
import { portalURLs } from "./links.ts";

const schema = loose.object({
  page: z.union([loose.name, z.record(z.string(), loose.name)], {
    error: "Wanted a title, or titles by language",
  }).optional().describe("The article to start with, or one for each language."),
  wikiRef: loose.name.optional().describe(
    'How the wiki\'s links to articles start, such as "/wiki/".',
  ),
  wikiImg: loose.name.optional().describe("Where its pictures are, if on another origin."),
  noImgClick: loose.flag.optional().describe("Pictures do not link to their description pages."),
});

export type Settings = z.output<typeof schema>;

interface Article {
  /** The title; a view's `title` can show it as `${page}`. */
  page: string;
  markup: string;
  isStart: boolean;
}

/** An article of a MediaWiki, whose links to other articles stay in the view. */
export default defineModule({
  schema,
  async load(view): Promise<Article> {
    const settings = { ...settingsInParams(view), ...view.config };
    const chosen = asText(view.inbox.update?.params?.page) || view.state.page;
    const { title, html } = await fetchArticle(view, chosen || startPage(view, settings));
    return { page: title, markup: sanitize(html, portalURLs(view, settings)), isStart: !chosen };
  },
  View: ArticleView,
});

function ArticleView({ data: { page, markup, isStart } }: ViewProps<Settings, Article>): VNode {
  const view = useView();
  return (
    <article class="prose">
      {!isStart && (
        <a class="wiki-start" href={view.link({ page: undefined })}>
          <Icon of={ArrowLeft} /> {view.t("First article")}
        </a>
      )}
      <h3 class="wiki-title">{page}</h3>
      <div dangerouslySetInnerHTML={{ __html: markup }} />
    </article>
  );
}

function settingsInParams({ params }: ServerView): Settings {
  const { data, error } = schema.safeParse({ ...params });
  if (error) {
    throw new Failure(
      `Cannot use "${error.issues[0].path.join(".")}" in resourceParam: ${error.issues[0].message}`,
    );
  }
  return data;
}

function startPage(view: ServerView, { page = "Main Page" }: Settings): string {
  if (typeof page === "string") return page;
  return own(page, view.page.info.lang) ?? page.EN ?? Object.values(page)[0];
}

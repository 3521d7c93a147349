import ArrowLeft from "lucide/dist/esm/icons/arrow-left.mjs";
import type { VNode } from "preact";
import { asText, Failure, Icon, own, useView, type ViewProps } from "topspin/island";
import { defineModule, sanitize, type ServerView } from "topspin/module";
import { fetchArticle, fetchMembers } from "./api.ts";
import { atWiki, linkedTitles, portalURLs } from "./links.ts";
import { kindsAmong } from "./namespaces.ts";
import { schema, type Settings } from "./schema.ts";

interface Article {
  /** The title; a view's `title` can show it as `${page}`. */
  page: string;
  markup: string;
  isStart: boolean;
  /** The pages of a category. */
  members: { title: string; href?: string }[];
  /** Where the wiki shows what the view cannot: a special page, or the rest of a category. */
  rest?: string;
}

/** An article of a MediaWiki, whose links to other articles stay in the view. */
export default defineModule({ schema, load: loadArticle, View: ArticleView });

async function loadArticle(view: ServerView<Settings>): Promise<Article> {
  const settings = { ...settingsInParams(view), ...view.config };
  const chosen = asText(view.inbox.update?.params?.page) || view.state.page;
  const wanted = chosen || startPage(view, settings);
  const found = await fetchArticle(view, wanted);
  const { title: page, html } = found ?? { title: wanted.replaceAll("_", " "), html: "" };
  const kindOf = await kindsAmong(view, [page, ...linkedTitles(html, settings)]);
  const kind = kindOf(page);
  const members = kind === "category" ? await fetchMembers(view, page) : undefined;
  if (!found && kind !== "special" && !members?.titles.length) {
    throw new Failure(view.t('The wiki has no article "{page}"', { page: wanted }));
  }
  return {
    page,
    markup: sanitize(html, portalURLs(view, settings, kindOf), { dropsHidden: true }),
    isStart: !chosen,
    members: (members?.titles ?? []).map((title) => ({
      title,
      href: kindOf(title) === "file" ? atWiki(view, title) : view.link({ page: title }),
    })),
    rest: kind === "special" || kind === "file" || members?.hasMore
      ? atWiki(view, page)
      : undefined,
  };
}

function ArticleView({ data }: ViewProps<Settings, Article>): VNode {
  const { page, markup, isStart, members, rest } = data;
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
      {members.length > 0 && (
        <ul class="wiki-members">
          {members.map(({ title, href }) => (
            <li key={title}>
              <a href={href}>{title}</a>
            </li>
          ))}
        </ul>
      )}
      {rest && (
        <p>
          <a href={rest}>{view.t("See the whole page in the wiki")}</a>
        </p>
      )}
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

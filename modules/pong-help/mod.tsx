import CircleQuestionMark from "lucide/dist/esm/icons/circle-question-mark.mjs";
import { asText, Failure, stringifyJson, valueAt, withQuery } from "topspin/island";
import { defineModule, type ServerView } from "topspin/module";
import { type Content, contentOf, ContentView } from "../html/mod.tsx";

/** A frame button that shows a resource's help, or how a view is written in the layout. */
export default defineModule<unknown, Content | { source: string }>({
  button: { icon: CircleQuestionMark, label: "Help" },
  async load(view) {
    const { showConfig, showModuleConfig } = view.params;
    if (showConfig) return { source: sourceOf(view, asText(showConfig)) };
    if (showModuleConfig) {
      return { source: sourceOf(view, asText(showModuleConfig), "moduleConfig") };
    }
    const url = withQuery(
      view.dialect.join(view.resourceURL, "help"),
      `lang=${view.page.info.lang}`,
    );
    return contentOf(view, await view.fetch(url));
  },
  View: ({ data }) => "source" in data ? <pre>{data.source}</pre> : <ContentView data={data} />,
});

function sourceOf(view: ServerView, id: string, part?: string): string {
  const written = view.writtenView(id);
  if (!written) throw new Failure(`There is no view "${id}" on this page`);
  return stringifyJson(valueAt(written, part) ?? written, 2);
}

import type { VNode } from "preact";
import { stringifyJson, type ViewProps, withQuery } from "topspin/island";
import { defineModule, loose, type ServerView, z } from "topspin/module";
import { highlight } from "./highlight.ts";

const schema = loose.object({
  type: loose.name.default("plain").describe('The language, such as "javascript" or "sql".'),
  options: z.unknown().optional().describe("Not needed: they were for PoNG's highlighter."),
});

type Settings = z.output<typeof schema>;
type Source = { text: string; markup?: string };

/** A resource's text as highlighted source code. Markup in it is shown, not rendered. */
export default defineModule<Settings, Source>({
  schema,
  definition: "pong-sourcecode",
  async load(view) {
    const text = await textOf(view);
    return { text, markup: await highlight(text, view.config.type.toLowerCase()) };
  },
  View: SourceView,
});

async function textOf(view: ServerView<Settings>): Promise<string> {
  const { inbox: { setData, update }, resourceURL, dialect, params } = view;
  if (setData) {
    return typeof setData.data === "string" ? setData.data : stringifyJson(setData.data ?? null, 2);
  }
  if (!resourceURL) return "";
  return (await view.fetch(withQuery(resourceURL, dialect.encode(update?.params ?? params)))).text;
}

function SourceView({ data: { text, markup } }: ViewProps<Settings, Source>): VNode {
  return (
    <pre dir="ltr">
      {markup ? <code dangerouslySetInnerHTML={{ __html: markup }} /> : <code>{text}</code>}
    </pre>
  );
}

import { loose, z } from "topspin/module";

export const schema = loose.object({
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

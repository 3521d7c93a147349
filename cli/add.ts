import { openFolder } from "../core/site/site.ts";
import { type Command, SITE_FLAG } from "./command.ts";
import { addSource, SOURCE_FLAGS } from "./sources/add_source.ts";
import { report } from "./sources/report.ts";
import { writeStaged } from "./sources/staging.ts";

export const add: Command = {
  summary: "Adds to a site what a CSV, JSON or SQLite file, a folder or an OpenAPI document holds.",
  operands: ["SOURCE"],
  flags: { site: SITE_FLAG, ...SOURCE_FLAGS },
  async run({ operands: [source], flags, site: folder }) {
    const site = openFolder(folder);
    const generated = await writeStaged(site, (stage) => addSource(source, flags, { site, stage }));
    console.log(report(generated, [...generated.next ?? [], "deno task dev"]));
  },
};

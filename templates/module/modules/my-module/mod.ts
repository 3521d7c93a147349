// The server's part. Every key is optional, and so is this file.

import { defineModule, loose, type z } from "topspin/module";

const schema = loose.object({
  label: loose.text.default("Value").describe("The words in front of the value."),
});

export type Config = z.output<typeof schema>;

export default defineModule({
  // Checks "moduleConfig". Add `definition: "my-module"` to load it from <resourceURL>/my-module.
  schema,

  // What it returns is the island's `data`, and is in the first HTML.
  async load(view): Promise<unknown> {
    const { update, setData } = view.inbox;
    if (setData) return setData.data;
    if (!view.resourceURL) return null;
    const request = view.dialect.request("GET", view.resourceURL, update?.params ?? {});
    return (await view.fetch(request)).data;
  },
});

// The server's part of { "type": "up-next" }. An island that needs no data can do without it.

import { defineModule } from "topspin/module";

export default defineModule({
  // It runs for the first HTML, and again when another view updates this one.
  async load(view): Promise<string[]> {
    const reply = await view.fetch(`${view.resourceURL}/rows?done=false`);
    return (reply.data as { title: string }[]).map(({ title }) => title);
  },
});

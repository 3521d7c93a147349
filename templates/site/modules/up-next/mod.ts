// The server's part of { "type": "up-next" }. An island that needs no data can do without it.

import { defineModule } from "topspin/module";
import { openTitles } from "../../islands/up-next.tsx";

// What `load` returns is the island's `data`, and is in the first HTML.
export default defineModule({ load: openTitles });

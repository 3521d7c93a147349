// Only sites that speak the dialect load it.

import "../island.ts";

export { pong2 } from "../wire/pong2/mod.ts";

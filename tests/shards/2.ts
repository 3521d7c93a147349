import { declareShard } from "../support/shards.ts";

await declareShard(import.meta);

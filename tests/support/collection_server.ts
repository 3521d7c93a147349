// One instance as a process of its own, so that a test can kill it. It prints its port.
import { openCollections } from "./collections.ts";

const { app } = await openCollections(Deno.args[0], { DATABASE_URL: Deno.args[1] });
Deno.serve(
  { hostname: "127.0.0.1", port: 0, onListen: ({ port }) => console.log(port) },
  app.fetch,
);

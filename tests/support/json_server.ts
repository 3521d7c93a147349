import { once } from "node:events";
import { loadJsonServer } from "./packages.ts";

/** json-server on loopback, over `database`, which it changes in place. Use `await using`. */
export async function startJsonServer(database) {
  const { default: jsonServer } = await loadJsonServer();
  const server = jsonServer.create().use(jsonServer.router(database)).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async [Symbol.asyncDispose]() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}

import { connect, createServer } from "node:net";
import { freePort } from "./postgres.ts";

/** Passes connections on to a URL's port. While paused it keeps them open and passes nothing. */
export function startRelay(target) {
  const url = new URL(target);
  const targetPort = Number(url.port);
  const sockets = new Set();
  let held;
  const server = createServer((client) => {
    const pair = [client, connect(targetPort, "127.0.0.1")];
    for (const [from, to] of [pair, pair.toReversed()]) {
      const pass = (step) => held ? held.push(step) : step();
      sockets.add(from);
      from.on("data", (bytes) => pass(() => to.write(bytes)));
      from.on("close", () => pass(() => to.end()));
      from.on("error", () => {});
    }
  });
  url.port = freePort();
  server.listen(Number(url.port), "127.0.0.1");
  return {
    url: url.href,
    pause: () => held = [],
    resume() {
      for (const step of held) step();
      held = undefined;
    },
    [Symbol.dispose]() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

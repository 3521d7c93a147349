import { globSync } from "node:fs";
import { tempFolder } from "../../support/folder.ts";
import { freePort } from "../../support/postgres.ts";
import { startProgram } from "./program.ts";

const KEYS = { Enter: "\uE007", Escape: "\uE00C", Tab: "\uE004", ArrowDown: "\uE015" };

/** A display of its own. The server picks a free number, and prints it when it is ready. */
async function startDisplay() {
  const args = ["-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"];
  const server = new Deno.Command("Xvfb", { args, stdout: "piped", stderr: "null" }).spawn();
  const { value } = await server.stdout.pipeThrough(new TextDecoderStream()).getReader().read();
  return { name: `:${value.trim()}`, [Symbol.asyncDispose]: () => (server.kill(), server.status) };
}

/** Debian's webkit2gtk-driver and xvfb, through plain WebDriver, as the driver that `Tab` wants. */
export async function startWebKit() {
  await using starting = new AsyncDisposableStack();
  const home = starting.use(tempFolder()), port = freePort();
  const env = {
    DISPLAY: starting.use(await startDisplay()).name,
    HOME: home.path,
    // It needs no session bus, and would leave the one that it starts running.
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  const args = [`--port=${port}`, "--host=127.0.0.1"];
  const driver = starting.use(await startProgram("WebKitWebDriver", args, { port, env }));

  async function send(path, body, method = body ? "POST" : "GET") {
    const init = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(60_000) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}/session${path}`, init)).json();
    if (value?.error) throw new Error(`WebKit: ${value.error}: ${value.message}\n${driver.log()}`);
    return value;
  }
  // All but loopback goes to a proxy that is not there.
  const nowhere = `127.0.0.1:${freePort()}`;
  const [binary] = globSync("/usr/lib/*/webkit2gtk-*/MiniBrowser");
  const { sessionId } = await send("", {
    capabilities: {
      alwaysMatch: {
        proxy: {
          proxyType: "manual",
          httpProxy: nowhere,
          sslProxy: nowhere,
          noProxy: ["127.0.0.1"],
        },
        unhandledPromptBehavior: "accept",
        "webkitgtk:browserOptions": { binary, args: ["--automation"] },
      },
    },
  });
  const ask = (path, ...rest) => send(`/${sessionId}${path}`, ...rest);
  const act = (type, actions) => ask("/actions", { actions: [{ type, id: type, actions }] });
  const strike = (keys) =>
    act("key", keys.flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }]));
  const resize = (width, height) => ask("/window/rect", { width, height });
  starting.defer(() => ask("", undefined, "DELETE"));
  await resize(1280, 840);
  const running = starting.move();
  return {
    goto: (url) => ask("/url", { url }),
    run: (script, ...args) =>
      ask("/execute/sync", { script: `return (${script})(...arguments)`, args }),
    clickAt: (x, y) =>
      act("pointer", [
        { type: "pointerMove", x, y },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ]),
    type: (text) => strike([...text]),
    press: (key) => strike([KEYS[key]]),
    resize,
    screenshot: async () => Buffer.from(await ask("/screenshot"), "base64"),
    close: () => running.disposeAsync(),
  };
}

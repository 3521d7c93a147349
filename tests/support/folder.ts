import { dirname, join } from "node:path";

/** A temporary folder of `{ path: text | bytes | JSON value }`, removed by `using`. */
export function tempFolder(files = {}) {
  const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "topspin-" }));
  const write = (name, content) => {
    Deno.mkdirSync(dirname(join(path, name)), { recursive: true });
    const text = typeof content === "string" ? content : JSON.stringify(content, null, 2);
    const bytes = content instanceof Uint8Array ? content : new TextEncoder().encode(text);
    Deno.writeFileSync(join(path, name), bytes);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { path, write, [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }) };
}

// The least that Hono and Preact can do for a page: build its elements and render them.
// Usage: bare_server.ts TREE.json --port N

import { Hono } from "hono";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";

const [file, , port] = Deno.args;
const tree = JSON.parse(Deno.readTextFileSync(file));

function element(node) {
  if (typeof node === "string") return node;
  const [tag, attributes, children] = node;
  if (tag === "script" || tag === "style") {
    return h(tag, { ...attributes, dangerouslySetInnerHTML: { __html: children.join("") } });
  }
  return h(
    tag,
    attributes,
    children.length > 1 ? children.map(element) : children[0] && element(children[0]),
  );
}

const app = new Hono()
  .get("/healthz", (c) => c.text("ok"))
  .get("/", (c) => c.html(`<!doctype html>${renderToString(element(tree))}`));
Deno.serve(
  { hostname: "127.0.0.1", port: Number(port), automaticCompression: true, onListen() {} },
  app.fetch,
);

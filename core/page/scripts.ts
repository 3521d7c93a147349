import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { stringifyForScript } from "../data/json.ts";

/**
 * An author's scripts for one view. The server writes them into the page under its nonce, so the
 * browser needs no `eval`. Each has an element of its own: a syntax error stops only that one.
 */
export class ViewScripts {
  readonly #elements = new Map<string, string>();
  readonly #viewId: string;
  readonly #nonce: string;

  constructor(viewId: string, nonce: string) {
    this.#viewId = viewId;
    this.#nonce = nonce;
  }

  /** Makes `body` a function that the island calls with `view.runScript(name, ...args)`. */
  define(name: string, parameters: readonly string[], body: string): void {
    const key = stringifyForScript(`${this.#viewId} ${name}`);
    const source = `(self[Symbol.for("topspin")]??={})[${key}]=function(${parameters}){${body}\n}`;
    this.run(name, source);
  }

  /** Runs `source` once, when the view's markup is in place. */
  run(name: string, source: string): void {
    const safe = source.replace(/<(?=\/script|!--)/gi, "\\x3C");
    this.#elements.set(name, `<script nonce="${this.#nonce}">${safe}</script>`);
  }

  /** Loads and runs a script file. */
  include(url: string): void {
    this.#elements.set(url, renderToString(h("script", { nonce: this.#nonce, src: url })));
  }

  get markup(): string {
    return [...this.#elements.values()].join("");
  }
}

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { GERMAN } from "../../../core/i18n/german/mod.ts";
import { GERMAN_COLLECTIONS } from "../../../core/i18n/german/collections.ts";
import { PROJECT } from "../../support/cli.ts";
import { assert, assertEquals, describe, it } from "../../support/std.ts";

const sources = ["core", "routes", "modules", "islands", "demo"].flatMap((folder) =>
  readdirSync(join(PROJECT, folder), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name) && !name.includes("german"))
    .map((name) => ({
      isDemo: folder === "demo",
      text: Deno.readTextFileSync(join(PROJECT, folder, name)),
    }))
);
const DEMO = JSON.parse(Deno.readTextFileSync(join(PROJECT, "i18n", "DE.json")));

/** A text that is the first argument of a lookup, alone or behind `??`, `?` or `:`. */
const LOOKUP = /\b(?:t\(|translate\(\w+,)\s*((?:"[^"\n]*"|'[^'\n]*'|[^,()"'])+)/g;
const LITERAL = /(?:^|[?:])\s*(?:"([^"]+)"|'([^']+)')/g;

const lookedUp = (inDemo) =>
  sources.filter(({ isDemo }) => isDemo === inDemo)
    .flatMap(({ text }) => [...text.matchAll(LOOKUP)])
    .flatMap(([, argument]) => [...argument.matchAll(LITERAL)])
    .map(([, double, single]) => double ?? single);

describe("the German texts", () => {
  it("include every text that the framework looks up", () => {
    const texts = lookedUp(false);
    assert(
      ["Skip to content", "Full screen", "Cannot reach the service"].every((text) =>
        texts.includes(text)
      ),
    );
    assertEquals(texts.filter((text) => !(text in GERMAN)), []);
  });

  it("include, with the demo's file, every text that the demo's modules look up", () => {
    assertEquals(lookedUp(true).filter((text) => !(text in GERMAN || text in DEMO)), []);
  });

  it("hold no text that the source has dropped", () => {
    const source = sources.map(({ text }) => text).join();
    assertEquals(Object.keys(GERMAN).filter((text) => !source.includes(text)), []);
  });

  it("keep each text's placeholders", () => {
    const placeholders = (text) => text.match(/\{\w+\}/g)?.sort() ?? [];
    for (const [english, german] of Object.entries({ ...GERMAN, ...GERMAN_COLLECTIONS, ...DEMO })) {
      assertEquals([english, placeholders(german)], [english, placeholders(english)]);
    }
  });
});

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { PROJECT } from "../support/cli.ts";

/** The text of each page of the manual, by its path in the project. */
export const PAGES = Object.fromEntries(
  [...readdirSync(PROJECT), ...readdirSync(join(PROJECT, "docs")).map((name) => `docs/${name}`)]
    .filter((name) => name.endsWith(".md"))
    .map((name) => [name, Deno.readTextFileSync(join(PROJECT, name))]),
);

/** A page's code blocks. One that is a whole file has the file's name after its language. */
export function examplesIn(page) {
  return [...page.matchAll(/^( *)```(\w+)(?: (\S+))?\n([^]*?)^\1```$/gm)]
    .map(([, , language, file, code]) => ({ language, file, code }));
}

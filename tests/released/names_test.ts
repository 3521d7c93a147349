// The names that version 0.1.0 offered. Each list may be added to, and none may lose an entry.

import { join } from "node:path";
import * as topspin from "topspin";
import * as island from "topspin/island";
import * as module from "topspin/module";
import { MODULE_KEYS } from "../../core/modules/definition.ts";
import { builtInModules } from "../../modules/built_in.ts";
import { generateSchemas } from "../../scripts/schemas/mod.ts";
import { PROJECT } from "../support/cli.ts";
import { assertEquals, describe, it } from "../support/std.ts";
import releasedKeys from "./keys.json" with { type: "json" };
import { keysOf } from "./schema_keys.ts";

const read = (path) => Deno.readTextFileSync(join(PROJECT, path));

function assertKept(released, present, where = "") {
  const lost = released.trim().split(/\s+/).filter((name) => ![...present].includes(name));
  assertEquals(lost, [], `${where} has lost ${lost}`);
}

describe("the released names", () => {
  it("include the values of the three entries", () => {
    assertKept("mountPortal runCli", Object.keys(topspin));
    assertKept(
      `useSession useSetData useUpdate useView closes Dialog opens Html Text Icon asText parseJson
      stringifyJson isValues own setOwn setValueAt valueAt fillParams Failure messageOf LIVE_HEADER
      PAGE_HEADER PAGED_HEADER SEEN_HEADER fillURL fillValue placeholdersIn formRequest jsonRequest
      isAbsolute safeURL withQuery`,
      Object.keys(island),
    );
    assertKept(
      `defineModule z loose paramsSchema reactionsShape languageSchema sanitize iconNamed OutputView
      outputOf`,
      Object.keys(module),
    );
    assertKept("text name flag values number choice list object", Object.keys(module.loose));
  });

  it("include the types of the three entries", () => {
    const { exports } = JSON.parse(read("deno.json"));
    const exported = (entry) =>
      read(exports[entry]).match(/^export (type )?\{[^}]*|^export \w+ \w+/gm).join().split(/\W+/);
    assertKept("PortalOptions Portal", exported("."));
    assertKept(
      `Params View ViewProps Session Notice Values Dialect Outcome Output Reactions Update Reply
      WireRequest`,
      exported("./island"),
    );
    assertKept("ButtonProps Module Submitted ServerView", exported("./module"));
  });

  it("include a module's hooks and the built-in types", () => {
    assertKept(
      `schema definition placeholders readsParam texts load submit island View Header Footer Dialog
      Button button`,
      Object.keys(MODULE_KEYS),
    );
    assertKept(
      `html i18n modal-form raw pong-easyform pong-easytable pong-feedback pong-form pong-help
      pong-iconrows pong-icons pong-list pong-markdown pong-mediawiki pong-message pong-nav-embed
      pong-navbar pong-pulldown pong-search pong-security pong-session pong-table pong-tree
      pong-upload`,
      builtInModules().map(({ type }) => type),
    );
  });

  it("include the commands, their flags and their tasks", async () => {
    const flags = {
      start: "--site --port --host --production --upstream --dialect",
      dev: "--site --port --host --upstream --dialect",
      validate: "--site --upstream --dialect",
      build: "--site",
      init: "--upgrade",
      import: "--site --decimal --dates",
    };
    assertKept(Object.keys(flags).join(" "), Object.keys(JSON.parse(read("deno.json")).tasks));
    const { log } = console;
    for (const [command, released] of Object.entries(flags)) {
      let help = "";
      console.log = (text) => help += text;
      await topspin.runCli([command, "--help"], PROJECT).finally(() => console.log = log);
      assertKept(released, help.split(/\s+/), command);
    }
  });

  it("include every JSON key and every word to choose from", async () => {
    const schemas = await generateSchemas();
    for (const [name, holders] of Object.entries(releasedKeys)) {
      const present = keysOf(schemas[name]);
      for (const [holder, keys] of Object.entries(holders)) {
        const kept = [...present[holder] ?? []].flatMap((key) => key.split(" "));
        assertKept(keys, kept, `"${holder}" in the schema "${name}"`);
      }
    }
  });

  it("include the custom properties of the styles", () => {
    assertKept(
      `--page --surface --surface-alt --text --muted --line --control-line --accent --on-accent
      --accent-soft --danger --danger-soft --success --success-soft --warning --warning-soft
      --shadow --shadow-raised --chevron --radius --control-radius --control-height --gap --pad
      --page-width --font --mono`,
      read("static/styles/tokens.css").match(/--[\w-]+(?=:)/g),
    );
  });
});

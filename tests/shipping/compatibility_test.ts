import { bundleAssets } from "../../core/assets/bundle.ts";
import { modulesOf } from "../../modules/built_in.ts";
import { PAGES } from "../docs/manual.ts";
import { demoFiles } from "../support/demo.ts";
import { usePortal } from "../support/shared_portal.ts";
import { assert, assertEquals, assertMatch, beforeAll, describe, it } from "../support/std.ts";
import { newInMarkup, newInScript, newInStyle, OLDEST } from "./new_features.ts";

/** What may be used all the same, by what a browser without it does. */
const TOLERATED = Object.values({
  "A script stands in": ["[command]", "[commandfor]"],
  "Preact and its signals look before they use it": [".moveBefore()", "Symbol.dispose"],
  "A menu opens in the middle": ["position-anchor", "position-area", "position-try-fallbacks"],
  "The page may be painted in steps": ["[blocking]", "[rel=expect]"],
  "A control keeps its usual size": ["field-sizing"],
  "It has no forced colours": ["forced-color-adjust"],
  "It is a listener's option, and no attribute": ["[capture]"],
  "It is no phone": ["[name=viewport]"],
  "It never moves the scroll position, so there is nothing to turn off": ["overflow-anchor"],
  "A focus ring is cut at the edge of its cell": ["overflow-clip-margin"],
  "A wide table has no shadow at its edge": ["animation-timeline", "scroll()"],
}).flat();

const assertTolerated = (features) =>
  assertEquals(features.filter((name) => !TOLERATED.includes(name)), []);

describe("What the oldest browsers lack", () => {
  const portal = usePortal(demoFiles());
  let textOf;

  beforeAll(async () => {
    const { files } = await bundleAssets(modulesOf(portal.site.path), portal.site.path);
    textOf = (ending) =>
      [...files].filter(([name]) => name.endsWith(ending))
        .map(([, bytes]) => new TextDecoder().decode(bytes)).join("\n");
  });

  it("is told from what they have", () => {
    assertEquals(
      newInScript("a=URL.parse(x);m.values().map(f);b=new URLPattern(p);Object.groupBy(a,f)"),
      ["URL.parse", "URLPattern", "iterator helpers"],
    );
    assertEquals(
      newInStyle("a{text-wrap:pretty;color:light-dark(red,blue)}@scope(a){b:open{inset:0}}"),
      [":open", "@scope", "text-wrap: pretty"],
    );
    assertEquals(
      newInMarkup('<dialog closedby="any"><input type="week"><input type="date"><p popover>'),
      ["[closedby]", "[type=week]"],
    );
  });

  it("is in no script", () => assertTolerated(newInScript(textOf(".js"))));

  it("is in no style sheet", () => assertTolerated(newInStyle(textOf(".css"))));

  it("is on no page that the demo links to", async () => {
    const paths = new Set(["/"]), layouts = new Set();
    for (const path of paths) {
      const html = await portal.text(path);
      assertTolerated(newInMarkup(html));
      for (const [, link, layout] of html.matchAll(/href="(\/?\?layout=([^"&]+)[^"]*)"/g)) {
        if (!layouts.has(layout)) paths.add(link.replace(/^\/?/, "/").replaceAll("&amp;", "&"));
        layouts.add(layout);
      }
    }
    assert(paths.size > 3);
  });

  it("is measured by the versions that the manual names", () => {
    const { safari, firefox, chrome } = OLDEST;
    const versions = new RegExp(
      `Safari ${safari},\\s+Firefox ${firefox}\\s+and\\s+Chrome ${chrome}`,
    );
    assertMatch(PAGES["docs/deploying.md"], versions);
  });
});

import { afterAll, assertEquals, beforeAll, describe, it } from "../support/std.ts";
import { useBrowser } from "../support/browser.ts";
import { layoutOf } from "../support/portal.ts";
import { CASES, definitionOf, lastRequest, REPLIES } from "../modules/pong-form/request_cases.ts";
import { formSite, press } from "../modules/pong-form/site.ts";

const layouts = Object.fromEntries(
  Object.values(CASES).map((example, index) => [
    `layouts/case${index}.json`,
    layoutOf([{
      rowId: "f",
      type: "pong-form",
      resourceURL: "svc/club",
      moduleConfig: definitionOf(example),
    }]),
  ]),
);

for (const [dialect, expected] of [["json", "json"], ["pong-2", "pong2"]]) {
  describe(`a form's request in the ${dialect} dialect`, () => {
    const open = useBrowser();
    let portal;
    beforeAll(async () =>
      portal = await formSite({}, { dialect, replies: REPLIES, files: layouts })
    );
    afterAll(() => portal[Symbol.asyncDispose]());

    Object.entries(CASES).forEach(([behaviour, example], index) => {
      it(`${behaviour}, with JavaScript and without`, async () => {
        for (const javaScriptEnabled of [true, false]) {
          await using page = await open(portal, `/?layout=case${index}&who=a%20b`, {
            javaScriptEnabled,
          });
          const labelled = (label) => page.getByLabel(label, { exact: true });
          for (const [label, text] of Object.entries(example.type ?? {})) {
            await labelled(label).fill(text);
          }
          for (const label of example.tick ?? []) await labelled(label).check();
          portal.requests.length = 0;
          const answered = page.waitForResponse((response) =>
            !response.url().includes("/_topspin/")
          );
          await press(page, "Go");
          await answered;
          // Without JavaScript the page is rendered again, and loads its options again.
          const requests = portal.requests.filter(({ url }) => !(url.split("?")[0] in REPLIES));
          assertEquals(requests.length, 1);
          assertEquals(lastRequest({ requests }, example), [
            example[expected],
            example.headers ?? {},
          ]);
          assertEquals(
            requests[0].headers["x-protect"],
            dialect === "json" ? undefined : "default",
          );
        }
      });
    });
  });
}

import { eventually } from "../../support/browser.ts";
import { assert, assertEquals } from "../../support/std.ts";

/** Runs in the page: the visible matches of a selector whose label or text starts with `name`. */
function inspect(selector, name, bringsIntoSight) {
  // Not `element.labels`: WebKitGTK 2.50 may crash when it collects that list.
  const labelOf = (element) =>
    [...document.querySelectorAll("label")].find(({ control }) => control === element);
  const nameOf = (element) => element.ariaLabel ?? (labelOf(element) ?? element).textContent.trim();
  const matches = [...document.querySelectorAll(selector)]
    .filter((element) => element.getClientRects().length && nameOf(element).startsWith(name));
  if (bringsIntoSight) matches[0]?.scrollIntoView({ block: "center", behavior: "instant" });
  return matches.map((element) => {
    const box = element.getBoundingClientRect();
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
    const isReachable = element.contains(document.elementFromPoint(x, y)) && !element.disabled;
    const text = element.matches("input, textarea") ? element.value : element.textContent.trim();
    return { x, y, isReachable, text };
  });
}

/** What a visitor does, with real clicks and keys, on any browser's driver. Each step waits. */
export class Tab {
  constructor(readonly driver) {}

  async open(url) {
    await this.driver.goto(url);
    await this.#ready();
  }

  /** For a step that loads a page, or brings one back from the browser's memory. */
  async navigate(step) {
    await this.driver.run(() => {
      globalThis.isLeaving = true;
      addEventListener("pageshow", () => globalThis.isLeaving = false);
    });
    await step();
    await this.#ready();
  }

  reload() {
    return this.navigate(() => this.driver.run(() => void setTimeout(() => location.reload())));
  }

  back() {
    return this.navigate(() => this.driver.run(() => void setTimeout(() => history.back())));
  }

  async click(selector, name = "") {
    const { x, y } = await eventually(async () => {
      const [first] = await this.driver.run(inspect, selector, name, true);
      assert(first?.isReachable, `Cannot click ${selector} "${name}"`);
      return first;
    });
    await this.driver.clickAt(x, y);
  }

  async fill(selector, name, text) {
    await this.click(selector, name);
    await this.driver.run(() => document.activeElement.select());
    await this.driver.type(text);
  }

  async texts(selector, name = "") {
    return (await this.driver.run(inspect, selector, name, false)).map(({ text }) => text);
  }

  shows(selector, expected, name = "") {
    return eventually(async () => assertEquals(await this.texts(selector, name), expected));
  }

  counts(selector, expected) {
    return eventually(async () => assertEquals((await this.texts(selector)).length, expected));
  }

  #ready() {
    const isReady = () =>
      !globalThis.isLeaving && document.readyState === "complete" &&
      document.documentElement.matches("[data-ready], :not(:has(script[data-topspin]))");
    return eventually(async () => assert(await this.driver.run(isReady), "The page is not ready"));
  }
}

// A new renderer costs as much as most tests do. So a window is emptied and used again, unless its
// test has changed something that would outlast the page.

import { launchChromium } from "./chromium.ts";

export const PATIENCE = 30_000;
/** Chromium without its user interface, and with fewer processes: a page costs half as much. */
const SHELL = "chromium-headless-shell";
const THRIFTY = [
  "--in-process-gpu",
  "--process-per-site",
  "--enable-features=NetworkServiceInProcess2",
  "--disable-software-rasterizer",
  "--disable-site-isolation-trials",
];
/** They would give each page a new frame or process. */
const RENEWING = "RenderDocument,ProactivelySwapBrowsingInstance,SpareRendererForSitePerProcess";
const VIEWPORT = { width: 1280, height: 800 };
const LASTING =
  /^(context|clock|close|on|once|bringToFront|(route|add|expose|setExtra|setDefault).*)$/;

export class Windows {
  /** By the options that cannot be changed once a window is open. */
  #idle = new Map();

  static async launch() {
    return new Windows(
      await launchChromium({ args: THRIFTY, featuresOff: RENEWING, preferred: SHELL }),
    );
  }

  constructor(private browser) {}

  /** A blank page that reaches only these origins. */
  async open(origins, { viewport = VIEWPORT, colorScheme = "light", ...options }) {
    const kind = JSON.stringify(options);
    const idle = this.#idle.get(kind);
    this.#idle.delete(kind);
    const opened = idle ?? await this.#create(options);
    const { context, page } = Object.assign(opened, { origins });
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme, media: null, reducedMotion: null, forcedColors: null });
    Object.assign(page, { errors: [], loads: 0 });

    let isSpent = false;
    const watched = new Proxy(page, {
      get(_, name) {
        isSpent ||= typeof name === "string" && LASTING.test(name);
        return typeof page[name] === "function" ? page[name].bind(page) : page[name];
      },
    });
    const close = async () => {
      const isReady = !isSpent && context.pages().length === 1 &&
        await empty(page).then(() => true, () => false);
      if (isReady && !this.#idle.has(kind)) this.#idle.set(kind, opened);
      else await context.close();
    };
    return { page: watched, close };
  }

  close() {
    return this.browser.close();
  }

  async #create(options) {
    const context = await this.browser.newContext({ viewport: VIEWPORT, ...options });
    const opened = { context, origins: [] };
    context.setDefaultTimeout(PATIENCE);
    await context.route((url) => !opened.origins.includes(url.origin), (route) => route.abort());
    const page = await context.newPage();
    page.on("domcontentloaded", () => page.loads++);
    page.on("pageerror", (error) => page.errors.push(error.message));
    page.on(
      "console",
      (line) => /Content Security Policy/.test(line.text()) && page.errors.push(line.text()),
    );
    return Object.assign(opened, { page });
  }
}

async function empty(page) {
  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await page.goto("about:blank", { timeout: 5000 });
  await page.mouse.move(0, 0);
  await page.context().clearCookies();
}

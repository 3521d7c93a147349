import { loadPuppeteer } from "../../support/packages.ts";
import { freePort } from "../../support/postgres.ts";
import { findProgram } from "./program.ts";

/** Debian's firefox-esr, as the driver that `Tab` wants. */
export async function startFirefox() {
  const browser = await (await loadPuppeteer()).launch({
    browser: "firefox",
    executablePath: findProgram("firefox-esr"),
    defaultViewport: { width: 1280, height: 800 },
    extraPrefsFirefox: {
      // All but loopback goes to a proxy that is not there.
      "network.proxy.type": 1,
      ...Object.fromEntries(["http", "ssl"].flatMap((scheme) => [
        [`network.proxy.${scheme}`, "127.0.0.1"],
        [`network.proxy.${scheme}_port`, freePort()],
      ])),
      "network.proxy.failover_direct": false,
      "network.proxy.allow_bypass": false,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "network.dns.disablePrefetch": true,
      "network.trr.mode": 5,
    },
  });
  const page = await browser.newPage();
  page.on("dialog", (dialog) => dialog.accept());
  return {
    goto: (url) => page.goto(url),
    run: (script, ...args) => page.evaluate(script, ...args),
    clickAt: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    resize: (width, height) => page.setViewport({ width, height }),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { loadPackagedChromium, loadPlaywright } from "./packages.ts";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];
const OTHER_PLACES = ["/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"];

const FEATURES_OFF = [
  // Each new window would spend a second of CPU time on its address bar, while the page loads.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup",
  // The flag replaces Playwright's own. Of that, these keep the browser off the network...
  "AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch",
  // ...and these keep it predictable.
  "AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,PaintHolding",
  "DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable",
];

/**
 * The Chromium in TOPSPIN_CHROMIUM or on the PATH, else the Linux one that an npm package ships.
 * `preferred` names a program that wins over the others on the PATH.
 */
export async function launchChromium({ args = [], featuresOff = [], preferred } = {}) {
  const { chromium } = await loadPlaywright();
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  const onPath = [preferred ?? [], NAMES].flat()
    .flatMap((name) => folders.map((folder) => join(folder, name)));
  const installed = Deno.env.get("TOPSPIN_CHROMIUM") ||
    [...onPath, ...OTHER_PLACES].find(existsSync);
  const executablePath = installed ?? await (await loadPackagedChromium()).default.executablePath();
  const flags = [
    "--disable-quic",
    "--disable-gpu",
    `--disable-features=${FEATURES_OFF.concat(featuresOff)}`,
  ];
  return chromium.launch({ executablePath, args: [...flags, ...args] });
}

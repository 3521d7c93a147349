/** PoNG's modules that have no counterpart here. A layout that names one has made no mistake. */
const LACKING = [
  "pong-layout-editor",
  "pong-log",
  "pong-map",
  "pong-oauth",
  "pong-rss",
];

export function isLacking(type: string | undefined): boolean {
  return LACKING.includes(type ?? "");
}

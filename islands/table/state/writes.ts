export { press, reloadsAfter } from "./press.ts";
export { saveCell } from "./save.ts";

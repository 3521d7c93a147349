export { ActionLink } from "./action_link.tsx";
export { afterUpdate, init } from "./cascade.ts";
export { headersOf, substitute } from "./request_parts.ts";
export { remember, watch } from "./watch.ts";

export { ActionLink } from "./action_link.tsx";
export { takeOwnData } from "./cascade.ts";
export { meets } from "./conditions.ts";
export { load, take } from "./load.ts";
export { Note, Suggestions } from "./markup.tsx";
export { settleChoices } from "./options.ts";
export { headersOf, substitute } from "./request_parts.ts";
export { seenHeader, takeConflict, takeSaved } from "./stored.ts";
export { remember, watch } from "./watch.ts";

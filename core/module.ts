/** What `modules/<type>/mod.ts` may import, beside "topspin/island". Server only. @module */

export {
  type ButtonProps,
  defineModule,
  type Module,
  type Submitted,
} from "./modules/definition.ts";
export type { ServerView } from "./page/server_view.ts";

export * as z from "zod";
export * as loose from "./config/loose.ts";
export { pagingSchema } from "./config/paging.ts";
export { paramsSchema, reactionsShape } from "./config/reactions.ts";
export { languageSchema } from "./i18n/language.ts";

export { sanitize } from "./html/sanitize_server.ts";
export { Account, type AccountState } from "./ui/account.tsx";
export { iconNamed } from "./ui/named_icons.ts";
export { OutputView } from "./ui/output.tsx";
export { outputOf } from "./wire/effects.ts";

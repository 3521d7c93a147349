/** What a module's components may import. All of it is safe for the browser. @module */

// The bundler makes a chunk for each set of importers. With these, and with each script of the
// client importing this file, all that they have in common is one download instead of ten.
import "@preact/signals";
import "./view/view.ts";

export { isPagePlaceholder, type Params, type View, type ViewProps } from "./view/view.ts";
export { useSession, useSetData, useUpdate, useView } from "./view/hooks.ts";
export type { Session } from "./hub/session.ts";
export type { Notice } from "./hub/hub.ts";

export { closes, Dialog, opens } from "./ui/dialog.tsx";
export { Html, Text } from "./ui/html.tsx";
export { Icon } from "./ui/icon.tsx";
export { SignInAgain, signInURLOf } from "./ui/sign_in_again.tsx";

export { asText, parseExactJson, parseJson, stringifyJson } from "./data/json.ts";
export { isNumber } from "./data/long_decimal.ts";
export {
  isEmpty,
  isValues,
  own,
  setOwn,
  setValueAt,
  valueAt,
  type Values,
  withValueAt,
} from "./data/values.ts";

export { compareKeys, fold, type SortKey, sortKeyOf } from "./types/order.ts";
export { text as textType } from "./types/text.ts";
export { type Format, Unreadable, type ValueType } from "./types/value_type.ts";

export {
  afterWrite,
  bodyOf,
  changesOf,
  type Draft,
  isEdited,
  withChanges,
  withEdits,
} from "./record/draft.ts";
export { conditionHeaders, isConflict } from "./record/conditions.ts";
export { followChanges, type Follower } from "./live/mod.ts";
export { inTurn } from "./record/turns.ts";

export type { Dialect } from "./wire/dialect.ts";
export {
  fillParams,
  type Outcome,
  type Output,
  type Reactions,
  type SetData,
  type Update,
} from "./wire/effects.ts";
export { Failure, messageOf } from "./wire/failure.ts";
export {
  LIVE_HEADER,
  PAGE_HEADER,
  PAGED_HEADER,
  READ_ONLY_HEADER,
  SEEN_HEADER,
  UNDO_HEADER,
} from "./wire/headers.ts";
export { fillURL, fillValue, placeholdersIn } from "./wire/placeholders.ts";
export type { ListPage, Pager, PageRequest } from "./wire/pager.ts";
export { loadPager } from "./wire/load_pager.ts";
export type { Paging } from "./wire/paging.ts";
export { type List, readList, rowsIn } from "./wire/reader/list.ts";
export { isSameKey, type Loaded, readRecord, readWritten } from "./wire/reader/record.ts";
export { placeErrors } from "./wire/reader/place_errors.ts";
export type { Reply } from "./wire/reply.ts";
export { formRequest, jsonRequest, type WireRequest } from "./wire/request.ts";
export { isAbsolute, safeURL, withQuery } from "./wire/url.ts";

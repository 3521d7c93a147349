/**
 * The types of values: how each is read from typed text, shown, compared and written back. It is safe
 * for the browser, and apart from "topspin/island" so that only pages that need it load it. @module
 */

export { type ExactNumber, exactNumber, LongDecimal } from "./data/long_decimal.ts";
export { boolean, isTicked } from "./types/boolean.ts";
export { chosenKeys, withChosen } from "./types/choice.ts";
export { date, parseDay } from "./types/date.ts";
export { datetime } from "./types/datetime.ts";
export { decimal, fromUnits, toUnits } from "./types/decimal.ts";
export { integer } from "./types/integer.ts";
export { dateFormat, numberFormat } from "./types/intl.ts";
export { json } from "./types/json.ts";
export { list } from "./types/list.ts";
export { type Moment, momentOf } from "./types/moment.ts";
export { number, parseNumber } from "./types/number.ts";
export { fold, textKey } from "./types/order.ts";
export { labelOf, text } from "./types/text.ts";
export { type Format, Unreadable, type ValueType } from "./types/value_type.ts";

// The conditions, applied by the table to the rows of a service that sends them all.

import { compareKeys, isEmpty, sortKeyOf, textType, valueAt } from "topspin/island";
import { chosenKeys, fold, isTicked, momentOf } from "topspin/types";
import type { Column, Config } from "../../config.ts";
import { everyCell } from "../../state/cells.ts";
import type { RowTest, Scope } from "../../state/source_feature.ts";
import { epochOf } from "../values/formats.ts";
import { optionTexts } from "../values/select.tsx";
import { type Condition, conditionsOf, type Test, timeOfBound } from "./conditions.ts";

const SEARCHED = /^(text|title|number|decimal|select|reference|email|url|tel)$/;
const MINUTE = 60_000;

export function rowTests(scope: Scope): RowTest[] {
  return conditionsOf(scope).filter(({ parameter }) => !parameter)
    .map((condition) => testFor(scope.config, condition));
}

function testFor(config: Config, condition: Condition): RowTest {
  const { test, field, values, column } = condition;
  if (test === "search") return searchFor(config, values[0]);
  if (test === "is") {
    return column?.cellType === "checkbox"
      ? (row) => isTicked(valueAt(row, field)) === isTicked(values[0])
      : (row) =>
        chosenKeys(valueAt(row, field), column?.to?.key).some((key) => values.includes(key));
  }
  const sign = test === "min" ? 1 : -1;
  return (row) => sign * distance(column!, valueAt(row, field), test, values[0]) >= 0;
}

/** Every word must occur in some column, whatever its case and accents. */
function searchFor({ cols }: Config, text: string): RowTest {
  const words = fold(text).split(/\s+/);
  const columns = everyCell(cols).filter(({ cellType }) => SEARCHED.test(cellType));
  return (row) => {
    const shown = fold(
      columns.map((column) => {
        const value = valueAt(row, column.id);
        return column.options ? optionTexts(column, value) : textType.show(value);
      }).join("\n"),
    );
    return words.every((word) => shown.includes(word));
  };
}

/** How far a value lies above a bound; NaN if it lies nowhere. */
function distance(column: Column, value: unknown, test: Test, bound: string): number {
  if (isEmpty(value)) return NaN;
  if (!column.cellType.startsWith("date")) return compareKeys(sortKeyOf(value), sortKeyOf(bound));
  const moment = momentOf(value, { epoch: epochOf(column) });
  const limit = momentOf(bound.length === 10 ? timeOfBound(test, bound) : bound);
  if (!moment || !limit) return NaN;
  // A time without a zone is held against the bound's own clock, and a day against the time's.
  const isOnClock = moment.kind === "day" || moment.kind === "clock" || limit.kind === "clock";
  return +moment.date - +limit.date + (isOnClock ? (moment.offset - limit.offset) * MINUTE : 0);
}

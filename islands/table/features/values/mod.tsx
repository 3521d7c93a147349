// The cells whose values have a type: numbers, dates and choices.

import type { ValueType } from "topspin/island";
import { decimal, number } from "topspin/types";
import type { CellType, Feature } from "../../components/feature.ts";
import { CHECKBOX } from "./checkbox.tsx";
import { DATE } from "./dates.tsx";
import { formatOf } from "./formats.ts";
import { SELECT } from "./select.tsx";

export default {
  cells: {
    number: numeric(number),
    decimal: numeric(decimal),
    date: DATE,
    datems: DATE,
    datetime: DATE,
    checkbox: CHECKBOX,
    select: SELECT,
  },
} satisfies Feature;

/** A number input would drop a decimal comma without a word, so this has a text input. */
function numeric(valueType: ValueType): CellType {
  return {
    show: ({ table, column }, value) => valueType.show(value, formatOf(table, column)),
    input: (table, column) => ({
      valueType,
      format: formatOf(table, column),
      inputMode: "decimal",
    }),
  };
}

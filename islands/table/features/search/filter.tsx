import type { VNode } from "preact";
import { own, Text } from "topspin/island";
import type { TableProps } from "../../components/feature.ts";
import { cellTypeOf } from "../../components/slots.tsx";
import type { Column } from "../../config.ts";
import { stateName, type Test, testsOf, timeOfBound } from "../conditions/conditions.ts";
import { StateInput } from "./state_input.tsx";

type FilterProps = TableProps & { column: Column };

/** A column's name, and the inputs that suit its type. */
export function Filter(props: FilterProps): VNode {
  const { table: { id, view }, column } = props;
  const tests = testsOf(column);
  const isSet = tests.some((test) => own(view.state, stateName(test, column)));
  return (
    <div class={`table-filter is-${column.cellType}${isSet ? " is-set" : ""}`}>
      <label for={`${id}Filter${column.key}${tests[0]}`}>
        <Text text={column.label || column.id} />
      </label>
      {tests.map((test) => <FilterInput key={test} {...props} test={test} />)}
    </div>
  );
}

function FilterInput({ test, ...props }: FilterProps & { test: Test }): VNode {
  const { table: { id, view }, column } = props;
  const { cellType } = column;
  const state = stateName(test, column);
  const text = own(view.state, state) ?? "";
  const label = column.label || column.id;
  const attributes = { id: `${id}Filter${column.key}${test}`, name: `${view.id}.${state}` };
  const go = (text?: string) => view.go({ [state]: text || undefined, page: undefined });

  // A tick box could not say "either".
  const options = [{ option: view.t("Yes"), value: true }, { option: view.t("No"), value: false }];
  const chooser = cellType === "checkbox" ? { ...column, cellType: "select", options } : column;
  const Control = test === "is" && cellTypeOf(props, chooser)?.control?.Control;
  if (Control) {
    return (
      <Control
        {...props}
        column={{ ...chooser, multiple: false }}
        attributes={{ ...attributes, placeholder: view.t("All") }}
        texts={text ? [text] : []}
        onChange={([text]) => go(text)}
      />
    );
  }
  const isDate = cellType.startsWith("date");
  const bound = { is: undefined, min: view.t("from"), max: view.t("to") }[test];
  return (
    <StateInput
      {...attributes}
      type={(isDate ? "date" : "text") as "text"}
      inputMode={bound && !isDate ? "decimal" : undefined}
      placeholder={bound}
      aria-label={bound && `${label} ${bound}`}
      text={isDate ? text.slice(0, 10) : text}
      onText={(text) => go(text && cellType === "datetime" ? inVisitorsZone(test, text) : text)}
      waits={Boolean(bound) && !isDate}
    />
  );
}

/** The start or end of the visitor's day, which the server cannot know. */
function inVisitorsZone(test: Test, day: string): string {
  const time = timeOfBound(test, day);
  const offset = new Date(time).getTimezoneOffset();
  const hoursAndMinutes = new Date(Math.abs(offset) * 60_000).toJSON()?.slice(11, 16);
  return hoursAndMinutes ? `${time}${offset > 0 ? "-" : "+"}${hoursAndMinutes}` : day;
}

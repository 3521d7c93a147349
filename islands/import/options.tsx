import type { VNode } from "preact";
import { useView, type View } from "topspin/island";
import type { Step } from "./types.ts";

const ENCODINGS = ["utf-8", "windows-1252", "windows-1250", "windows-1251", "macintosh", "cp850"];

function optionsOf(view: View): Record<string, [label: string, choices: string[][]]> {
  return {
    decimal: [view.t("Numbers"), [[".", "1,234.5"], [",", "1.234,5"]]],
    dates: [view.t("Dates"), [["dmy", view.t("Day first")], ["mdy", view.t("Month first")]]],
    totals: [
      view.t("A last row with totals"),
      [["skip", view.t("Leave it out")], ["keep", view.t("Import it")]],
    ],
    null: [view.t("The word NULL"), [["empty", view.t("Is empty")], ["text", view.t("Is text")]]],
  };
}

/** How to read the file. Problems name the options and their values, so these are shown too. */
export function Options({ options = [], report }: Step): VNode {
  const view = useView();
  const given = (name: string) => options.filter(([key]) => key === name).map(([, value]) => value);
  const asked = report?.problems.filter(({ option }) => option) ?? [];
  const isAsked = (name: string) => asked.some(({ option }) => option === name);
  const skippable = new Set([
    ...given("skip"),
    ...asked.flatMap(({ option, column }) => option === "skip" && column ? column : []),
  ]);
  return (
    <details open={asked.length > 0 || options.some(([name]) => name !== "zone")}>
      <summary>{view.t("How to read the file")}</summary>
      <div class="import-options">
        {Object.entries(optionsOf(view)).map(([name, [label, choices]]) => (
          <label key={name}>
            <span>
              {label} <code class="muted">{name}</code>
            </span>
            <select name={name} aria-invalid={isAsked(name)}>
              <option value="">{view.t("Automatic")}</option>
              {choices.map(([value, text]) => (
                <option key={value} value={value} selected={given(name)[0] === value}>
                  {`${text} ("${value}")`}
                </option>
              ))}
            </select>
          </label>
        ))}
        <label>
          <span>
            {view.t("Encoding")} <code class="muted">encoding</code>
          </span>
          <input
            name="encoding"
            list={`${view.id}Encodings`}
            placeholder={view.t("Automatic")}
            defaultValue={given("encoding")[0]}
            aria-invalid={isAsked("encoding")}
          />
          <datalist id={`${view.id}Encodings`}>
            {ENCODINGS.map((name) => <option key={name} value={name} />)}
          </datalist>
        </label>
      </div>
      {[...skippable].map((column) => (
        <label key={column} class="import-skip">
          <input
            type="checkbox"
            name="skip"
            value={column}
            defaultChecked={given("skip").includes(column)}
          />
          {view.t("Leave out the column “{column}”", { column })}
        </label>
      ))}
    </details>
  );
}

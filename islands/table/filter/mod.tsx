import { Search } from "lucide";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon, Text } from "topspin/island";
import type { Filter } from "../../../modules/pong-table/config.ts";
import type { Table } from "../model.ts";
import { Field } from "./field.tsx";
import { textOf } from "./values.ts";

export { filterValues } from "./values.ts";

/** Without JavaScript it is a form that asks for this page with another query. */
export function FilterForm({ table, filter }: { table: Table; filter: Filter }): VNode | null {
  const { id, view } = table;
  const fields = filter.dataReqParamsSrc === "SessionMap" ? [] : filter.dataReqParams!;
  const form = useRef<HTMLFormElement>(null);
  const texts = fields.map((field) => textOf(view, field));
  const first = useRef(texts).current;
  const inputs = (): HTMLInputElement[] => [
    ...form.current?.querySelectorAll<HTMLInputElement>(".filter-field > [id]") ?? [],
  ];

  // The inputs follow Back and Forward, but what was typed before hydration stays.
  useLayoutEffect(() => {
    if (texts === first) return;
    inputs().forEach((input, index) => {
      if (input.type === "checkbox") input.checked = texts[index] === "true";
      else if (input.value !== texts[index]) input.value = texts[index];
    });
  }, [JSON.stringify(texts)]);
  if (!fields.length) return null;

  const stateFor = (chosen: (string | undefined)[]): Record<string, string | undefined> => ({
    ...Object.fromEntries(fields.map(({ id, initial }, index) => [
      `f.${id}`,
      chosen[index] === initial ? undefined : chosen[index],
    ])),
    page: undefined,
  });
  const cleared = view.link(stateFor([]));

  function search(event: Event): void {
    event.preventDefault();
    const chosen = inputs().map((input) =>
      `${input.type === "checkbox" ? input.checked : input.value}`
    );
    if (chosen.some((text, index) => text !== texts[index])) view.go(stateFor(chosen));
    else if (event.type === "submit" && !table.isLoading.value) {
      table.source.params ??= table.config.dataURL === undefined ? {} : undefined;
      table.reload();
    }
  }

  function clear(event: Event): void {
    event.preventDefault();
    view.go(stateFor([]));
    inputs()[0].focus();
  }

  const [action, query] = cleared.split("?");
  return (
    <div id={`${id}PongTableFrm`} class="pongTableFrm">
      <div id={`${id}SrchFrmDiv`} class="pongListFrm">
        {filter.title && (
          <p class="filter-title">
            <Text text={filter.title} />
          </p>
        )}
        <form
          ref={form}
          id={`${id}SrchFrm`}
          action={action}
          autocomplete="off"
          aria-label={filter.title ?? view.t("Filter")}
          onSubmit={search}
        >
          {[...new URLSearchParams(query)].map(([name, value], index) => (
            <input key={index} type="hidden" name={name} value={value} />
          ))}
          {fields.map((field, index) => (
            <Field
              key={field.id}
              table={table}
              field={field}
              text={first[index]}
              onChoice={search}
            />
          ))}
          <button type="submit" id={`${id}SrchBt`}>
            <Icon of={Search} />
            <Text text={filter.dataReqParamsBt ?? view.t("Search")} />
          </button>
          <a
            class={fields.some(({ initial }, index) => initial !== texts[index])
              ? undefined
              : "idle"}
            href={cleared}
            onClick={clear}
          >
            {view.t("Clear")}
          </a>
        </form>
      </div>
    </div>
  );
}

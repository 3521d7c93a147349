import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon, Text } from "topspin/island";
import type { Feature, TableProps } from "../../components/feature.ts";
import { StateForm } from "../state_form.tsx";
import { Field } from "./field.tsx";
import { filterValues, textOf } from "./values.ts";
import { SEARCH } from "../icons.ts";

export default {
  filters: ({ view, config }) => filterValues(view, config.filter!),
  slots: { Filters: FilterForm },
} satisfies Feature;

function FilterForm({ table }: TableProps): VNode | null {
  const { id, view } = table;
  const filter = table.config.filter!;
  const fields = filter.dataReqParamsSrc === "SessionMap" ? [] : filter.dataReqParams!;
  const box = useRef<HTMLDivElement>(null);
  const texts = fields.map((field) => textOf(view, field));
  const first = useRef(texts).current;
  const inputs = (): HTMLInputElement[] => [
    ...box.current?.querySelectorAll<HTMLInputElement>(".filter-field > [id]") ?? [],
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

  return (
    <div id={`${id}PongTableFrm`} class="pongTableFrm">
      <div ref={box} id={`${id}SrchFrmDiv`} class="pongListFrm">
        {filter.title && (
          <p class="filter-title">
            <Text text={filter.title} />
          </p>
        )}
        <StateForm
          id={`${id}SrchFrm`}
          link={cleared}
          aria-label={filter.title ?? view.t("Filter")}
          onSubmit={search}
        >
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
            <Icon of={SEARCH} />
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
        </StateForm>
      </div>
    </div>
  );
}

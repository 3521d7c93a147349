import type { ComponentChildren, VNode } from "preact";
import { own, Text } from "topspin/island";
import { FieldView } from "./field.tsx";
import type { Form } from "../state/form.ts";

/** The fields in their groups and columns, under the class names that PoNG gave those. */
export function Groups({ form }: { form: Form }): VNode {
  const { config, state: { errors = {} } } = form;
  const firstWrong = form.inputs
    .find(({ name, hidden }) => !globalThis.document && !hidden && own(errors, name));
  const box = (name: string, legend: string | undefined, children: ComponentChildren): VNode =>
    legend
      ? (
        <fieldset key={name} class={name}>
          <legend>
            <Text text={form.view.t(legend)} />
          </legend>
          {children}
        </fieldset>
      )
      : <div key={name} class={name}>{children}</div>;
  return (
    <>
      {config.groups.map(({ fieldset, columns }, g) =>
        box(
          `form-group pongFormInputGrp${g}`,
          fieldset,
          columns.map(({ fieldset, fields }, c) =>
            box(
              `pongFormInputCol pongFormInput${
                config.twoColumns ? c + 1 : form.idOf(`Grp${g}Col${c}`)
              }`,
              fieldset,
              fields.map((field) => (
                <FieldView
                  key={field.key}
                  form={form}
                  field={field}
                  place={`G${g}C${c}`}
                  autofocus={field === firstWrong}
                />
              )),
            )
          ),
        )
      )}
    </>
  );
}

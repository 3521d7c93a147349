import { defineModule } from "topspin/module";
import type { FormState } from "../../islands/form/types.ts";
import { loadForm } from "./load.ts";
import { formSchema } from "./schema.ts";
import type { SettledForm } from "./settle.ts";
import { submitForm } from "./submit.ts";

export { formSchema, type SettledForm };

/** Another module can spread this one, with a schema that pipes into `formSchema`. */
export default defineModule<SettledForm, FormState>({
  schema: formSchema,
  definition: "pong-form",
  island: "pong-form",
  placeholders: ({ groups }) => ({
    names: groups.flatMap(({ columns }) => columns).flatMap(({ fields }) => fields)
      .map(({ name }) => name),
  }),
  load: loadForm,
  submit: submitForm,
});

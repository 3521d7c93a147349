import { placeholdersIn } from "topspin/island";
import { defineModule } from "topspin/module";
import type { FormState } from "../../islands/form/types/state.ts";
import { loadForm } from "./load.ts";
import { formSchema } from "./schema.ts";
import type { NormalizedForm } from "./normalize.ts";
import { submitForm } from "./submit.ts";

export { formSchema, type NormalizedForm };

/** Another module can spread this one, with a schema that pipes into `formSchema`. */
export default defineModule<NormalizedForm, FormState>({
  schema: formSchema,
  definition: "pong-form",
  island: "pong-form",
  placeholders: ({ groups, actions, recordURL = "", keyInReply = "id" }) => ({
    names: [
      ...groups.flatMap(({ columns }) => columns).flatMap(({ fields }) => fields)
        .map(({ name }) => name),
      ...placeholdersIn(recordURL),
      ...actions.some(({ navto }) => navto) ? [keyInReply] : [],
    ],
  }),
  load: loadForm,
  submit: submitForm,
});

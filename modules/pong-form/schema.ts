import type { z } from "topspin/module";
import { writtenSchema } from "./form_shape.ts";
import { type NormalizedForm, normalizeForm } from "./normalize.ts";

/** A form's definition. What comes out is what the `pong-form` island and loader take. */
export const formSchema: z.ZodType<NormalizedForm> = writtenSchema.transform((written, ctx) =>
  normalizeForm(
    written,
    (path, message) => ctx.issues.push({ code: "custom", path, message, input: written }),
  )
);

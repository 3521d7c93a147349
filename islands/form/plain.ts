// The plain form's one door. The island and the extras both come through it, so the bundler keeps
// all that is behind it in one chunk.

export { edit } from "./edit.ts";
export { FormView, prepare } from "./form_view.tsx";
export { urlOf } from "./request.ts";
export { NO_NEWS, type Occasion, report, run } from "./run.ts";
export { isChoice, isSame, textsFrom } from "./texts.ts";
export { type Answer, answersOf, passedValues, plainValues } from "./values.ts";

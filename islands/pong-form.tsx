export { FormView as default, prepare } from "./form/plain.ts";

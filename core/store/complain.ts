import type * as z from "zod";
import type { JsonPath } from "../config/problem.ts";

/** Reports a mistake in a definition, at a path below the part being checked. */
export type Complain = (path: JsonPath, message: string) => void;

export function complainTo(ctx: z.core.ParsePayload): Complain {
  return (path, message) =>
    ctx.issues.push({ code: "custom", path: [...path], message, input: ctx.value });
}

export function below(complain: Complain, ...outer: JsonPath): Complain {
  return (path, message) => complain([...outer, ...path], message);
}

import { asText } from "../../../core/data/json.ts";
import type { Values } from "../../../core/data/values.ts";
import { withQuery } from "../../../core/wire/url.ts";
import type { Remarks } from "../source.ts";
import { isListParameter } from "./list.ts";
import { nameOf, type Operation, PATH_PARAMETER } from "./operation.ts";
import { listOf } from "./shape.ts";

/** Writes the addresses of one resource. */
export class Addresses {
  /** `fields` stand for a path's parameters, in order: the parents, then the key. */
  constructor(
    private readonly mount: string,
    readonly fields: string[],
    private readonly remarks: Remarks,
  ) {}

  /** Parameters beyond the first `known` keep their own names. */
  path({ path }: Operation, known = this.fields.length): string {
    let index = 0;
    return this.mount +
      path.replace(
        PATH_PARAMETER,
        (_, name) => `\${${index < known ? this.fields[index++] : name}}`,
      );
  }

  /** An endpoint of `resource.json`: its address alone, or an object if `more` says anything. */
  endpoint(operation: Operation, more: Values): Values | string {
    const URL = withQuery(this.path(operation), this.#requiredQuery(operation));
    const told = Object.entries(more).filter(([, value]) => value !== undefined);
    return told.length ? { URL, ...Object.fromEntries(told) } : URL;
  }

  #requiredQuery(operation: Operation): string {
    const query = new URLSearchParams();
    for (const { name, isRequired, shape } of operation.query) {
      if (!isRequired || isListParameter(name)) continue;
      const choices = (shape.type === "array" ? shape.items : shape).keywords;
      const value = asText(
        [shape.keywords.default ?? choices.default ?? listOf(choices.enum)].flat()[0],
      );
      query.set(name, value);
      this.remarks.guessed.push(
        value
          ? `${nameOf(operation)} is asked with ${name}=${value}`
          : `${nameOf(operation)} needs "${name}": give it a value in the address`,
      );
    }
    return String(query);
  }
}

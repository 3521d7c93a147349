import { asText, type Values } from "topspin/island";
import type { Condition, Field } from "../../islands/form/types/config.ts";
import type { Complain } from "./normalize_field.ts";

type Path = (string | number)[];

/** Finds the fields that a definition refers to, by their `name` or their `id`. */
export class FieldIndex {
  constructor(readonly fields: { id?: string; field: Field }[]) {}

  find(name: string): Field[] {
    const named = this.fields.filter(({ field }) => field.name === name);
    return (named.length ? named : this.fields.filter(({ id }) => id === name))
      .map(({ field }) => field);
  }

  /** As `find`, but a name that leads nowhere is an error. */
  demand(name: string, path: Path, complain: Complain): Field[] {
    const found = this.find(name);
    if (!found.length) {
      const names = new Set(this.fields.flatMap(({ id, field }) => id ? `"${field.name}"` : []));
      complain(path, `Found "${name}", wanted one of the form's fields: ${[...names].join(", ")}`);
    }
    return found;
  }

  /** The name of a value that goes into a URL. */
  forURL(name: string, path: Path, complain: Complain): string {
    const found = this.find(name);
    if (found.some(({ secret }) => secret)) {
      complain(path, `Found the password "${name}", which cannot go into a URL`);
    }
    return found[0]?.name ?? name;
  }

  conditions(showIf: Values | undefined, complain: Complain): Condition[] | undefined {
    return showIf && Object.entries(showIf).map(([name, wanted]) => {
      const fields = this.demand(name, ["showIf", name], complain);
      const values = fields.flatMap(({ options = [] }) => options)
        .map(({ value }) => asText(value));
      // "true" is a choice like any other where the field offers it.
      const isYesOrNo = values.includes("true") && values.includes("false");
      const texts = [wanted].flat().map(asText).map((text) =>
        !text || (!isYesOrNo && /^(true|false)$/.test(text)) ? text === "true" : text
      );
      return { keys: fields.map(({ key }) => key), texts };
    });
  }

  /** Whether following `showIf` from this field leads back to it. */
  isCircular(start: Field): boolean {
    const reached = new Set([start]);
    for (const { showIf = [] } of reached) {
      const keys = showIf.flatMap(({ keys }) => keys);
      if (keys.includes(start.key)) return true;
      for (const { field } of this.fields) if (keys.includes(field.key)) reached.add(field);
    }
    return false;
  }
}

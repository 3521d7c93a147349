// Reads a formula into a tree whose names are resolved.

import { type Field, isNumeric, kindOf } from "../field.ts";
import { AGGREGATES, type Formula, type Model, type Operator, type Referrer } from "./model.ts";
import { Cursor, Mistake, readPath } from "./names.ts";

const MAX_LENGTH = 1000;
const CALL = /^[\p{L}_]+(?=\s*\()/u;

/** Throws a `Mistake`. */
export function parseFormula(model: Model, field: Field): Formula {
  const cursor = new Cursor(field.formula!);
  if (cursor.text.length > MAX_LENGTH) {
    throw new Mistake(`Found a long formula, wanted at most ${MAX_LENGTH} characters`, MAX_LENGTH);
  }
  const formula = new Parser(cursor, model).sum();
  if (cursor.rest) throw cursor.mistake("one of + - * /");
  const [found, wanted] = [resultOf(formula), isNumeric(field) ? "number" : field.type];
  if (found === wanted) return formula;
  throw new Mistake(`Found a formula that gives a ${found}, but the type is "${field.type}"`, 0);
}

function resultOf(formula: Formula): string {
  if (formula.kind === "aggregate" && formula.name !== "count") return resultOf(formula.of!);
  const field = formula.kind === "path" && formula.path.at(-1)!;
  return field && !isNumeric(field) ? field.type : "number";
}

class Parser {
  /** Set between the brackets of an aggregate: the records that its names have spoken of. */
  #aggregate?: { over?: Referrer };

  constructor(private readonly cursor: Cursor, private readonly model: Model) {}

  sum(): Formula {
    return this.#chain(/^[+-]/, () => this.#chain(/^[*/]/, () => this.#factor()));
  }

  #chain(operators: RegExp, operand: () => Formula): Formula {
    let left = operand();
    for (let operator; (operator = this.cursor.take(operators));) {
      left = this.#operation(operator as Operator, left, operand);
    }
    return left;
  }

  #operation(operator: Operator, left: Formula, operand: () => Formula): Formula {
    const at = this.cursor.at - 1;
    const right = operand();
    const unfit = [left, right].map(resultOf).find((result) => result !== "number");
    if (unfit) throw new Mistake(`Found "${operator}" beside a ${unfit}, wanted numbers`, at);
    return { kind: "operation", operator, left, right };
  }

  #factor(): Formula {
    const { cursor } = this;
    if (cursor.take(/^-/)) {
      return this.#operation("-", { kind: "number", digits: "0" }, () => this.#factor());
    }
    if (cursor.take(/^\(/)) return this.#closed(this.sum());
    const digits = cursor.take(/^(\d{1,18}(\.\d{1,12})?|\.\d{1,12})(?![\p{L}\d_])/u);
    if (digits) return { kind: "number", digits };
    const isField = this.model.definition.fields.some(({ id }) =>
      id.includes("(") && cursor.rest.startsWith(id)
    );
    return CALL.test(cursor.rest) && !isField ? this.#call() : this.#path();
  }

  #closed<T>(inner: T): T {
    if (!this.cursor.take(/^\)/)) throw this.cursor.mistake('")"');
    return inner;
  }

  #call(): Formula {
    const { cursor } = this;
    const { at } = cursor;
    if (this.#aggregate) throw cursor.mistake("a field, as one total cannot hold another");
    const name = cursor.takeName([...AGGREGATES]) as (typeof AGGREGATES)[number] | undefined;
    if (!name) throw cursor.mistake("sum, count, min or max", [...AGGREGATES]);
    cursor.take(/^\(/);
    const aggregate: { over?: Referrer } = this.#aggregate = {};
    const of = this.#closed(name === "count" ? this.#counted() : this.sum());
    this.#aggregate = undefined;
    if (!aggregate.over) throw new Mistake(`Found no records for "${name}" to go over`, at);
    if (name === "sum" && resultOf(of!) !== "number") {
      throw new Mistake(`Found the sum of a ${resultOf(of!)}, wanted numbers`, at);
    }
    return { kind: "aggregate", name, over: aggregate.over, of };
  }

  /** `lines`, or `lines.note` for those that have a note. */
  #counted(): Formula | undefined {
    const { from } = this.#referrer();
    return this.cursor.take(/^\./)
      ? { kind: "path", path: readPath(this.cursor, from) }
      : undefined;
  }

  #path(): Formula {
    const { cursor } = this;
    const { at } = cursor;
    const model = this.#aggregate ? this.#referrer().from : this.model;
    if (this.#aggregate && !cursor.take(/^\./)) throw cursor.mistake('"." and a field');
    const path = readPath(cursor, model);
    const unfit = path.find((field) => kindOf(field) === "list") ??
      path.slice(-1).find((last) => !isNumeric(last) && !last.type.startsWith("date"));
    if (!unfit) return { kind: "path", path };
    const what = kindOf(unfit) === "list" ? "a list" : `of the type "${unfit.type}"`;
    throw new Mistake(`Found "${unfit.id}", which is ${what}, wanted a number`, at);
  }

  /** `lines`, or `transfers:from` if that collection refers to this one twice. */
  #referrer(): Referrer {
    const { cursor, model: { name, referrers } } = this;
    const { at } = cursor;
    const namesOf = ({ from, field }: Referrer) =>
      [from.name, from.name.split("/").at(-1)!].flatMap((one) => [one, `${one}:${field.id}`]);
    const names = referrers.flatMap(namesOf);
    const written = cursor.takeName(names);
    if (!written) throw cursor.mistake(`a collection that refers to "${name}"`, names);
    const meant = referrers.filter((referrer) => namesOf(referrer).includes(written));
    if (meant.length > 1) {
      const choices = meant.map((referrer) => `"${namesOf(referrer)[1]}"`).join(" or ");
      throw new Mistake(`Found "${written}", which has two meanings, wanted ${choices}`, at);
    }
    if ((this.#aggregate!.over ??= meant[0]) === meant[0]) return meant[0];
    throw new Mistake(`Found "${written}", wanted one collection between these brackets`, at);
  }
}

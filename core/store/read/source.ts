import type { Engine, Query } from "../database.ts";
import type { Field } from "../field.ts";
import type { Model } from "../model/model.ts";
import { may, maySee, type Visitor } from "../model/permissions.ts";
import type { Column } from "../tables/column.ts";
import type { Table } from "../tables/table.ts";
import { isAmong, raw, type Sql } from "./sql.ts";

/** One visitor's way to the database, in a transaction or outside of one. */
export interface Session {
  query: Query;
  engine: Engine;
  tables: ReadonlyMap<Model, Table>;
  /** What the addresses of files start with. */
  basePath: string;
  visitor?: Visitor;
}

/** A collection's table as it stands in a query. */
export class Source {
  readonly table: Table;
  readonly alias: string;

  constructor(readonly session: Session, readonly model: Model, private readonly depth = 0) {
    this.table = session.tables.get(model)!;
    this.alias = `t${depth}`;
  }

  get from(): Sql {
    return raw(`${this.table.sql} AS ${this.alias}`);
  }

  get key(): Sql {
    return this.at(this.table.key.sql);
  }

  /** Those that the visitor may see. */
  get fields(): Field[] {
    return this.model.definition.fields.filter((field) => this.sees(field));
  }

  get isReadable(): boolean {
    return may(this.session.visitor, "read", this.model);
  }

  sees(field: Field): boolean {
    return maySee(this.session.visitor, this.model, field);
  }

  at(column: string): Sql {
    return raw(`${this.alias}.${column}`);
  }

  /** The same or another collection, for a query within this one. */
  nested(model: Model): Source {
    return new Source(this.session, model, this.depth + 1);
  }

  target(field: Field): Source {
    return this.nested(this.model.targets.get(field)!);
  }

  hasKey(keys: unknown[]): Sql {
    return this.isAmong(this.key, this.table.key, keys);
  }

  isAmong(expression: Sql, column: Column, values: unknown[]): Sql {
    return isAmong(
      this.session.engine,
      expression,
      column.kind,
      values.map((one) => column.encode(one)),
    );
  }
}

// The other side of `SqliteThread`: it answers each message in turn.

import type { Rows } from "../database.ts";
import { type Connecting, SqliteConnection, type Statement } from "./sqlite_connection.ts";

export type Order = { connecting: Connecting; statement: Statement } | "close";
export type Answer = { rows: Rows } | { failure: string };

let connection: SqliteConnection | undefined;

function carryOut(order: Order): Rows {
  if (order !== "close") {
    return (connection ??= new SqliteConnection(order.connecting)).run(order.statement);
  }
  connection?.close();
  return [];
}

self.onmessage = ({ data }: MessageEvent<Order>) => {
  try {
    self.postMessage({ rows: carryOut(data) } satisfies Answer);
  } catch (error) {
    self.postMessage({ failure: (error as Error).message } satisfies Answer);
  }
};

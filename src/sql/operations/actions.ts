import { expectBoolean, expectInteger } from "../../calls/arguments.ts";
import { readOptionals } from "../../calls/optionals.ts";
import { callOf, type Expression } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Task } from "../../plan/task.ts";
import { rowsOf } from "../../types/cell.ts";
import { StructType } from "../../types/data-type.ts";
import { formatTable } from "../../types/format/table.ts";
import type { Row } from "../../types/row.ts";
import { columnOrValue } from "../contents.ts";
import type { Frame } from "../frame.ts";

const DEFAULT_WIDTH = 20;

export function limit(input: Plan, count: unknown): Plan {
  return { kind: "limit", input, count: expectInteger(count, "num") };
}

export const COUNT: Expression = {
  kind: "alias",
  operand: callOf("count", [columnOrValue(1)]),
  names: ["count"],
};

export function* count(frame: Frame): Task<number> {
  const [row] = yield* frame.cells({
    kind: "aggregate",
    input: frame.plan,
    keys: [],
    columns: [COUNT],
  });
  return Number(row?.[0]);
}

export function tail(input: Plan, count: unknown): Plan {
  return { kind: "tail", input, count: expectInteger(count, "num") };
}

export function* isEmpty(frame: Frame): Task<boolean> {
  const rows = yield* frame.cells(limit({ kind: "project", input: frame.plan, columns: [] }, 1));
  return rows.length === 0;
}

export function* first(frame: Frame): Task<Row | null> {
  const [row = null] = yield* frame.rows(limit(frame.plan, 1));
  return row;
}

export function* head(frame: Frame, args: readonly unknown[]): Task<Row | Row[] | null> {
  const { n } = readOptionals("head", ["n"], args);
  return n === undefined ? yield* first(frame) : yield* frame.rows(limit(frame.plan, n));
}

export function* show(frame: Frame, args: readonly unknown[]): Task<void> {
  const {
    n = 20,
    truncate = true,
    vertical = false,
  } = readOptionals("show", ["n", "truncate", "vertical"], args);
  const options = {
    numRows: Math.max(expectInteger(n, "n"), 0),
    truncate:
      typeof truncate === "boolean"
        ? Number(truncate) * DEFAULT_WIDTH
        : expectInteger(truncate, "truncate"),
    vertical: expectBoolean(vertical, "vertical"),
  };
  // One more row than is shown tells whether any are left out.
  const { engine } = frame.core;
  const result = yield* frame.run(limit(frame.plan, options.numRows + 1));
  const rows = rowsOf(yield* result.all());
  const timeZone = yield* engine.configuration.get("spark.sql.session.timeZone");
  print(formatTable(result.schema, rows, { ...options, timeZone }));
}

export function* printSchema(frame: Frame, args: readonly unknown[]): Task<void> {
  const { level } = readOptionals("printSchema", ["level"], args);
  const depth = level === undefined ? undefined : expectInteger(level, "level");
  print((yield* frame.core.engine.schemaOf(frame.plan)).treeString(depth));
}

/** A copy, as users may add fields to it. */
export function* schema(frame: Frame): Task<StructType> {
  return StructType.fromJson((yield* frame.core.engine.schemaOf(frame.plan)).json());
}

export function print(text: string): void {
  console.log("%s", text);
}

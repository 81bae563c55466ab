import { expectEntries, expectInteger, expectText, restOf } from "../../calls/arguments.ts";
import { sparkError } from "../../errors/conditions.ts";
import { runBlocking } from "../../plan/drivers.ts";
import type { Alias, Expression } from "../../plan/expression.ts";
import { quoted } from "../../plan/names.ts";
import type { Plan } from "../../plan/plan.ts";
import { isNumber } from "../../types/float.ts";
import { columnOrName, expressionOf } from "../contents.ts";
import type { Frame } from "../frame.ts";

/** A column that remembers its DataFrame, and so can tell the sides of a join apart. */
export function ownColumn(frame: Frame, key: unknown): Expression {
  const name = isNumber(key)
    ? quoted(nameAt(frame, expectInteger(key, "item")))
    : expectText(key, "item");
  const named = columnOrName(name);
  const column =
    named.kind === "column" || named.kind === "star" ? { ...named, origin: frame.plan } : named;
  runBlocking(frame.core.engine.check({ kind: "project", input: frame.plan, columns: [column] }));
  return column;
}

function nameAt(frame: Frame, position: number): string {
  return frame.schema().get(position).name;
}

/** A key of a sort or of a grouping, which may be a column's position, counted from 1. */
export function keyColumn(frame: Frame, key: unknown): Expression {
  if (!isNumber(key)) return columnOrName(key);
  const position = Math.abs(expectInteger(key, "cols"));
  if (position === 0) throw sparkError("ZERO_INDEX", "Positions of columns start at 1 here.");
  return ownColumn(frame, position - 1);
}

export function select(input: Plan, cols: readonly unknown[]): Plan {
  return { kind: "project", input, columns: restOf(cols).map((col) => columnOrName(col)) };
}

export function selectExpr(input: Plan, texts: readonly unknown[]): Plan {
  const columns = restOf(texts).map(
    (text): Expression => ({ kind: "sqlText", text: expectText(text, "expr") }),
  );
  return { kind: "project", input, columns };
}

export function withColumns(input: Plan, entries: readonly (readonly [unknown, unknown])[]): Plan {
  const columns = entries.map(([name, col]): Alias => {
    const expression = expressionOf(col);
    const metadata = expression.kind === "alias" ? expression.metadata : undefined;
    const operand = expression.kind === "alias" ? expression.operand : expression;
    return { kind: "alias", operand, names: [expectText(name, "colName")], metadata };
  });
  return { kind: "withColumns", input, columns };
}

export function rename(input: Plan, colsMap: unknown): Plan {
  const renames = expectEntries(colsMap, "colsMap").map(
    ([from, to]) => [expectText(from, "existing"), expectText(to, "new")] as const,
  );
  return { kind: "rename", input, renames };
}

export function drop(input: Plan, cols: readonly unknown[]): Plan {
  const names = cols.filter((col) => typeof col === "string");
  const columns = cols.filter((col) => typeof col !== "string").map((col) => columnOrName(col));
  return { kind: "drop", input, names, columns };
}

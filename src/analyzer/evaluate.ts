import { knownCell } from "../functions/constants.ts";
import { runBlocking } from "../plan/drivers.ts";
import { compute, ONE_ROW, project } from "../plan/resolved.ts";
import type { Typed } from "../plan/typed.ts";
import { type Cell, rowsOf } from "../types/cell.ts";
import type { Environment } from "./environment.ts";

/** The value of an expression that reads no row. The engine computes it, so no function is written twice. */
export function evaluate(value: Typed, environment: Environment): Cell {
  const known = knownCell(value);
  if (known !== undefined) return known;
  const [row] = rowsOf(runBlocking(environment.execute(project(ONE_ROW, [compute(value)]))));
  return row?.[0] ?? null;
}

import { present } from "../errors/conditions.ts";
import { callerOf } from "../functions/registry.ts";
import type { PlanOf } from "../plan/plan.ts";
import { localRows, type Resolved } from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import { type Cell, rowsOf } from "../types/cell.ts";
import { ArrayType, StructType } from "../types/data-type.ts";
import { denseVectorCell } from "../types/linalg-cells.ts";
import { DOUBLE, INTEGER, MATRIX, VECTOR } from "../types/standard-types.ts";
import type { Environment } from "./environment.ts";
import { Grouping } from "./grouping.ts";
import { resolveName } from "./scope.ts";

// As in Spark, these statistics read the data at the call, and their results are local rows.

export function* resolveCorrelation(
  { name, method }: PlanOf<"correlation">,
  input: Resolved,
  environment: Environment,
): Task<Resolved> {
  const matrix = yield* aggregateOf(`$${method}`, [name], input, environment);
  return localRows(new StructType().add(`${method}(${name})`, MATRIX, false), [[matrix]]);
}

export function* resolveChiSquareTest(
  { names, flatten }: PlanOf<"chiSquareTest">,
  input: Resolved,
  environment: Environment,
): Task<Resolved> {
  const result = yield* aggregateOf("$chi_square", names, input, environment);
  const tests: Cell[][] = Array.isArray(result) ? result : [];
  if (flatten) {
    const schema = new StructType()
      .add("featureIndex", INTEGER, false)
      .add("pValue", DOUBLE, false)
      .add("degreesOfFreedom", INTEGER, false)
      .add("statistic", DOUBLE, false);
    return localRows(
      schema,
      tests.map((test, feature) => [feature, ...test]),
    );
  }
  const schema = new StructType()
    .add("pValues", VECTOR)
    .add("degreesOfFreedom", new ArrayType(INTEGER, false))
    .add("statistics", VECTOR);
  const field = (position: number) => tests.map((test) => Number(test[position]));
  return localRows(schema, [[denseVectorCell(field(0)), field(1), denseVectorCell(field(2))]]);
}

function* aggregateOf(
  callee: "$pearson" | "$spearman" | "$chi_square",
  names: readonly string[],
  input: Resolved,
  environment: Environment,
): Task<Cell> {
  const semantics = environment.settings.semantics();
  const grouping = new Grouping(input, []);
  grouping.rewrite(
    callerOf(semantics)(callee, ...names.map((name) => resolveName(name, input, semantics))),
  );
  const [row] = rowsOf(yield* environment.execute(grouping.operator()));
  return present(row?.[0]);
}

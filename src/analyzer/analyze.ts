import { present } from "../errors/conditions.ts";
import type { Plan } from "../plan/plan.ts";
import { attributesOf, type Resolved } from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import { StructType } from "../types/data-type.ts";
import { LONG } from "../types/standard-types.ts";
import { resolveAggregate, resolveDeduplicate } from "./aggregate.ts";
import { ANALYSES } from "./analyses.ts";
import type { Context } from "./context.ts";
import { resolveCrosstab } from "./crosstab.ts";
import type { Environment } from "./environment.ts";
import { evaluate } from "./evaluate.ts";
import { noSqlText } from "./expression.ts";
import { resolveFilter } from "./filter.ts";
import { resolveJoin } from "./join.ts";
import * as na from "./missing-values.ts";
import * as columns from "./project.ts";
import { resolveRead } from "./read.ts";
import { resolveSetOperation } from "./set-operation.ts";
import { resolveSlice, resolveSort } from "./sort.ts";
import * as stat from "./statistics.ts";
import { resolveDescribe, resolveSummary } from "./summary.ts";
import { resolveChiSquareTest, resolveCorrelation } from "./vector-statistics.ts";

/** Gives `plan` Spark's meaning: its names, types and nullability, or Spark's error. */
export function* analyze(plan: Plan, environment: Environment): Task<Resolved> {
  const resolved = ANALYSES.get(plan) ?? (yield* resolve(plan, environment));
  ANALYSES.set(plan, resolved);
  return resolved;
}

function* resolve(plan: Plan, environment: Environment): Task<Resolved> {
  const semantics = environment.settings.semantics();
  const context: Context = {
    environment,
    semantics,
    evaluate: (value) => evaluate(value, environment),
  };
  const of = (input: Plan) => analyze(input, environment);
  switch (plan.kind) {
    case "local":
      return { kind: "local", batch: plan.batch, output: attributesOf(plan.schema) };
    case "range":
      return { ...plan, output: attributesOf(new StructType().add("id", LONG, false)) };
    case "read":
      return yield* resolveRead(plan, environment);
    case "crosstab":
      return yield* resolveCrosstab(plan, yield* of(plan.input), environment);
    case "correlation":
      return yield* resolveCorrelation(plan, yield* of(plan.input), environment);
    case "chiSquareTest":
      return yield* resolveChiSquareTest(plan, yield* of(plan.input), environment);
    case "sql":
      throw noSqlText();
    case "transform":
      return present<Resolved>(undefined, "The expansion of a stage");
    case "join":
      return resolveJoin(plan, yield* of(plan.left), yield* of(plan.right), context);
    case "setOperation":
      return resolveSetOperation(plan, yield* of(plan.left), yield* of(plan.right), semantics);
    default:
      return resolveUnary(plan, yield* of(plan.input), context);
  }
}

type Unary = Exclude<
  Extract<Plan, { input: Plan }>,
  { kind: "crosstab" | "correlation" | "chiSquareTest" | "transform" }
>;
type Resolvers = {
  [Node in Unary as Node["kind"]]: (node: Node, input: Resolved, context: Context) => Resolved;
};

const UNARY_RESOLVERS: Resolvers = {
  project: columns.resolveProject,
  withColumns: columns.resolveWithColumns,
  rename: columns.resolveRename,
  toDF: columns.resolveToDF,
  drop: columns.resolveDrop,
  alias: columns.resolveAlias,
  filter: resolveFilter,
  sort: resolveSort,
  limit: resolveSlice,
  offset: resolveSlice,
  deduplicate: resolveDeduplicate,
  aggregate: resolveAggregate,
  dropNulls: na.resolveDropNulls,
  fillNulls: na.resolveFillNulls,
  fillNullsByName: na.resolveFillNullsByName,
  replace: na.resolveReplace,
  describe: resolveDescribe,
  summary: resolveSummary,
  pairStatistic: stat.resolvePairStatistic,
  approxQuantile: stat.resolveApproxQuantile,
  freqItems: stat.resolveFreqItems,
  sampleBy: stat.resolveSampleBy,
};

function resolveUnary(node: Unary, input: Resolved, context: Context): Resolved {
  // The compiler cannot see that the resolver and the node are of the same kind.
  return UNARY_RESOLVERS[node.kind](node as never, input, context);
}

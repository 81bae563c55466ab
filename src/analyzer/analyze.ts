import { missingInIskra } from "../errors/conditions.ts";
import type { Plan, PlanOf } from "../plan/plan.ts";
import { attributesOf, ONE_ROW, type Resolved } from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import { resolveAggregate } from "./aggregate.ts";
import { ANALYSES } from "./analyses.ts";
import { resolveToSchema, resolveUnionByName } from "./by-name.ts";
import { resolveWith } from "./common-tables.ts";
import type { Context, Surroundings } from "./context.ts";
import { resolveCrosstab } from "./crosstab.ts";
import { resolveDeduplicate } from "./deduplicate.ts";
import type { Environment } from "./environment.ts";
import { evaluate } from "./evaluate.ts";
import { resolveFilter } from "./filter.ts";
import { resolveJoin, resolveLateralJoin, resolveNaturalJoin } from "./join.ts";
import * as na from "./missing-values.ts";
import { resolveNearestJoin } from "./nearest-join.ts";
import { resolvePivot } from "./pivot.ts";
import * as columns from "./project.ts";
import { resolveParse, resolveRead } from "./read.ts";
import { resolveRepartition } from "./repartition.ts";
import { resolveSample } from "./sample.ts";
import { resolveSelect } from "./select.ts";
import { resolveSetOperation } from "./set-operation.ts";
import { resolveComputedSlice, resolveSlice, resolveTail } from "./slice.ts";
import { resolveSort } from "./sort.ts";
import * as stat from "./statistics.ts";
import { resolveDescribe, resolveSummary } from "./summary.ts";
import { resolveTable } from "./table.ts";
import { range, resolveLateralView, resolveTableFunction } from "./table-function.ts";
import { resolveTranspose } from "./transpose.ts";
import { resolveUnpivot } from "./unpivot.ts";
import { resolveValues } from "./values.ts";
import { resolveChiSquareTest, resolveCorrelation } from "./vector-statistics.ts";
import { resolveZip } from "./zip.ts";

/** Gives `plan` Spark's meaning: its names, types and nullability, or Spark's error. */
export function* analyze(
  plan: Plan,
  environment: Environment,
  surroundings?: Surroundings,
): Task<Resolved> {
  const known = ANALYSES.get(plan);
  if (known) return known;
  const resolved = yield* resolve(plan, contextOf(environment, surroundings));
  // Within something else, the same plan may mean another thing the next time.
  if (!surroundings) ANALYSES.set(plan, resolved);
  return resolved;
}

export function contextOf(environment: Environment, surroundings?: Surroundings): Context {
  return {
    environment,
    surroundings: surroundings ?? {},
    semantics: surroundings?.semantics ?? environment.settings.semantics(),
    evaluate: (value) => evaluate(value, environment),
    analyze: (plan, changes) =>
      analyze(plan, environment, changes ? { ...surroundings, ...changes } : surroundings),
  };
}

function* resolve(plan: Plan, context: Context): Task<Resolved> {
  const { environment, analyze: of } = context;
  switch (plan.kind) {
    case "local":
      return { kind: "local", batch: plan.batch, output: attributesOf(plan.schema) };
    case "supplied":
      return { kind: "stored", table: { supply: plan.supply }, output: attributesOf(plan.schema) };
    case "oneRow":
      return ONE_ROW;
    case "range":
      return range(plan.start, plan.end, plan.step);
    case "values":
      return resolveValues(plan, context);
    case "tableFunction":
      return resolveTableFunction(plan, context);
    case "read":
      return yield* resolveRead(plan, environment);
    case "parse":
      return yield* resolveParse(plan, yield* of(plan.input), environment);
    case "table":
      return yield* resolveTable(plan, context);
    case "with":
      return yield* resolveWith(plan, context);
    case "tail":
      return yield* resolveTail(plan, yield* of(plan.input), context);
    case "transpose":
      return yield* resolveTranspose(plan, yield* of(plan.input), context);
    case "crosstab":
      return yield* resolveCrosstab(plan, yield* of(plan.input), environment);
    case "correlation":
      return yield* resolveCorrelation(plan, yield* of(plan.input), environment);
    case "chiSquareTest":
      return yield* resolveChiSquareTest(plan, yield* of(plan.input), environment);
    case "sql":
    case "catalog":
    case "createView":
    case "checkpoint":
    case "transform":
    case "kolmogorovSmirnovTest":
      throw missingInIskra(`The expansion of a plan of the kind ${plan.kind}`);
    case "join":
      return resolveJoin(plan, yield* of(plan.left), yield* of(plan.right), context);
    case "naturalJoin":
      return resolveNaturalJoin(plan, yield* of(plan.left), yield* of(plan.right), context);
    case "lateralJoin":
      return yield* resolveLateralJoin(plan, yield* of(plan.left), context);
    case "nearestJoin":
      return resolveNearestJoin(plan, yield* of(plan.left), yield* of(plan.right), context);
    case "zip":
      return resolveZip(yield* of(plan.left), yield* of(plan.right));
    case "setOperation":
      return yield* resolveSetOperations(plan, context);
    default:
      return resolveUnary(plan, yield* of(plan.input), context);
  }
}

/** SQL text may join thousands of queries by UNION, so they are walked in a loop. */
function* resolveSetOperations(last: PlanOf<"setOperation">, context: Context): Task<Resolved> {
  const steps = [last];
  let first = last.left;
  for (; first.kind === "setOperation" && !ANALYSES.has(first); first = first.left)
    steps.push(first);
  let left = yield* context.analyze(first);
  for (const step of steps.reverse()) {
    const right = yield* context.analyze(step.right);
    left = step.byName
      ? resolveUnionByName(step, left, right, context)
      : resolveSetOperation(step, left, right, context.semantics);
  }
  return left;
}

type Unary = Exclude<
  Extract<Plan, { input: Plan }>,
  {
    kind:
      | "parse"
      | "tail"
      | "transpose"
      | "createView"
      | "checkpoint"
      | "crosstab"
      | "correlation"
      | "chiSquareTest"
      | "kolmogorovSmirnovTest"
      | "transform";
  }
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
  select: resolveSelect,
  filter: resolveFilter,
  sort: resolveSort,
  limit: resolveSlice,
  offset: resolveSlice,
  slice: resolveComputedSlice,
  deduplicate: resolveDeduplicate,
  aggregate: resolveAggregate,
  lateralView: resolveLateralView,
  pivot: resolvePivot,
  unpivot: resolveUnpivot,
  toSchema: resolveToSchema,
  hint: columns.resolveHint,
  sample: resolveSample,
  repartition: resolveRepartition,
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

import { notImplemented } from "../../../errors/conditions.ts";
import { type Resolved, type ResolvedOf, subqueriesIn, valuesOf } from "../../../plan/resolved.ts";
import type { Task } from "../../../plan/task.ts";
import { referencedIds } from "../../../plan/typed.ts";
import { raw } from "../sql/fragment.ts";
import { lowerAggregate, lowerDeduplicate } from "./aggregate.ts";
import type { Lowering } from "./context.ts";
import { outerName } from "./expression.ts";
import { lowerGenerate } from "./generate.ts";
import { withNativeSets } from "./grouping-sets.ts";
import { type Unary, withInputFile } from "./input-file.ts";
import { lowerJoin } from "./join.ts";
import { withoutBeaten } from "./leaders.ts";
import { lowerLocal, lowerRange } from "./leaves.ts";
import { withoutRejectedFiles } from "./pruning.ts";
import type { Relation } from "./relation.ts";
import { lowerFilter, lowerProject, lowerSlice, lowerSort } from "./rowwise.ts";
import { lowerScan } from "./scan.ts";
import { lowerSetOperation } from "./set-operation.ts";
import { staged } from "./stage.ts";
import { lowerRecursive, lowerStored } from "./stored.ts";
import { withSubqueries } from "./subquery.ts";
import { lowerWindow } from "./window.ts";

/** How many subqueries deep, or conditions long, a statement may grow before it is cut. */
const DEEPEST = 40;
const MOST_CONDITIONS = 200;

type Step = Unary | ResolvedOf<"join">;

/** `plan` as SQL. The steps down its first inputs are taken in a loop, as there may be thousands. */
export function* lowerPlan(plan: Resolved, lowering: Lowering): Task<Relation> {
  const steps: Step[] = [];
  let first = plan;
  while (
    ("input" in first || first.kind === "join") &&
    (first === plan || !lowering.isCached(first))
  ) {
    const step: Step = "input" in first ? rewritten(first) : first;
    steps.push(step);
    first = "input" in step ? step.input : step.left;
  }
  steps.reverse();
  if (first.kind === "scan" && !lowering.isCached(first))
    first = yield* withoutRejectedFiles(first, steps, lowering);
  let rows = yield* steps.length === 0 ? lowerSource(first, lowering) : lowering.lower(first);
  let depth = 0;
  for (const [at, step] of steps.entries()) {
    if (lowering.canStage && (depth >= DEEPEST || rows.where.length >= MOST_CONDITIONS))
      [rows, depth] = [staged(rows), 0];
    const { from } = rows;
    if (lowering.canStage) rows = withoutBeaten(steps, at, rows);
    rows =
      step.kind === "join"
        ? lowerJoin(step, ...(yield* sidesOf(step, rows, lowering)))
        : lowerUnary(
            step,
            yield* withSubqueries(rows, subqueriesIn(valuesOf(step)), lowering),
            lowering,
          );
    if (rows.from !== from) depth++;
  }
  return rows;
}

function rewritten(plan: Unary): Unary {
  return withInputFile(plan.kind === "aggregate" ? withNativeSets(plan) : plan);
}

function* lowerSource(plan: Resolved, lowering: Lowering): Task<Relation> {
  switch (plan.kind) {
    case "local":
      return lowerLocal(plan);
    case "range":
      return lowerRange(plan);
    case "scan":
      return yield* lowerScan(plan, lowering);
    case "stored":
      return yield* lowerStored(plan, lowering);
    case "recursive":
      return yield* lowerRecursive(plan, lowering);
    case "setOperation":
      return yield* lowerSetOperation(plan, lowering);
    default:
      return yield* lowerPlan(plan, lowering);
  }
}

/** A subquery in a join's condition is computed on the side that it reads. */
function* sidesOf(
  plan: ResolvedOf<"join">,
  left: Relation,
  lowering: Lowering,
): Task<[Relation, Relation]> {
  const sides: [Relation, Relation] = [
    left,
    yield* lowering.within(plan.parameters).lower(plan.right),
  ];
  for (const subquery of subqueriesIn(valuesOf(plan))) {
    const at = sides.findIndex(({ columns }) =>
      referencedIds([subquery]).every((id) => columns.has(id)),
    );
    const side = sides[at];
    if (!side)
      throw notImplemented("A subquery that reads both sides of a join other than an inner one");
    sides[at] = yield* withSubqueries(side, [subquery], lowering);
  }
  return sides;
}

function lowerUnary(plan: Unary, input: Relation, lowering: Lowering): Relation {
  const outers = lowering.outers.map((outer) => raw(outerName(outer)));
  switch (plan.kind) {
    case "project":
      return lowerProject(plan, input);
    case "filter":
      return lowerFilter(plan, input);
    case "sort":
      return lowerSort(plan, input);
    case "slice":
      return lowerSlice(plan, input);
    case "deduplicate":
      return lowerDeduplicate(plan, input);
    case "aggregate":
      return lowerAggregate(plan, input, outers);
    case "window":
      return lowerWindow(plan, input, outers);
    case "generate":
      return lowerGenerate(plan, input);
  }
}

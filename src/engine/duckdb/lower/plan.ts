import { notImplemented } from "../../../errors/conditions.ts";
import { type Resolved, type ResolvedOf, subqueriesIn, valuesOf } from "../../../plan/resolved.ts";
import type { Task } from "../../../plan/task.ts";
import { referencedIds } from "../../../plan/typed.ts";
import { lowerAggregate, lowerDeduplicate } from "./aggregate.ts";
import type { Lowering } from "./context.ts";
import { lowerGenerate } from "./generate.ts";
import { lowerJoin } from "./join.ts";
import { lowerLocal, lowerRange } from "./leaves.ts";
import type { Relation } from "./relation.ts";
import { lowerFilter, lowerProject, lowerSlice, lowerSort } from "./rowwise.ts";
import { lowerScan } from "./scan.ts";
import { lowerSetOperation } from "./set-operation.ts";
import { lowerRecursive, lowerStored } from "./stored.ts";
import { withSubqueries } from "./subquery.ts";
import { lowerWindow } from "./window.ts";

/** The topmost operator of `plan` as SQL, over its lowered inputs. */
export function* lowerOperator(plan: Resolved, lowering: Lowering): Task<Relation> {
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
    case "join":
      return lowerJoin(plan, ...(yield* sidesOf(plan, lowering)));
    case "setOperation":
      return lowerSetOperation(
        plan,
        yield* lowering.lower(plan.left),
        yield* lowering.lower(plan.right),
      );
    default:
      return lowerUnary(
        plan,
        yield* withSubqueries(
          yield* lowering.lower(plan.input),
          subqueriesIn(valuesOf(plan)),
          lowering,
        ),
      );
  }
}

/** A subquery in a join's condition is computed on the side that it reads. */
function* sidesOf(plan: ResolvedOf<"join">, lowering: Lowering): Task<[Relation, Relation]> {
  const sides: [Relation, Relation] = [
    yield* lowering.lower(plan.left),
    yield* lowering.lower(plan.right),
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

function lowerUnary(plan: Extract<Resolved, { input: Resolved }>, input: Relation): Relation {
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
      return lowerAggregate(plan, input);
    case "window":
      return lowerWindow(plan, input);
    case "generate":
      return lowerGenerate(plan, input);
  }
}

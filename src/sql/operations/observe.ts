import { wrongType } from "../../calls/arguments.ts";
import { sparkError } from "../../errors/conditions.ts";
import { runBlocking } from "../../plan/drivers.ts";
import type { Plan } from "../../plan/plan.ts";
import { expressionOf } from "../contents.ts";
import type { Frame } from "../frame.ts";
import { Observation } from "../observation.ts";
import { observed } from "./observing.ts";

/** Metrics under a plain name go to the listeners of a stream, so in a batch nothing reads them. */
export function observe(frame: Frame, observation: unknown, exprs: readonly unknown[]): Plan {
  if (exprs.length === 0)
    throw sparkError("CANNOT_BE_EMPTY", "Give observe at least one aggregate.");
  const query = {
    kind: "aggregate",
    input: frame.plan,
    keys: [],
    columns: exprs.map((expr) => expressionOf(expr, "exprs")),
  } as const;
  runBlocking(frame.core.engine.check(query));
  if (observation instanceof Observation) return observed(query, observation);
  if (typeof observation === "string") return frame.plan;
  throw wrongType("observation", "an Observation or a name", observation);
}

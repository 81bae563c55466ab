import type { Engine } from "../../engine/engine.ts";
import { sparkError } from "../../errors/conditions.ts";
import { inputPlansOf } from "../../plan/parts.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Task } from "../../plan/task.ts";
import { readRows, type Value } from "../../types/value.ts";

type Metrics =
  | { readonly state: "new" | "waiting" }
  | { readonly state: "taken"; readonly values: Readonly<Record<string, Value>> };

/** What each Observation holds. */
export const METRICS = new WeakMap<object, Metrics>();

/** The plans that are observed and have not been run, with the query for their metrics. */
const WAITING = new WeakMap<Plan, { readonly observation: object; readonly query: Plan }>();
let waitingCount = 0;

/** A plan with the rows of the input of `query`, whose first run has `query` run too. */
export function observed(query: Extract<Plan, { kind: "aggregate" }>, observation: object): Plan {
  if (METRICS.get(observation)?.state !== "new")
    throw sparkError("REUSE_OBSERVATION", "An Observation serves one DataFrame. Make another.");
  const plan: Plan = { kind: "project", input: query.input, columns: [{ kind: "star" }] };
  METRICS.set(observation, { state: "waiting" });
  WAITING.set(plan, { observation, query });
  waitingCount++;
  return plan;
}

/** Takes the metrics that were waiting for `plan`, or a part of it, to be run. */
export function* takeMetrics(plan: Plan, engine: Engine): Task<void> {
  const parts = new Set([plan]);
  for (const part of parts) {
    if (waitingCount === 0) return;
    for (const input of inputPlansOf(part)) parts.add(input);
    const waiting = WAITING.get(part);
    if (!waiting) continue;
    const result = yield* engine.execute(waiting.query);
    const [row = []] = readRows(result.schema, yield* result.all());
    const values = Object.fromEntries(
      [...row].map((value, at) => [result.schema.get(at).name, value]),
    );
    METRICS.set(waiting.observation, { state: "taken", values });
    if (WAITING.delete(part)) waitingCount--;
  }
}

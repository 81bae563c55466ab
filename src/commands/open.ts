import { ANALYSES } from "../analyzer/analyses.ts";
import { analyze } from "../analyzer/analyze.ts";
import { splitName } from "../plan/names.ts";
import type { Plan, PlanOf } from "../plan/plan.ts";
import type { Resolved } from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import { answer } from "./answers.ts";
import { runCatalogCall } from "./catalog-calls.ts";
import { runSql } from "./run.ts";
import type { Session } from "./session.ts";
import { putView } from "./views.ts";

/** The analysis of a DataFrame's plan. One that is a command acts the first time, and stands for its answer. */
export function* open(plan: Plan, session: Session): Task<Resolved> {
  const resolved = ANALYSES.get(plan) ?? (yield* act(plan, session));
  ANALYSES.set(plan, resolved);
  return resolved;
}

function* act(plan: Plan, session: Session): Task<Resolved> {
  switch (plan.kind) {
    case "sql":
      return yield* runSql(plan, session);
    case "catalog":
      return yield* runCatalogCall(plan.request, session);
    case "checkpoint":
      return yield* checkpoint(plan, session);
    case "createView": {
      const { name, isGlobal, replaces } = plan;
      const request = {
        name: splitName(name),
        scope: isGlobal ? "global" : "session",
        replaces,
        mayExist: false,
      } as const;
      putView(request, yield* analyze(plan.input, session), undefined, session);
      return answer();
    }
    default:
      return yield* analyze(plan, session);
  }
}

function* checkpoint({ input, isEager }: PlanOf<"checkpoint">, session: Session): Task<Resolved> {
  const source = yield* analyze(input, session);
  const table = isEager ? {} : { source };
  if (isEager) yield* session.store(source, table);
  return { kind: "stored", table, output: source.output.map(({ copyOf: _, ...column }) => column) };
}

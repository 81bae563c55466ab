import { analyze } from "../analyzer/analyze.ts";
import type { Environment } from "../analyzer/environment.ts";
import { notImplemented } from "../errors/conditions.ts";
import { parseStatement } from "../parser/parse.ts";
import type { PlanOf } from "../plan/plan.ts";
import { attributesOf, type Resolved } from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import { StructType } from "../types/data-type.ts";

export function* runStatement(
  { text, named, positional }: PlanOf<"sql">,
  environment: Environment,
): Task<Resolved> {
  const statement = parseStatement(text, {
    ...environment.settings.semantics(),
    named,
    positional,
  });
  if (statement.kind === "query") return yield* analyze(statement.plan, environment, {});
  if (statement.kind !== "set") throw notImplemented("This statement");
  const { key, value } = statement;
  environment.settings.set(key, value);
  return {
    kind: "local",
    batch: { length: 1, columns: [[key], [value]] },
    output: attributesOf(
      StructType.fromDDL("key string not null, value string not null") as StructType,
    ),
  };
}

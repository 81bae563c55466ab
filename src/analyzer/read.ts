import type { PlanOf } from "../plan/plan.ts";
import { attributesOf, type Resolved } from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import { StructType } from "../types/data-type.ts";
import type { Environment } from "./environment.ts";

export function* resolveRead(
  { format, paths, options, schema }: PlanOf<"read">,
  environment: Environment,
): Task<Resolved> {
  const { timeZone, caseSensitive } = environment.settings.semantics();
  const source = yield* environment.describeSource({
    format: format ?? environment.settings.get("spark.sql.sources.default") ?? "parquet",
    paths,
    options,
    schema: schema?.jsonValue(),
    timeZone,
    caseSensitive,
  });
  return { kind: "scan", source, output: attributesOf(StructType.fromJson(source.schema)) };
}

import { type Resolved, type StoredTable, schemaOf } from "../../plan/resolved.ts";
import type { Whereabouts } from "../../plan/source.ts";
import { type Task, waitFor } from "../../plan/task.ts";
import type { FileWrite } from "../../plan/write.ts";
import { Result } from "../result.ts";
import type { Instance } from "./instance.ts";
import type { Lowering } from "./lower/context.ts";
import { lowerPlan } from "./lower/plan.ts";
import { columnOf, printRows, printSelect, type Relation } from "./lower/relation.ts";
import { sql } from "./sql/fragment.ts";
import { writeJobOf } from "./write/job.ts";

/** Runs `plan` and returns its rows. */
export function runQuery(plan: Resolved, instance: Instance, isStreamed = false): Task<Result> {
  return withLowered(plan, instance, function* (relation) {
    const { text, hosted } = printRows(relation, plan.output);
    const types = plan.output.map(({ type }) => type.jsonValue());
    return new Result(
      schemaOf(plan),
      yield* instance.run({ text, hosted, types, isStreamed }),
      instance.worker,
    );
  });
}

/** Runs `plan` for nothing. DuckDB computes an aggregate's argument in every row, though it keeps only one. */
export function drainQuery(plan: Resolved, instance: Instance): Task<void> {
  return withLowered(plan, instance, function* (relation) {
    const tests = plan.output.map((column) => sql`first(${columnOf(relation, column)}) IS NULL`);
    const { text, hosted } = printSelect(relation, [sql`count(*)`, ...tests]);
    yield* instance.run({ text, hosted, types: [] });
  });
}

/** Runs `plan` and stores its rows in `table`. */
export function storeQuery(plan: Resolved, table: StoredTable, instance: Instance): Task<number> {
  return withLowered(plan, instance, (relation) =>
    instance.tables.write(table, plan, relation, "overwrite"),
  );
}

/** Runs the plan of `write` into files. */
export function writeQuery(
  write: FileWrite,
  whereabouts: Whereabouts,
  instance: Instance,
): Task<void> {
  return withLowered(write.rows, instance, (relation) => {
    const job = {
      ...writeJobOf(write, relation),
      destination: { ...write.destination, ...whereabouts },
    };
    instance.log.write("DEBUG", job.stages + job.rows);
    return instance.closures.serving(job.hosted, waitFor(instance.worker.call("write", job)));
  });
}

/** Lowers `plan` to SQL for `use`. Cached inputs are stored on the way, and held until it ends. */
function* withLowered<T>(
  plan: Resolved,
  instance: Instance,
  use: (relation: Relation) => Task<T>,
): Task<T> {
  const { worker, cache, tables } = instance;
  const releases: (() => void)[] = [];
  const shared = {
    worker,
    tables,
    substitutes: new Map(),
    *execute(small: Resolved) {
      return yield* (yield* runQuery(small, instance)).all();
    },
    isCached: (input: Resolved) => cache.has(input),
  };
  const loweringOf = (canStage: boolean, outers: Lowering["outers"] = []): Lowering => ({
    ...shared,
    canStage,
    outers,
    within: (parameters = []) => loweringOf(canStage && parameters.length === 0, parameters),
    afterwards: (release) => releases.push(release),
    *lower(input) {
      if (!cache.has(input)) return yield* lowerPlan(input, this);
      const [relation, release] = yield* cache.read(input, lowerPlan(input, loweringOf(true)));
      releases.push(release);
      return relation;
    },
  });
  try {
    const relation = yield* instance.namingAddresses(loweringOf(true).lower(plan));
    return yield* instance.namingAddresses(use(relation));
  } finally {
    for (const release of releases) release();
  }
}

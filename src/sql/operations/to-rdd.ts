// RDDs of the rows of DataFrames.
import { present } from "../../errors/conditions.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Plan, PlanOf } from "../../plan/plan.ts";
import type { Task } from "../../plan/task.ts";
import type { Node } from "../../rdd/node.ts";
import { countOf } from "../../rdd/operations/collecting.ts";
import { map } from "../../rdd/operations/narrow.ts";
import { partitionBy, redistribute } from "../../rdd/operations/partitioning.ts";
import { RDD } from "../../rdd/rdd.ts";
import { fixedNode } from "../../rdd/sources/collections.ts";
import { runtimeOf } from "../../rdd/spark-context.ts";
import type { Batch } from "../../types/cell.ts";
import { StructType } from "../../types/data-type.ts";
import type { Row } from "../../types/row.ts";
import { readRows } from "../../types/value.ts";
import type { Frame } from "../frame.ts";

const STAR: Expression = { kind: "star" };
/** The steps that leave each row in its partition, and of those the ones that keep its columns. */
const SELECTIVE: readonly Plan["kind"][] = ["filter", "hint", "alias", "sample", "dropNulls"];
const NARROW: readonly Plan["kind"][] = [
  ...SELECTIVE,
  ...(["project", "withColumns", "rename", "toDF", "drop", "fillNulls", "replace"] as const),
];

/** How a plan asks for its rows to be divided. */
interface Division {
  readonly count: number;
  /** By the hash of these keys, in turns, in even slices, or in a way that the rows do not show. */
  readonly by: readonly Expression[] | "turns" | "slices" | "unknown";
}

export function rddOf(frame: Frame): RDD<Row> {
  return new RDD(frame.core.session.sparkContext, dividedRows(frame, frame.plan));
}

export function toJSON(frame: Frame): RDD<string> {
  const struct: Expression = { kind: "call", name: "struct", args: [STAR] };
  const columns: Expression[] = [{ kind: "call", name: "to_json", args: [struct] }];
  const rows = dividedRows(frame, { kind: "project", input: frame.plan, columns });
  return new RDD(
    frame.core.session.sparkContext,
    map(rows, (row) => row[0]),
  );
}

/** The engine has no partitions, so there is one, unless the plan asks for a number of them. */
function dividedRows(frame: Frame, plan: Plan): Node<Row> {
  const { count, by } = divisionOf(plan) ?? { count: 1, by: "slices" };
  const rows = rowsOf(frame, plan);
  if (count === 1) return rows;
  if (typeof by !== "string") return byHash(frame, plan, by, count);
  return redistribute(rows, count, function* (): Task<() => number> {
    let seen = 0;
    if (by === "turns") return () => seen++ % count;
    // Rows that belong together stay so.
    if (by === "unknown") return () => 0;
    const length = yield* countOf(rows.readAll());
    return () => Math.min(Math.ceil((++seen * count) / length), count) - 1;
  });
}

function rowsOf(frame: Frame, plan: Plan): Node<Row> {
  return pagesOf(frame, plan, (schema, batch) => readRows(schema, [batch]));
}

function byHash(frame: Frame, input: Plan, keys: readonly Expression[], count: number): Node<Row> {
  const columns: Expression[] = [STAR, { kind: "call", name: "hash", args: keys }];
  const hashed = pagesOf(frame, { kind: "project", input, columns }, ({ fields }, batch) => {
    const hashes = present(batch.columns.at(-1));
    const rows = readRows(new StructType(fields.slice(0, -1)), [batch]);
    return rows.map((row, at) => [Number(hashes[at]), row] as const);
  });
  const placed = partitionBy(hashed, { numPartitions: count, partitionFunc: (hash) => hash });
  return map(placed, ([, row]) => row);
}

function pagesOf<T>(
  frame: Frame,
  plan: Plan,
  read: (schema: StructType, batch: Batch) => T[],
): Node<T> {
  return fixedNode(runtimeOf(frame.core.session.sparkContext), 1, function* () {
    const result = yield* frame.run(plan, true);
    try {
      for (let page = yield* result.next(); page; page = yield* result.next())
        for (const batch of page) yield read(result.schema, batch);
    } finally {
      result.close();
    }
  });
}

function divisionOf(plan: Plan): Division | undefined {
  let hasItsColumns = true;
  let step = plan;
  for (; "input" in step && step.kind !== "repartition"; step = step.input) {
    const isLocalSort = step.kind === "sort" && step.isWithinPartitions === true;
    if (!isLocalSort && !NARROW.includes(step.kind)) return undefined;
    hasItsColumns &&= isLocalSort || SELECTIVE.includes(step.kind);
  }
  if (step.kind === "range" && step.partitions) return { count: step.partitions, by: "slices" };
  return step.kind === "repartition" ? askedBy(step, hasItsColumns) : undefined;
}

function askedBy(step: PlanOf<"repartition">, hasItsColumns: boolean): Division | undefined {
  const { input, count, by, shuffles } = step;
  if (count === undefined) return undefined;
  if (!shuffles) {
    const before = divisionOf(input);
    const keepsKeys = before?.by !== "turns" && before?.by !== "slices";
    return (
      before && { count: Math.min(count, before.count), by: keepsKeys ? "unknown" : before.by }
    );
  }
  if (by.length === 0) return { count, by: "turns" };
  const isHashed = hasItsColumns && by.every(({ kind }) => kind !== "sortOrder");
  return { count, by: isHashed ? by : "unknown" };
}

// DataFrames of the elements of RDDs.
import { sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Task } from "../../plan/task.ts";
import { stepFailure } from "../../rdd/failures.ts";
import { each, type Flow, pull } from "../../rdd/flow.ts";
import type { Node } from "../../rdd/node.ts";
import { map } from "../../rdd/operations/narrow.ts";
import { Store } from "../../rdd/store.ts";
import { DataType, StructType } from "../../types/data-type.ts";
import { SchemaInference } from "../../types/infer-schema.ts";
import { batchOfRows, renamed } from "../../types/local-table.ts";
import { STRING } from "../../types/standard-types.ts";

/** The cells that go to the engine at a time. */
const BATCH_CELLS = 2 ** 17;

/** `schema` is that of the rows, the type of one column of bare values, or names for inferred columns. */
export function* planOfRdd(
  node: Node<unknown>,
  schema: DataType | readonly string[] = [],
): Task<Plan> {
  if (schema instanceof StructType) return supplied(node, () => node.readAll(), schema, "given");
  if (schema instanceof DataType) return planOfValues(node, new StructType().add("value", schema));
  // Only all the rows show whether whole numbers are integers. They are kept, so as to be computed once.
  const inference = new SchemaInference(schema);
  const store = yield* node.runtime.job(Store.of(node.runtime, node.readAll()));
  const rows = store.read(0);
  try {
    // Unlike `each`, `pull` leaves an error of inference as it is, which is how Spark raises it.
    for (let chunk = yield* pull(rows); chunk; chunk = yield* pull(rows)) inference.add(chunk);
  } finally {
    rows.return();
  }
  const inferred = inference.schema();
  const plan = supplied(node, () => store.read(0), inferred, "inferred");
  return { ...plan, schema: renamed(inferred, schema) };
}

/** The one column of text that `read.csv` and `read.json` parse. */
export function planOfTexts(node: Node<unknown>): Plan {
  const texts = map(node, (element) => {
    if (typeof element === "string") return element;
    if (element instanceof Uint8Array) return Buffer.from(element).toString();
    const message = `The RDD should hold text, not ${describeValue(element)}. For rows, use toDF().`;
    throw sparkError("NOT_EXPECTED_TYPE", message);
  });
  return planOfValues(texts, new StructType().add("value", STRING));
}

function planOfValues(node: Node<unknown>, schema: StructType): Plan {
  const rows = map(node, (value) => [value]);
  return supplied(node, () => rows.readAll(), schema, "given");
}

function supplied(
  { runtime }: Node<unknown>,
  read: () => Flow<unknown>,
  schema: StructType,
  origin: "given" | "inferred",
): Extract<Plan, { kind: "supplied" }> {
  return {
    kind: "supplied",
    schema,
    *supply(append) {
      const waiting: unknown[] = [];
      let sent = 0;
      function* send(): Task<void> {
        try {
          const batch = batchOfRows(waiting.splice(0), schema, origin, sent);
          sent += batch.length;
          yield* append(batch);
        } catch (error) {
          throw stepFailure(error);
        }
      }
      yield* runtime.job(
        each(read(), function* (chunk) {
          if (waiting.push(...chunk) * Math.max(schema.length, 1) >= BATCH_CELLS) yield* send();
        }),
      );
      yield* send();
    },
  };
}

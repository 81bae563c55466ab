import { SparkException } from "../../errors/exceptions.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import { readAttributeGroup } from "../../types/ml-attributes.ts";
import { Vector } from "../../types/vectors.ts";
import { columnOf, type Input } from "../columns.ts";

/** The size of the vectors in `input`: from its metadata, or else from the first row. */
export function* vectorSizeOf(dataset: DataFrame, input: Input): Task<number> {
  const { size } = readAttributeGroup(input.metadata);
  if (size !== undefined) return size;
  const [row] = yield* frameOf(dataset.select(columnOf(input)).limit(1)).rows();
  if (row?.[0] instanceof Vector) return row[0].size;
  throw new SparkException(
    `\`${input.name}\` has no vector in its first row to take a size from. State one with a VectorSizeHint.`,
  );
}

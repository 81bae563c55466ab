import type { Configuration } from "../../engine/engine.ts";
import { isArrowSource } from "../../io/arrow/layout.ts";
import type { Task } from "../../plan/task.ts";
import { type ForeignMatrix, isForeignMatrix } from "../../types/foreign-matrices.ts";
import { type LocalTable, localTable } from "../../types/local-table.ts";
import { Matrix } from "../../types/matrices.ts";
import { type DanfoSource, fromDanfo, isDanfoSource } from "./danfo.ts";
import { fromArrow } from "./from-arrow.ts";
import { fromMatrix } from "./matrix.ts";
import type { GivenSchema } from "./target-schema.ts";

/** Rows, or a table or a matrix of another package. An Arrow table is iterable. */
export type LocalData = Iterable<unknown> | DanfoSource | ForeignMatrix | Matrix;

/** A checked copy of what `createDataFrame` was given. */
export function* tableOf(
  data: LocalData,
  schema: GivenSchema,
  configuration: Configuration,
): Task<LocalTable> {
  if (isDanfoSource(data)) return fromDanfo(data, schema);
  if (data instanceof Matrix || isForeignMatrix(data)) return fromMatrix(data, schema);
  if (!isArrowSource(data)) return localTable(data, schema);
  return fromArrow(data, schema, yield* configuration.get("spark.sql.session.timeZone"));
}

import type { KernelCall } from "../plan/code.ts";
import { quoted } from "../plan/names.ts";
import { newId } from "../plan/resolved.ts";
import { Column } from "../sql/column.ts";
import { expressionOf } from "../sql/contents.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { col } from "../sql/functions/index.ts";
import type { DataType } from "../types/data-type.ts";
import type { JsonObject } from "../types/type-json.ts";
import { columnOf, expectNewColumns, type Input } from "./columns.ts";

/** How a stage computes one column from others of the same row. */
export interface Mapping {
  readonly inputs: readonly Input[];
  readonly kernel: KernelCall;
  readonly output: string;
  readonly type: DataType;
  /** True unless given. */
  readonly nullable?: boolean;
  readonly metadata?: JsonObject;
  /** Whether a row is dropped where the kernel gives null. */
  readonly skips?: boolean;
}

/** `dataset` with the output of each mapping, which must be a new column. */
export function withMapped(dataset: DataFrame, mappings: readonly Mapping[]): DataFrame {
  expectNewColumns(
    dataset,
    mappings.map(({ output }) => output),
  );
  const columns = mappings.map(
    ({ inputs, kernel, output, type, nullable, skips, metadata = {} }) => {
      const value = kernelColumn(kernel, inputs.map(columnOf), type, skips || nullable);
      return [output, value.alias(output, { metadata })] as const;
    },
  );
  return mappings
    .filter(({ skips }) => skips)
    .reduce(
      (rows, { output }) => rows.filter(col(quoted(output)).isNotNull()),
      dataset.withColumns(new Map(columns)),
    );
}

/** What `body` makes of `args`, in the embedded engine. */
export function kernelColumn(
  body: KernelCall,
  args: readonly Column[],
  type: DataType,
  nullable = true,
): Column {
  const code = { id: newId(), name: "UDF", type, nullable, body };
  return new Column({
    kind: "call",
    name: "$code",
    args: args.map((arg) => expressionOf(arg)),
    code,
  });
}

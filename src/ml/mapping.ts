import type { Code, KernelCall } from "../plan/code.ts";
import { quoted } from "../plan/names.ts";
import { newId } from "../plan/resolved.ts";
import { Column } from "../sql/column.ts";
import { expressionOf } from "../sql/contents.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { col } from "../sql/functions/index.ts";
import { ArrayType, type DataType } from "../types/data-type.ts";
import { DOUBLE } from "../types/standard-types.ts";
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
  /** The size of the vectors, where Spark records none. Later stages need it to serve a row. */
  readonly measuredSize?: number | undefined;
  /** Whether a row is dropped where the kernel gives null. */
  readonly skips?: boolean;
}

/** `dataset` with the output of each mapping, which must be a new column. */
export function withMapped(dataset: DataFrame, mappings: readonly Mapping[]): DataFrame {
  expectNewColumns(
    dataset,
    mappings.map(({ output }) => output),
  );
  const columns = mappings.map((mapping) => [mapping.output, mappedColumn(mapping)] as const);
  return mappings
    .filter(({ skips }) => skips)
    .reduce(
      (rows, { output }) => rows.filter(col(quoted(output)).isNotNull()),
      dataset.withColumns(new Map(columns)),
    );
}

export function mappedColumn(mapping: Mapping): Column {
  const { inputs, kernel, output, type, nullable, skips, metadata = {} } = mapping;
  return kernelColumn(kernel, inputs.map(columnOf), type, skips || nullable).alias(output, {
    metadata,
  });
}

/** What `body` makes of `args`, in the embedded engine. */
export function kernelColumn(
  body: KernelCall,
  args: readonly Column[],
  type: DataType,
  nullable = true,
): Column {
  return codeColumn("$code", args, { type, nullable, body });
}

/** The aggregate of what `body` learns from vectors and maybe labels, in the embedded engine. */
export function learnerColumn(body: KernelCall, args: readonly Column[]): Column {
  const type = new ArrayType(new ArrayType(DOUBLE, false), false);
  return codeColumn("$learn", args, { type, nullable: false, body });
}

function codeColumn(
  name: string,
  args: readonly Column[],
  code: Omit<Code, "id" | "name">,
): Column {
  return new Column({
    kind: "call",
    name,
    args: args.map((arg) => expressionOf(arg)),
    code: { id: newId(), name: "UDF", ...code },
  });
}

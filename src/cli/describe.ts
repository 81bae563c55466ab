import type { Column } from "../sql/column.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { col } from "../sql/functions/columns.ts";
import { when } from "../sql/functions/conditional.ts";
import type { SparkSession } from "../sql/session.ts";
import type { DataType } from "../types/data-type.ts";
import { isDatetime, isNumeric } from "../types/standard-types.ts";
import type { Printing, Reading } from "./arguments.ts";
import { readFile } from "./files.ts";
import { printFrame, printLines } from "./output.ts";

const STATISTICS = ["count", "mean", "stddev", "min", "25%", "50%", "75%", "max"];
const SCHEMA =
  "column string, type string, count bigint, mean double, stddev double, " +
  "min string, `25%` string, `50%` string, `75%` string, max string";

/** Prints a row of statistics for each column. A table has the schema's tree above it. */
export async function describeFile(
  spark: SparkSession,
  path: string,
  options: Reading & Printing,
): Promise<void> {
  const df = await readFile(spark, path, options);
  const schema = await df.schemaAsync();
  const summary = await summaryOf(
    df,
    schema.fields.map(({ dataType }) => dataType),
  );
  const rows = schema.fields.map(({ name, dataType }, at) => {
    const [count, mean, stddev, ...ordered] = summary.map((row) => row[at + 1] ?? null);
    const moments = [mean, stddev].map((text) => (text === null ? null : Number(text)));
    const figures = hasFigures(dataType)
      ? [...moments, ...ordered]
      : STATISTICS.slice(1).map(() => null);
    return [name, dataType.simpleString(), BigInt(count ?? 0), ...figures];
  });
  if (options.format === "table") await printLines([schema.treeString()]);
  await printFrame(await spark.createDataFrameAsync(rows, SCHEMA), {
    ...options,
    tableRows: rows.length,
  });
}

/** Columns go by position, as a name may have a dot in it. */
async function summaryOf(df: DataFrame, types: readonly DataType[]) {
  if (types.length === 0) return [];
  const columns = types.map((type, at) => summarisable(col(`_${at}`), type).alias(`_${at}`));
  return df
    .toDF(types.map((_, at) => `_${at}`))
    .select(columns)
    .summary(STATISTICS)
    .collectAsync();
}

/** `summary` skips all but numbers and text. Dates sort as their text does, and the rest is only counted. */
function summarisable(column: Column, type: DataType): Column {
  if (!hasFigures(type)) return when(column.isNotNull(), 1);
  return isNumeric(type) ? column : column.cast("string");
}

function hasFigures(type: DataType): boolean {
  return isNumeric(type) || isDatetime(type) || type.kind === "string" || type.kind === "boolean";
}

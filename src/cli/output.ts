// A DataFrame on standard output: as a table for people, or as records for other programs.
import { once } from "node:events";
import { csvRowWriter } from "../io/csv/writer.ts";
import { jsonOptionsOf } from "../io/json/options.ts";
import { jsonWriter } from "../io/json/writer.ts";
import { runAsync } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { type Frame, frameOf } from "../sql/frame.ts";
import { limit } from "../sql/operations/actions.ts";
import { type Cell, rowsOf } from "../types/cell.ts";
import { StructField, StructType } from "../types/data-type.ts";
import { cellFormatter } from "../types/format/cell.ts";
import { formatTable } from "../types/format/table.ts";
import { escapeControls } from "../types/schema-text.ts";
import { STRING } from "../types/standard-types.ts";
import type { Printing } from "./arguments.ts";
import { withVisibleControls } from "./controls.ts";

/** Spark's defaults would drop microseconds, blanks and nulls, and quote as few programs read. */
const LOSSLESS = {
  timestampformat: "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXXXX",
  timestampntzformat: "yyyy-MM-dd'T'HH:mm:ss.SSSSSS",
  escape: '"',
  ignoreleadingwhitespace: "false",
  ignoretrailingwhitespace: "false",
  ignorenullfields: "false",
};

const awaited = <T>(task: Task<T>) => runAsync(task, undefined);

/** A statement that gives no columns prints nothing. */
export async function printFrame(df: DataFrame, { format, tableRows }: Printing): Promise<void> {
  const frame = frameOf(df);
  const schema = await df.schemaAsync();
  if (schema.fields.length === 0) return;
  const timeZone = await awaited(frame.core.engine.configuration.get("spark.sql.session.timeZone"));
  if (format !== "table") return printRecords(frame, recordWriter(format, schema, timeZone));
  const rows = await awaited(frame.cells(limit(frame.plan, tableRows + 1)));
  await printLines([tableOf(schema, rows, tableRows, timeZone).trimEnd()]);
}

/** Waits while a pipe is full. Only a terminal gets anything but the very characters. */
export async function printLines(lines: readonly string[]): Promise<void> {
  if (lines.length === 0) return;
  const text = `${lines.join("\n")}\n`;
  if (process.stdout.write(process.stdout.isTTY ? withVisibleControls(text) : text)) return;
  await once(process.stdout, "drain");
}

interface RecordWriter {
  readonly header: readonly string[];
  readonly write: (row: readonly Cell[]) => string;
}

function recordWriter(format: "csv" | "json", schema: StructType, timeZone: string): RecordWriter {
  const settings = { options: LOSSLESS, timeZone };
  if (format === "json") return { header: [], write: jsonWriter(schema, jsonOptionsOf(settings)) };
  const types = schema.fields.map(({ dataType }) => dataType);
  const writeNames = csvRowWriter(
    types.map(() => STRING),
    settings,
  );
  return { header: [writeNames(schema.fieldNames())], write: csvRowWriter(types, settings) };
}

async function printRecords(frame: Frame, { header, write }: RecordWriter): Promise<void> {
  const result = await awaited(frame.stream());
  try {
    await printLines(header);
    for (let page = await awaited(result.next()); page; page = await awaited(result.next()))
      for (const batch of page) await printLines(rowsOf([batch]).map(write));
  } finally {
    result.close();
  }
}

/** Cells become text first, so that columns are as wide as their control characters are when spelt out. */
function tableOf(
  schema: StructType,
  rows: readonly Cell[][],
  numRows: number,
  timeZone: string,
): string {
  const visible = (text: string) => withVisibleControls(escapeControls(text));
  const formats = schema.fields.map(({ dataType }) =>
    cellFormatter(dataType, { timeZone, style: "show" }),
  );
  return formatTable(
    new StructType(schema.fieldNames().map((name) => new StructField(visible(name), STRING))),
    rows.map((row) => formats.map((format, at) => visible(format(row[at] ?? null)))),
    { numRows, truncate: 0, vertical: false, timeZone },
  );
}

import { notImplemented } from "../../../errors/conditions.ts";
import { csvOptionsOf } from "../../../io/csv/options.ts";
import { csvRowWriter } from "../../../io/csv/writer.ts";
import { Options } from "../../../io/options.ts";
import { type FileLayout, fileLayoutOf } from "../../../io/write/formats.ts";
import { type Attribute, schemaOf } from "../../../plan/resolved.ts";
import { type FileWrite, MARKS_SUCCESS } from "../../../plan/write.ts";
import type { StructType } from "../../../types/data-type.ts";
import { hasPart, STRING } from "../../../types/standard-types.ts";
import type { Settings } from "../host/text/records.ts";
import { columnOf, numbered, printSelect, type Relation, seal } from "../lower/relation.ts";
import type { WriteJob } from "../protocol.ts";
import { join, type Operand, raw, type Sql, sql, typed, withStages } from "../sql/fragment.ts";
import { hostCall } from "../sql/host.ts";
import { ascending, orderable, orderBy } from "../sql/ordering.ts";
import { printName, printText, stored } from "../sql/values.ts";
import { csvLine } from "./csv.ts";
import { jsonLine } from "./json.ts";
import { parquetOptions, parquetValue } from "./parquet.ts";

/** What goes into a file: some values under their names, and the options of COPY. */
interface Content {
  readonly values: readonly Sql[];
  readonly names: readonly string[];
  readonly options: Sql;
}

/** What the worker needs to write the rows of `input`. */
export function writeJobOf(write: FileWrite, input: Relation): Omit<WriteJob, "destination"> {
  const { columns, partitions, buckets, destination } = write;
  const settings = { options: write.options, timeZone: write.timeZone };
  const options = new Options(write.options);
  const schema = schemaOf({ output: columns });
  const layout = fileLayoutOf(write.format, schema, settings);
  const keys = buckets ? [...partitions, buckets.id] : partitions;
  const rows = keys.length > 0 ? inOrder(input) : seal(input);
  const operandOf = (column: Attribute) =>
    typed(stored(columnOf(rows, column), column.type), column.type);
  const content = contentOf(columns.map(operandOf), schema, layout, settings);
  const order = [...keys, ...(buckets?.sortBy ?? [])].map((column) =>
    ascending(orderable(operandOf(column), column.type)),
  );
  const items = [
    ...content.values.map((value, at) => sql`${value} AS out${at}`),
    ...keys.map((key, at) => sql`${stored(operandOf(key), STRING)} AS key${at}`),
  ];
  const select = printSelect(rows, items, orderBy([...order, ...rows.order]));
  const { text: stages, hosted } = withStages({ text: "", hosted: select.hosted });
  return {
    stages,
    hosted,
    rows: select.text,
    columns: join(content.names.map((name, at) => sql`out${at} AS ${printName(name)}`)).text,
    // A record of one empty field would read as a blank line, and Spark leaves it out.
    condition: layout.format === "csv" && columns.length === 1 ? "out0 <> ''" : "true",
    options: content.options.text,
    layout,
    marksVoids: layout.format === "parquet" && hasPart(schema, ({ kind }) => kind === "void"),
    partitions: partitions.map(({ name }) => name),
    isBucketed: buckets !== undefined,
    parts: write.parts,
    rowsPerFile: Math.max(options.number("maxRecordsPerFile") ?? 0, 0) || undefined,
    marksSuccess:
      destination.mode !== "overwritePartitions" && (options.flag(MARKS_SUCCESS) ?? true),
  };
}

/** `relation` with keys that keep its rows in their order when they are sorted into files. */
function inOrder(relation: Relation): Relation {
  if (relation.order.length > 0) return seal(relation);
  const [rows, position] = numbered(relation);
  return { ...rows, order: [ascending(position)] };
}

function contentOf(
  values: readonly Operand[],
  schema: StructType,
  { format, lineSep }: FileLayout,
  settings: Settings,
): Content {
  /** With quoting off, DuckDB's CSV writer passes a column through as it is, and its name as a first line. */
  const lines = (line: Sql, header?: string): Content => {
    // DuckDB would read these two characters as one.
    if (/\\[nr]/.test(lineSep)) throw notImplemented(`The \`lineSep\` ${JSON.stringify(lineSep)}`);
    const options = sql`FORMAT csv, QUOTE '', ESCAPE '', NEW_LINE ${printText(lineSep)}, HEADER ${raw(String(Boolean(header)))}`;
    return { values: [line], names: [header || "line"], options };
  };
  switch (format) {
    case "parquet":
      return {
        values: values.map((value) => parquetValue(value, value.type)),
        names: schema.names,
        options: parquetOptions(schema),
      };
    case "csv": {
      const texts = schema.names.map(() => STRING);
      const { header } = csvOptionsOf(settings).dialect;
      const first = header ? csvRowWriter(texts, settings)(schema.names) : undefined;
      return lines(csvLine(values, settings), first);
    }
    case "json":
      return lines(jsonLine(values, schema, settings));
    case "libsvm":
      return lines(hostCall("libsvmLine", null, values, STRING));
    case "text":
      return lines(join(values));
  }
}

import { present } from "../../../errors/conditions.ts";
import { partitionCell } from "../../../io/partition-values.ts";
import { isCopy, urlOf } from "../../../io/storage/addresses.ts";
import type { ResolvedOf } from "../../../plan/resolved.ts";
import { FILE_NUMBER, type Origin, originsOf, type Source } from "../../../plan/source.ts";
import { type Task, waitFor } from "../../../plan/task.ts";
import type { Cell } from "../../../types/cell.ts";
import { ArrayType, type DataType } from "../../../types/data-type.ts";
import { INTEGER } from "../../../types/standard-types.ts";
import { freshName, raw, type Sql, sql } from "../sql/fragment.ts";
import { printLiteral } from "../sql/values.ts";
import type { DuckDbWorker, Lowering } from "./context.ts";
import { selectColumns, tokenizedRows } from "./files.ts";
import { type LeafColumn, leafRelation } from "./leaves.ts";
import { parquetRows } from "./parquet.ts";
import { plainCsvRows } from "./plain-csv.ts";
import { plainJsonRows } from "./plain-json.ts";
import type { Relation } from "./relation.ts";

/** A scan has its source's columns, and after them may have these facts of each row's file. */
const FILE_FACTS = ["url", "start", "size"] as const;
type Fact = (typeof FILE_FACTS)[number];

/** Files are looked at anew for each query, as they may have changed since they were listed. */
export function* lowerScan(
  { source, output }: ResolvedOf<"scan">,
  { worker }: Lowering,
): Task<Relation> {
  const paths = source.files.map(({ path }) => path);
  if (paths.some(isCopy)) yield* waitFor(worker.call("fetchFiles", paths));
  const storedRows = yield* readerOf(source, worker);
  const origins = [...originsOf(source), ...FILE_FACTS];
  const rows = leafRelation(output, (columns) => {
    const stored = columns.flatMap((column) => {
      const origin = origins[column.position];
      const isStored = typeof origin === "object" && origin.kind === "stored";
      return isStored ? { ...column, position: origin.position } : [];
    });
    if (stored.length === columns.length) return storedRows(stored);
    const attribute = { id: 0, name: "", type: INTEGER, nullable: false, metadata: {} };
    const number = { attribute, position: FILE_NUMBER, name: freshName("c") };
    const read = ({ name, position, attribute: { type } }: LeafColumn) => {
      const cell = valuesByFile(source, present(origins[position]), type);
      if (!cell) return raw(name);
      return sql`${printLiteral({ type: new ArrayType(type), cell })}[${raw(number.name)} + 1]`;
    };
    return selectColumns(columns, read, storedRows([...stored, number]));
  });
  return source.format === "parquet" ? { ...rows, table: "parquet" } : rows;
}

/** The value of a column in each file, if it has one for a whole file. */
export function valuesByFile(
  { files, timeZone }: Source,
  origin: Origin | Fact,
  type: DataType,
): Cell[] | undefined {
  if (origin === "url") return files.map(({ path }) => urlOf(path));
  if (origin === "start") return files.map(() => 0n);
  if (origin === "size") return files.map(({ size }) => BigInt(size));
  if (origin.kind === "stored") return undefined;
  return files.map(
    ({ partition }) => partitionCell(present(partition[origin.position]), type, timeZone) ?? null,
  );
}

/** DuckDB reads the files if it is sure to read the wanted columns as Spark does. */
function* readerOf(source: Source, worker: DuckDbWorker): Task<(columns: LeafColumn[]) => Sql> {
  switch (source.format) {
    case "parquet": {
      const runs = yield* waitFor(worker.call("parquetRuns", source));
      return (columns) => parquetRows(runs, columns, source.caseSensitive);
    }
    case "csv": {
      const plain = yield* waitFor(worker.call("provePlainCsv", source));
      return (columns) =>
        plain && columns.every(({ position }) => plain.trust[position] !== "nothing")
          ? plainCsvRows(source, plain, columns)
          : tokenizedRows(source, columns);
    }
    case "json": {
      const plain = yield* waitFor(worker.call("provePlainJson", source));
      return (columns) =>
        plain && columns.every(({ position }) => plain.isTrusted[position] !== false)
          ? plainJsonRows(source, plain, columns)
          : tokenizedRows(source, columns);
    }
    default:
      return (columns) => tokenizedRows(source, columns);
  }
}

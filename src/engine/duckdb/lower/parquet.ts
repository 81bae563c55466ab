import { sparkError } from "../../../errors/conditions.ts";
import type { ParquetRun } from "../../../io/parquet/schema.ts";
import { FILE_NUMBER } from "../../../plan/source.ts";
import { type DataType, StructType } from "../../../types/data-type.ts";
import { isNumeric } from "../../../types/standard-types.ts";
import { call, choose, freshName, join, NULL, raw, type Sql, sql } from "../sql/fragment.ts";
import { mapped } from "../sql/lists.ts";
import { stored, structOf } from "../sql/values.ts";
import { fileNumber, printFiles, selectColumns } from "./files.ts";
import type { LeafColumn } from "./leaves.ts";
import { convertAtom, isReadable, type Reading } from "./parquet-values.ts";

/** The rows of Parquet files, whose columns and fields are found by name. One not found is null. */
export function parquetRows(
  runs: readonly ParquetRun[],
  columns: readonly LeafColumn[],
  caseSensitive: boolean,
): Sql {
  if (runs.length === 0) {
    return selectColumns(columns, ({ attribute }) => stored(NULL, attribute.type), sql`range(0)`);
  }
  const selects = runs.map((run) => {
    const schema = StructType.fromJson(run.stored);
    const names = join(schema.fields.map((_, position) => sql`p${position}`));
    // Without `can_have_nan`, DuckDB skips row groups by bounds that leave NaN out.
    const reader = sql`read_parquet(${printFiles(run.files)}, can_have_nan = true) AS ${raw(freshName("t"))}(${names})`;
    const read = ({ position, attribute: { name, type } }: LeafColumn) =>
      position === FILE_NUMBER
        ? fileNumber(run.firstNumber)
        : readField(
            (position) => sql`p${position}`,
            schema,
            { name, dataType: type },
            { run, column: name, caseSensitive },
          );
    return selectColumns(columns, read, reader);
  });
  return sql`(${join(selects, " UNION ALL ")})`;
}

function readField(
  fieldAt: (position: number) => Sql,
  parent: StructType,
  wanted: { name: string; dataType: DataType },
  reading: Reading,
): Sql {
  const keyOf = (name: string) => (reading.caseSensitive ? name : name.toLowerCase());
  const [found, twin] = parent.fields.filter(({ name }) => keyOf(name) === keyOf(wanted.name));
  if (!found) return stored(NULL, wanted.dataType);
  if (!twin)
    return convert(fieldAt(parent.fields.indexOf(found)), found.dataType, wanted.dataType, reading);
  throw sparkError(
    "FAILED_READ_FILE.NO_HINT",
    `The file ${reading.run.files[0]} has both \`${found.name}\` and \`${twin.name}\`. ` +
      "Set spark.sql.caseSensitive to tell them apart.",
  );
}

function convert(value: Sql, from: DataType, to: DataType, reading: Reading): Sql {
  const member = (struct: Sql, position: number) =>
    sql`struct_extract_at(${struct}, ${position + 1})`;
  if (to.kind === "vector" || to.kind === "matrix")
    return convert(value, from, to.sqlType(), reading);
  if (from.kind === "struct" && to.kind === "struct") {
    const fields = to.fields.map((field) =>
      readField((position) => member(value, position), from, field, reading),
    );
    return choose([[sql`${value} IS NOT NULL`, structOf(fields)]]);
  }
  if (from.kind === "array" && to.kind === "array") {
    // The long lists inside vectors need no pass over their elements.
    if (isNumeric(from.elementType) && isReadable(from.elementType, to.elementType))
      return stored(value, to);
    return mapped(value, (element) => convert(element, from.elementType, to.elementType, reading));
  }
  if (from.kind === "map" && to.kind === "map") {
    const entries = mapped(call("map_entries", value), (entry) =>
      structOf([
        convert(member(entry, 0), from.keyType, to.keyType, reading),
        convert(member(entry, 1), from.valueType, to.valueType, reading),
      ]),
    );
    return call("map_from_entries", entries);
  }
  return convertAtom(value, from, to, reading);
}

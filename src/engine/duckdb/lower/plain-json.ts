import { present } from "../../../errors/conditions.ts";
import type { PlainJson } from "../../../io/json/survey.ts";
import { FILE_NUMBER, type Source } from "../../../plan/source.ts";
import { type DataType, StructType } from "../../../types/data-type.ts";
import { call, choose, freshName, join, raw, type Sql, sql } from "../sql/fragment.ts";
import { mapped } from "../sql/lists.ts";
import { printText, printType, structOf } from "../sql/values.ts";
import { fileNumber, printFiles, selectColumns } from "./files.ts";
import type { LeafColumn } from "./leaves.ts";

/** The rows of plain files from DuckDB's reader, which is told everything and guesses nothing. */
export function plainJsonRows(
  { files, schema }: Source,
  { isArray }: PlainJson,
  columns: readonly LeafColumn[],
): Sql {
  const { fields } = StructType.fromJson(schema);
  const stored = columns.filter(({ position }) => position !== FILE_NUMBER);
  const types = stored.map(({ position }) => {
    const { name, dataType } = present(fields[position]);
    return sql`${printText(name)}: ${printText(typeWithKeys(dataType))}`;
  });
  const reader = call(
    "read_json",
    printFiles(files.map(({ path }) => path)),
    sql`format = ${printText(isArray ? "array" : "newline_delimited")}`,
    sql`records = true, compression = 'uncompressed'`,
    // The reader needs a column, and this type takes any value.
    sql`columns = {${types.length > 0 ? join(types) : sql`filler: 'JSON'`}}`,
  );
  const names = stored.length > 0 ? join(stored.map(({ position }) => sql`p${position}`)) : sql`p`;
  const read = ({ position, attribute }: LeafColumn) =>
    position === FILE_NUMBER ? fileNumber(0) : withoutKeys(sql`p${position}`, attribute.type);
  return selectColumns(columns, read, sql`${reader} AS ${raw(freshName("t"))}(${names})`);
}

/** The name of a DuckDB type whose fields are called as the keys of JSON are. */
function typeWithKeys(type: DataType): string {
  if (type.kind === "array") return `${typeWithKeys(type.elementType)}[]`;
  if (type.kind !== "struct") return printType(type).text;
  const fields = type.fields.map(
    ({ name, dataType }) => `"${name.replaceAll('"', '""')}" ${typeWithKeys(dataType)}`,
  );
  return `STRUCT(${fields.join(", ")})`;
}

/** A value of such a type, with its fields called as the engine's are. */
function withoutKeys(value: Sql, type: DataType): Sql {
  if (typeWithKeys(type) === printType(type).text) return value;
  if (type.kind === "array")
    return mapped(value, (element) => withoutKeys(element, type.elementType));
  const fields = (type.kind === "struct" ? type.fields : []).map(({ dataType }, at) =>
    withoutKeys(sql`struct_extract_at(${value}, ${at + 1})`, dataType),
  );
  return choose([[sql`${value} IS NOT NULL`, structOf(fields)]]);
}

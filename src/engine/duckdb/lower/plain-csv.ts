import { present } from "../../../errors/conditions.ts";
import type { PlainCsv } from "../../../io/csv/plain.ts";
import { FILE_NUMBER, type Source } from "../../../plan/source.ts";
import { STRING } from "../../../types/standard-types.ts";
import { call, FALSE, join, raw, type Sql, sql, TRUE, typed } from "../sql/fragment.ts";
import { hostCall } from "../sql/host.ts";
import { printText, printType } from "../sql/values.ts";
import { fileNumber, printFiles, selectColumns } from "./files.ts";
import type { LeafColumn } from "./leaves.ts";

/** The rows of plain files from DuckDB's reader, which is told everything and guesses nothing. */
export function plainCsvRows(
  { files, options, timeZone, detects }: Source,
  { dialect, trust }: PlainCsv,
  columns: readonly LeafColumn[],
): Sql {
  const types = trust.map(() => printType(STRING));
  for (const { position, attribute } of columns) {
    if (trust[position] === "values") types[position] = printType(attribute.type);
  }
  const reader = call(
    "read_csv",
    printFiles(files.map(({ path }) => path)),
    sql`auto_detect = false, compression = 'none'`,
    sql`columns = {${join(types.map((type, position) => sql`p${position}: '${type}'`))}}`,
    sql`header = ${dialect.header ? TRUE : FALSE}, delim = ${printText(dialect.separator)}`,
    // Under any other escape, a plain file has no quote inside quotes.
    sql`quote = ${printText(dialect.quote)}, escape = ${printText(dialect.quote)}`,
    sql`nullstr = [${join([...new Set(["", dialect.nullValue])].map(printText))}]`,
  );
  const read = ({ position, attribute }: LeafColumn): Sql => {
    if (position === FILE_NUMBER) return fileNumber(0);
    const field = raw(`p${position}`);
    if (trust[position] === "values") return field;
    const config = {
      options,
      timeZone,
      detects,
      file: present(files[0]),
      isAlone: files.length === 1,
      column: attribute.name,
    };
    return hostCall("csvValue", config, [typed(field, STRING)], attribute.type);
  };
  return selectColumns(columns, read, reader);
}

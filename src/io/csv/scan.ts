import { nameKey } from "../../plan/names.ts";
import type { Cell } from "../../types/cell.ts";
import { StructType } from "../../types/data-type.ts";
import { contentFailure, excerpt } from "../failures.ts";
import type { Scanner } from "../format.ts";
import { notify } from "../notices.ts";
import { checkMoreThanCorruptColumn, type Judge, Misfits } from "../parse-mode.ts";
import { converterOf } from "./converters.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { csvOptionsFor, csvOptionsOf, type Dialect } from "./options.ts";
import { type CsvRecord, recordsOf } from "./records.ts";

export const scanCsv: Scanner = (source, columns) => {
  const options = csvOptionsOf(source);
  const schema = StructType.fromJson(source.schema);
  checkMoreThanCorruptColumn(
    columns.flatMap((at) => schema.fields[at] ?? []),
    options,
  );
  const misfits = new Misfits(source, options);
  return function* (file) {
    const layout = layoutOf(schema, csvOptionsFor(source, file), columns, file.habits?.placement);
    const { dialect, enforceSchema } = layout.options;
    const rowOf = rowReader(file.path, layout, misfits);
    let isAtHeader = dialect.header;
    for (const records of recordsOf(file.path, dialect)) {
      const header = isAtHeader ? records.shift() : undefined;
      if (header && !enforceSchema) checkHeader(header, file.path, layout, source.caseSensitive);
      isAtHeader = false;
      if (file.habits && records.some((record) => isEmpty(record, dialect)))
        notifyOfEmptyRows(file.path);
      yield records.map(rowOf).filter((row) => row !== undefined);
    }
  };
};

function isEmpty({ text, fields }: CsvRecord, { separator }: Dialect): boolean {
  return fields.length > 1 && text.length === (fields.length - 1) * separator.length;
}

export function notifyOfEmptyRows(file: string): void {
  notify(`${file}: rows of empty cells are kept, as in Spark. dropna("all") takes them out.`);
}

/** Converts a record, or gives `undefined` for one that the mode drops. */
export function rowReader(
  file: string,
  layout: Layout,
  judge: Judge,
): (record: CsvRecord) => Cell[] | undefined {
  const { wanted, width, isPruned, options } = layout;
  const { notation, dialect } = options;
  const columns = wanted.map(({ field, position }) => ({
    position,
    convert: converterOf(field, notation),
  }));
  const corruptAt = wanted.findIndex(({ position }) => position === undefined);
  return ({ text, fields }) => {
    let isMalformed = !isPruned && fields.length !== width;
    const row = columns.map(({ position, convert }): Cell => {
      const field = position === undefined ? undefined : fields[position];
      if (field === undefined || field === dialect.nullValue) return null;
      const cell = convert(field);
      isMalformed ||= cell === undefined;
      return cell ?? null;
    });
    if (!isMalformed) return row;
    if (corruptAt >= 0) row[corruptAt] = text;
    return judge.keeps(file, text) ? row : undefined;
  };
}

export function checkHeader(
  header: CsvRecord,
  file: string,
  layout: Layout,
  caseSensitive: boolean,
): void {
  const keyOf = (name = "") => nameKey(name, { caseSensitive });
  const { wanted, stored, isPruned } = layout;
  const differs = (isPruned ? wanted : stored).some(
    ({ field, position }) =>
      position !== undefined && keyOf(header.fields[position]) !== keyOf(field.name),
  );
  if (!differs && (isPruned || header.fields.length === stored.length)) return;
  const names = stored.map(({ field }) => field.name).join(", ");
  throw contentFailure(
    file,
    `Its header is ${excerpt(header.text)}, and the schema has ${names}. ` +
      "With enforceSchema: true the schema is applied by position.",
  );
}

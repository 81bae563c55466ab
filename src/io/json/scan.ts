import { present } from "../../errors/conditions.ts";
import type { Cell } from "../../types/cell.ts";
import { type StructField, StructType } from "../../types/data-type.ts";
import { JsonMembers, type JsonValue } from "../../types/json/value.ts";
import { type Scanner, settingsFor } from "../format.ts";
import { checkMoreThanCorruptColumn, type Judge, Misfits } from "../parse-mode.ts";
import { jsonConverter, type Verdict } from "./converters.ts";
import { type JsonOptions, jsonFileOptionsOf } from "./options.ts";
import { visitRecords } from "./records.ts";

/** Only the columns in use are read, so only they can make a record malformed. */
export const scanJson: Scanner = (source, columns) => {
  const options = jsonFileOptionsOf(source);
  const { fields } = StructType.fromJson(source.schema);
  const wanted = columns.map((position) => present(fields[position], "A column of the file"));
  checkMoreThanCorruptColumn(wanted, options);
  const rowsOf = jsonRowReader(wanted, options, new Misfits(source, options));
  // Under an encoding that the user names, Spark writes a part of a record anew.
  const keepsSources = options.encoding === undefined;
  return function* (file) {
    const rows: Cell[][] = [];
    const fileOptions = jsonFileOptionsOf(settingsFor(source, file));
    const runs = visitRecords(file, fileOptions, (text, value, parser) => {
      for (const row of rowsOf(file.path, text, value, keepsSources ? parser : undefined))
        rows.push(row);
    });
    for (const _ of runs) yield rows.splice(0);
  };
};

/** An array of objects is that many rows. Anything else but an object is a malformed row of nulls. */
export function jsonRowReader(fields: readonly StructField[], options: JsonOptions, judge: Judge) {
  const corruptAt = fields.findIndex(({ name }) => name === options.corruptColumn);
  const stored = new StructType(fields.filter((_, at) => at !== corruptAt));
  const convert = jsonConverter(stored, options);
  return (
    place: string,
    text: string,
    value: JsonValue | undefined,
    sources: Verdict["sources"],
  ): Cell[][] => {
    const objects = Array.isArray(value) ? value : [value];
    const areObjects = objects.every((object) => object instanceof JsonMembers);
    const verdict = { isMalformed: !areObjects, sources };
    const rows = areObjects
      ? objects.map((object) => convert(object, verdict) as Cell[])
      : [stored.fields.map((): Cell => null)];
    if (verdict.isMalformed && !judge.keeps(place, text)) return [];
    if (corruptAt >= 0)
      for (const row of rows) row.splice(corruptAt, 0, verdict.isMalformed ? text : null);
    return rows;
  };
}

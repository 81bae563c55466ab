import { present } from "../../errors/conditions.ts";
import type { Cell } from "../../types/cell.ts";
import { StructType } from "../../types/data-type.ts";
import { JsonMembers, type JsonValue } from "../../types/json/value.ts";
import { type Scanner, settingsFor } from "../format.ts";
import { checkMoreThanCorruptColumn, Misfits } from "../parse-mode.ts";
import { jsonConverter, type Verdict } from "./converters.ts";
import { jsonFileOptionsOf } from "./options.ts";
import { visitRecords } from "./records.ts";

/** Only the columns in use are read, so only they can make a record malformed. */
export const scanJson: Scanner = (source, columns) => {
  const options = jsonFileOptionsOf(source);
  const { fields } = StructType.fromJson(source.schema);
  const wanted = columns.map((position) => present(fields[position], "A column of the file"));
  checkMoreThanCorruptColumn(wanted, options);
  const corruptAt = wanted.findIndex(({ name }) => name === options.corruptColumn);
  const stored = new StructType(wanted.filter((_, at) => at !== corruptAt));
  const convert = jsonConverter(stored, options);
  // Under an encoding that the user names, Spark writes a part of a record anew.
  const keepsSources = options.encoding === undefined;
  const misfits = new Misfits(source, options);

  /** An array of objects is that many rows. Anything else but an object is one row of nulls. */
  function rowsIn(value: JsonValue | undefined, verdict: Verdict): Cell[][] {
    const objects = Array.isArray(value) ? value : [value];
    if (objects.every((object) => object instanceof JsonMembers))
      return objects.map((object) => convert(object, verdict) as Cell[]);
    verdict.isMalformed = true;
    return [stored.fields.map(() => null)];
  }

  return function* (file) {
    const rows: Cell[][] = [];
    const fileOptions = jsonFileOptionsOf(settingsFor(source, file));
    const runs = visitRecords(file, fileOptions, (text, value, parser) => {
      const verdict = { isMalformed: false, sources: keepsSources ? parser : undefined };
      const found = rowsIn(value, verdict);
      if (verdict.isMalformed && !misfits.keeps(file.path, text)) return;
      for (const row of found) {
        if (corruptAt >= 0) row.splice(corruptAt, 0, verdict.isMalformed ? text : null);
        rows.push(row);
      }
    });
    for (const _ of runs) yield rows.splice(0);
  };
};

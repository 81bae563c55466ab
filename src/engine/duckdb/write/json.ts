import { jsonOptionsOf } from "../../../io/json/options.ts";
import { jsonWriter } from "../../../io/json/writer.ts";
import type { StructType } from "../../../types/data-type.ts";
import { STRING } from "../../../types/standard-types.ts";
import type { Settings } from "../host/text/records.ts";
import { call, type Operand, type Sql, sql, typed } from "../sql/fragment.ts";
import { hostCall } from "../sql/host.ts";
import { printText, stored, structOf } from "../sql/values.ts";
import { orExact, quickMoment, quickNumber } from "./scalars.ts";

/** A row as a JSON object. `jsonWriter` defines it, and SQL prints the ordinary values. */
export function jsonLine(values: readonly Operand[], schema: StructType, settings: Settings): Sql {
  const options = jsonOptionsOf(settings);
  const exact = (value: Operand) => hostCall("toJson", settings, [value], STRING);
  // A type that cannot be written is refused now, even if there are no rows.
  jsonWriter(schema, options);
  if (options.pretty || options.sortKeys || options.escapesNonAscii)
    return exact(typed(structOf(values), schema));
  const writeName = jsonWriter(STRING, options);
  const members = values.map((value, at) => {
    const text = value.type.kind === "string" ? value : quickMoment(value, options.notation);
    const quick = text ? stored(call("to_json", text), STRING) : quickNumber(value);
    const json = orExact(value, quick, exact(value));
    const name = printText(`${writeName(schema.get(at).name)}:`);
    // A member that is null drops out of `concat_ws`.
    return sql`${name} || ${options.ignoreNullFields ? json : sql`coalesce(${json}, 'null')`}`;
  });
  return sql`concat('{', ${call("concat_ws", sql`','`, ...members)}, '}')`;
}

import { optionsIn } from "../../../../functions/families/text/documents.ts";
import { sql } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { hosted } from "../hosted.ts";
import type { GeneratorTranslation, ScalarTranslation } from "../translation.ts";

type WithOptions = `${"from" | "to" | "schemaOf"}${"Json" | "Csv"}`;

/** Only the first argument varies by row. The options are the one at `position`. */
function withOptions(name: WithOptions, position: number): ScalarTranslation {
  return ({ args, semantics: { timeZone }, type }, input) =>
    hostCall(name, { options: optionsIn(args[position]), timeZone }, [input], type);
}

const xpath = hosted("xpath");

/** JSON, CSV and XML in a column. */
export const DOCUMENTS = {
  $from_json: withOptions("fromJson", 2),
  to_json: withOptions("toJson", 1),
  schema_of_json: withOptions("schemaOfJson", 1),
  get_json_object: hosted("getJsonObject"),
  json_array_length: hosted("jsonArrayLength"),
  json_object_keys: hosted("jsonObjectKeys"),
  from_csv: withOptions("fromCsv", 2),
  to_csv: withOptions("toCsv", 1),
  schema_of_csv: withOptions("schemaOfCsv", 1),
  xpath,
  xpath_boolean: xpath,
  xpath_short: xpath,
  xpath_int: xpath,
  xpath_long: xpath,
  xpath_float: xpath,
  xpath_double: xpath,
  xpath_string: xpath,
} satisfies Record<string, ScalarTranslation>;

export const DOCUMENT_GENERATOR = {
  json_tuple: ({ type }, ...args) => sql`[${hostCall("jsonTuple", null, args, type)}]`,
} satisfies Record<string, GeneratorTranslation>;

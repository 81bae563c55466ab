import * as T from "../../../../types/standard-types.ts";
import type { Casing } from "../../host/text/string.ts";
import { call, type Operand, type Sql, sql } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { onlyIf, quickOrExact } from "../../sql/templates.ts";

export function isAscii(text: Sql): Sql {
  return sql`strlen(${text}) = length(${text})`;
}

/** DuckDB maps one character to one, which agrees with Spark on ASCII. */
export function recased(casing: Casing, value: Operand): Sql {
  return quickOrExact(
    value,
    (text) => onlyIf(isAscii(text), casing === "initcap" ? capitalised(text) : call(casing, text)),
    (text) => hostCall("changeCase", casing, [text], T.STRING),
  );
}

function capitalised(text: Sql): Sql {
  const words = sql`string_split(lower(${text}), ' ')`;
  return sql`array_to_string(list_transform(${words}, lambda word: upper(word[1]) || word[2:]), ' ')`;
}

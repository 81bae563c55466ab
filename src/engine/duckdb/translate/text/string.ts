import { knownCell } from "../../../../functions/constants.ts";
import type { Call } from "../../../../plan/typed.ts";
import { isPlainPattern } from "../../../../types/regex/pattern.ts";
import * as T from "../../../../types/standard-types.ts";
import type { RegexOperation } from "../../host/text/string.ts";
import { failure } from "../../sql/failure.ts";
import {
  bind,
  choose,
  call as duckCall,
  join,
  type Operand,
  type Sql,
  sql,
  typed,
} from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { bindBoth, onlyIf, quickOrExact } from "../../sql/templates.ts";
import { printText, stored } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";

/** Patterns of LIKE in which each backslash stands before `_`, `%` or another backslash. */
const WELL_ESCAPED = String.raw`([^\\]|\\[\\_%])*`;

/** DuckDB maps one character to one, which agrees with Spark on ASCII. */
function recased(target: "upper" | "lower", value: Operand): Sql {
  return quickOrExact(
    value,
    (text) => onlyIf(sql`strlen(${text}) = length(${text})`, duckCall(target, text)),
    (text) => hostCall("changeCase", target, [text], T.STRING),
  );
}

function lengthOf(value: Operand): Sql {
  return duckCall(value.type.kind === "binary" ? "octet_length" : "length", value);
}

function trimming(name: string): ScalarTranslation {
  return (_, first, ...[text]) =>
    text ? duckCall(name, text, first) : duckCall(name, first, printText(" "));
}

function substring(_: Call, value: Operand, position: Operand, count: Operand): Sql {
  return bind(value, (text) =>
    bindBoth(position, count, (at, length) => {
      const start = choose(
        [
          [sql`${at} > 0`, sql`${at} - 1`],
          [sql`${at} < 0`, sql`${lengthOf(text)} + ${at}`],
        ],
        at,
      );
      const [from, to] = [stored(start, T.LONG), sql`${stored(start, T.LONG)} + ${length}`];
      const slice = sql`array_slice(${text}, greatest(${from}, 0) + 1, greatest(${to}, 0))`;
      return onlyIf(sql`${at} IS NOT NULL AND ${length} IS NOT NULL`, slice);
    }),
  );
}

function concatWithSeparator(_: Call, separator: Operand, ...parts: Operand[]): Sql {
  const isList = ({ type }: Operand) => type.kind === "array";
  return bind(separator, (gap) => {
    // An array with nothing but nulls in it is left out, like a null.
    const joined = (list: Sql) =>
      sql`list_reduce(nullif(list_filter(${list}, lambda part: part IS NOT NULL), []), lambda done, part: done || ${gap} || part)`;
    const texts = parts.map((part) => (isList(part) ? joined(part) : part));
    return sql`concat_ws(${gap}, ${join([...texts, stored(sql`NULL`, T.STRING)])})`;
  });
}

function knownPattern({ args: [, pattern] }: Call): string | undefined {
  const cell = pattern && knownCell(pattern);
  return typeof cell === "string" ? cell : undefined;
}

function like(call: Call, value: Sql, pattern: Operand): Sql {
  if (knownPattern(call)?.includes("\\") === false) return sql`(${value} LIKE ${pattern})`;
  const checked = bind(pattern, (form) => {
    const hasForm = (suffix: string) =>
      sql`regexp_full_match(${form}, ${printText(WELL_ESCAPED + suffix)})`;
    const error = (where: string) =>
      failure(
        `INVALID_FORMAT.ESC_${where}`,
        "In the pattern ",
        form,
        ", a backslash must stand before _, % or another backslash.",
      );
    return choose(
      [
        [hasForm("\\\\"), error("AT_THE_END")],
        [sql`NOT ${hasForm("")}`, error("IN_THE_MIDDLE")],
      ],
      form,
    );
  });
  return sql`(${value} LIKE ${checked} ESCAPE '\\')`;
}

function inHost(operation: RegexOperation, { type }: Call, args: readonly Operand[]): Sql {
  return hostCall("regex", operation, args, type);
}

function hasPlainPattern(call: Call): boolean {
  return isPlainPattern(knownPattern(call) ?? "");
}

export const STRING = {
  upper: (_, text) => recased("upper", text),
  lower: (_, text) => recased("lower", text),
  length: (_, value) => stored(lengthOf(value), T.INTEGER),
  trim: trimming("trim"),
  ltrim: trimming("ltrim"),
  rtrim: trimming("rtrim"),
  substring,
  concat_ws: concatWithSeparator,
  contains: "contains",
  startswith: "starts_with",
  endswith: "ends_with",
  like,
  ilike: (call, text, pattern) =>
    like(call, recased("lower", text), typed(recased("lower", pattern), T.STRING)),
  rlike: (call, text, pattern) =>
    hasPlainPattern(call)
      ? duckCall("contains", text, pattern)
      : inHost("rlike", call, [text, pattern]),
  split(call, text, pattern, limit) {
    const most = call.args[2] && knownCell(call.args[2]);
    return hasPlainPattern(call) && typeof most === "number" && most <= 0
      ? duckCall("string_split", text, pattern)
      : inHost("split", call, [text, pattern, limit]);
  },
  regexp_extract: (call, ...args) => inHost("regexp_extract", call, args),
  regexp_replace: (call, ...args) => inHost("regexp_replace", call, args),
} satisfies Record<string, ScalarTranslation>;

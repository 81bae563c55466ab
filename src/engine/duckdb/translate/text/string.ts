import { constantOf } from "../../../../functions/constants.ts";
import type { Call } from "../../../../plan/typed.ts";
import * as T from "../../../../types/standard-types.ts";
import { failure } from "../../sql/failure.ts";
import {
  bind,
  choose,
  call as duckCall,
  join,
  NULL,
  type Operand,
  type Sql,
  sql,
  typed,
} from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { bindBoth, onlyIf, widened } from "../../sql/templates.ts";
import { printText, stored } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";
import { recased } from "./casing.ts";

function lengthOf(value: Operand): Sql {
  return duckCall(value.type.kind === "binary" ? "octet_length" : "length", value);
}

function byteCount(value: Operand): Sql {
  return duckCall(value.type.kind === "binary" ? "octet_length" : "strlen", value);
}

/** DuckDB's `greatest` would turn a null into 0. */
function atLeastZero(count: Sql): Sql {
  return bind(count, (n) => choose([[sql`${n} < 0`, sql`0`]], n));
}

function trimming(name: string): ScalarTranslation {
  return (_, first, ...[text]) =>
    text ? duckCall(name, text, first) : duckCall(name, first, printText(" "));
}

function padding(side: "lpad" | "rpad"): ScalarTranslation {
  return ({ type }, value, count, filling) => {
    if (type.kind === "binary") return hostCall("padBytes", side, [value, count, filling], type);
    return bindBoth(value, filling, (text, pad) =>
      bind(atLeastZero(count), (length) =>
        choose(
          [[sql`${pad} = ''`, duckCall("left", text, length)]],
          duckCall(side, text, length, pad),
        ),
      ),
    );
  };
}

function substring(value: Operand, position: Sql, count: Sql): Sql {
  return bind(value, (text) =>
    bindBoth(typed(position, T.LONG), typed(count, T.LONG), (at, length) => {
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

function overlay(_: Call, value: Operand, patch: Operand, position: Operand, count: Operand): Sql {
  return bindBoth(value, patch, (text, inserted) =>
    bindBoth(position, count, (at, length) => {
      const covered = choose([[sql`${length} < 0`, lengthOf(inserted)]], length);
      const head = substring(text, sql`1`, sql`(${widened(at)} - 1)`);
      const tail = substring(text, sql`(${widened(at)} + ${covered})`, sql`${2 ** 32}`);
      return sql`(${head} || ${inserted} || ${tail})`;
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
    return sql`concat_ws(${gap}, ${join([...texts, stored(NULL, T.STRING)])})`;
  });
}

function elt({ semantics }: Call, position: Operand, ...choices: Operand[]): Sql {
  return bind(position, (n) => {
    const advice = `, and \`elt\` has the choices 1 to ${choices.length}.`;
    const error = failure("INVALID_ARRAY_INDEX", "The index is ", n, advice);
    const picks = choices.map((choice, at) => [sql`${n} = ${at + 1}`, choice] as const);
    return choose(semantics.ansi ? [...picks, [sql`${n} IS NOT NULL`, error]] : picks);
  });
}

export const STRING = {
  upper: (_, text) => recased("upper", text),
  lower: (_, text) => recased("lower", text),
  initcap: (_, text) => recased("initcap", text),
  length: (_, value) => stored(lengthOf(value), T.INTEGER),
  octet_length: (_, value) => stored(byteCount(value), T.INTEGER),
  bit_length: (_, value) => stored(sql`8 * ${byteCount(value)}`, T.INTEGER),
  ascii: "ascii",
  chr: (_, code) =>
    bind(code, (n) => choose([[sql`${n} < 0`, sql`''`]], sql`chr(CAST(${n} & 255 AS INTEGER))`)),
  trim: trimming("trim"),
  ltrim: trimming("ltrim"),
  rtrim: trimming("rtrim"),
  lpad: padding("lpad"),
  rpad: padding("rpad"),
  substring: (_, value, position, count) => substring(value, position, count),
  right: (_, text, count) => duckCall("right", text, atLeastZero(count)),
  overlay,
  replace: "replace",
  translate: "translate",
  repeat: "repeat",
  concat_ws: concatWithSeparator,
  elt,
  mask({ args, type }, text) {
    const signs = args.slice(1).map((sign) => constantOf(sign)?.toString() ?? null);
    return hostCall("mask", signs, [text], type);
  },
  quote: (_, text) => sql`('''' || replace(${text}, '''', '\\''') || '''')`,
} satisfies Record<string, ScalarTranslation>;

import { PySparkException } from "../../../errors/exceptions.ts";
import { isUpCast } from "../../../functions/cast-legality.ts";
import { knownCell } from "../../../functions/constants.ts";
import type { Cast } from "../../../plan/typed.ts";
import type { Conversion } from "../../../types/cast/conversion.ts";
import { narrowsAsDouble } from "../../../types/cast/number.ts";
import type { DataType } from "../../../types/data-type.ts";
import { bitsOf } from "../../../types/exact.ts";
import * as T from "../../../types/standard-types.ts";
import { type Operand, type Sql, sql, typed } from "../sql/fragment.ts";
import { hostCall } from "../sql/host.ts";
import { mapped } from "../sql/lists.ts";
import {
  isClearOfHalf,
  onlyIf,
  quickOrExact,
  tryStored,
  widened,
  wrapped,
} from "../sql/templates.ts";
import { printLiteral, printText, stored } from "../sql/values.ts";
import { fromLocal, isOrdinary, isWithin, localOf } from "./temporal/moments.ts";

const DATE = String.raw`\d{4}-\d\d-\d\d`;
const DATE_TIME = String.raw`${DATE}[ T]([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,6})?`;

/** Text that DuckDB reads as Spark does, or not at all. */
const PLAIN_TEXT: { [Kind in DataType["kind"]]?: string } = {
  byte: String.raw`-?\d+`,
  short: String.raw`-?\d+`,
  integer: String.raw`-?\d+`,
  long: String.raw`-?\d+`,
  double: String.raw`-?\d+(\.\d+)?`,
  timestamp: DATE_TIME,
  timestamp_ntz: DATE_TIME,
};

/** A double holds any integer of this many digits exactly. */
const DOUBLE_DIGITS = 15;

/**
 * `cellCaster` defines every cast. SQL takes its place where it agrees: for a whole pair of types,
 * or for the ordinary values of a pair, with the host left to settle the others.
 */
export function translateCast(cast: Cast, operand: Operand): Sql {
  return folded(cast) ?? convert(operand, cast.type, cast);
}

/** A cast of a constant, unless it fails: then the error is for the rows that reach it. */
function folded(cast: Cast): Sql | undefined {
  try {
    const cell = knownCell(cast);
    return cell === undefined ? undefined : printLiteral({ type: cast.type, cell });
  } catch (error) {
    if (error instanceof PySparkException) return undefined;
    throw error;
  }
}

function convert(value: Operand, to: DataType, cast: Cast): Sql {
  const { mode, timeZone } = cast;
  const inHost = (x: Operand) => hostCall("cast", { mode, timeZone }, [x], to);
  const quick = ordinaryCast({ from: value.type, to, mode, timeZone });
  return wholeCast(value, to, cast) ?? (quick ? quickOrExact(value, quick, inHost) : inHost(value));
}

function wholeCast(value: Operand, to: DataType, cast: Cast): Sql | undefined {
  const from = value.type;
  if (T.isSameShape(from, to)) return value;
  if (from.kind === "void") {
    // A null that may fail comes from `raise_error`, which must still be reached.
    const nothing = printLiteral({ type: to, cell: null });
    return value.canFail ? sql`CASE WHEN ${value} IS NULL THEN ${nothing} END` : nothing;
  }
  if (from.kind === "array" && to.kind === "array") {
    const each = (item: Sql) => convert(typed(item, from.elementType), to.elementType, cast);
    return stored(mapped(value, each), to);
  }
  if (from.kind === "boolean" && (T.isIntegral(to) || T.isFloating(to) || to.kind === "string")) {
    return stored(value, to);
  }
  if (!T.isNumeric(from)) return undefined;
  if (to.kind === "boolean") return sql`(${value} <> 0)`;
  if (from.kind === "decimal" && to.kind === "double") {
    // DuckDB rounds twice on the way from a long decimal, and once on the way from its text.
    return stored(from.precision > DOUBLE_DIGITS ? stored(value, T.STRING) : value, to);
  }
  if (T.isIntegral(from) && to.kind === "string") return stored(value, to);
  if (T.isNumeric(to) && isUpCast(from, to)) return stored(value, to);
  const narrows = T.isIntegral(from) && T.isIntegral(to) && bitsOf(to) < bitsOf(from);
  return narrows && cast.mode === "legacy" ? wrapped(widened(value), to) : undefined;
}

/** SQL that gives Spark's answer, or null where it cannot be sure. */
function ordinaryCast(conversion: Conversion): ((x: Operand) => Sql) | undefined {
  const { from, to, timeZone } = conversion;
  const direct = (x: Sql) => tryStored(x, to);
  if (from.kind === "string" && to.kind === "date") {
    const form = printText(`${DATE}([ T].*)?`);
    return (x) => onlyIf(sql`regexp_full_match(${x}, ${form})`, direct(sql`left(${x}, 10)`));
  }
  const form = from.kind === "string" && PLAIN_TEXT[to.kind];
  if (form) {
    return (x) =>
      fromLocal(onlyIf(sql`regexp_full_match(${x}, ${printText(form)})`, direct(x)), to, timeZone);
  }
  if (T.isDatetime(from) && (T.isDatetime(to) || to.kind === "string")) {
    return (x) => onlyIf(isOrdinary(x), fromLocal(direct(localOf(x, timeZone)), to, timeZone));
  }
  if (from.kind === "timestamp" && to.kind === "long") {
    return (x) => onlyIf(sql`epoch_us(${x}) >= 0`, sql`epoch_us(${x}) // 1000000`);
  }
  if (T.isIntegral(from) && to.kind === "timestamp") {
    return (x) => onlyIf(isWithin(x, 1e12), sql`make_timestamp(${stored(x, T.LONG)} * 1000000)`);
  }
  if (from.kind === "double" && to.kind === "float") return direct;
  if (from.kind === "double" && to.kind === "string") {
    // In this range neither writes an exponent.
    return (x) => onlyIf(sql`abs(${x}) >= 1e-3 AND abs(${x}) < 1e7`, direct(x));
  }
  if (from.kind === "double" && to.kind === "decimal") {
    return (x) => onlyIf(isClearOfHalf(sql`(${x} * 1e${to.scale})`), direct(x));
  }
  if (T.isIntegral(from) && T.isNumeric(to)) return direct;
  if (narrowsAsDouble(conversion)) {
    return (x) => direct(sql`trunc(${stored(stored(x, T.STRING), T.DOUBLE)})`);
  }
  if (T.isNumeric(from) && T.isIntegral(to)) return (x) => direct(sql`trunc(${x})`);
  if (from.kind === "decimal" && to.kind === "decimal") {
    return to.scale >= from.scale ? direct : undefined;
  }
  return undefined;
}

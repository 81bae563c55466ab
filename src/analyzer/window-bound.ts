import { notImplemented, sparkError } from "../errors/conditions.ts";
import { canCast } from "../functions/cast-legality.ts";
import { isFoldable, literal } from "../functions/constants.ts";
import type { Offset } from "../plan/expression.ts";
import type { Bound, Literal, Semantics } from "../plan/typed.ts";
import { MICROS_PER_DAY } from "../types/calendar.ts";
import { cellCaster } from "../types/cast/cell.ts";
import type { DataType } from "../types/data-type.ts";
import * as T from "../types/standard-types.ts";
import type { Resolver, Scope } from "./scope.ts";

/** A bound of SQL text, with its value computed. */
export interface Spelt {
  readonly value: Literal;
  readonly isPreceding: boolean;
}

export type WrittenBound = number | Spelt;

export function resolveBound(
  bound: number | Offset,
  scope: Scope,
  resolver: Resolver,
): WrittenBound {
  if (typeof bound === "number") return bound;
  const value = resolver.resolveExpression(bound.value, scope);
  if (!isFoldable(value)) {
    const message = `The bound of a frame should be a constant, not "${value.text}".`;
    throw sparkError("INVALID_SQL_SYNTAX.INVALID_WINDOW_FRAME_BOUND", message);
  }
  const computed = literal({ type: value.type, cell: scope.context.evaluate(value) });
  return { ...bound, value: { ...computed, text: value.text } };
}

/** The offset from the current row that a bound states, if any. The API's are bigints. */
export function offsetOf(bound: WrittenBound): Spelt | undefined {
  if (typeof bound !== "number") return bound;
  if (bound === 0 || !Number.isFinite(bound)) return undefined;
  return { value: literal({ type: T.LONG, cell: BigInt(bound) }), isPreceding: false };
}

/** The type of an offset in a range over `key`. Spark casts it to that of a key that is no date. */
export function rangeTypeOf({ type }: Literal, key: DataType, { ansi }: Semantics): DataType {
  const isCast = !T.isDatetime(key) && canCast(type, key, ansi ? "ansi" : "legacy");
  return isCast ? key : type;
}

export function canMeasure(offset: DataType, key: DataType): boolean {
  if (!T.isDatetime(key)) return offset.kind === key.kind;
  if (key.kind !== "date") return T.isInterval(offset);
  const isDays = offset.kind === "daytimeinterval" && offset.endField === 0;
  return isDays || offset.kind === "integer" || offset.kind === "yearmonthinterval";
}

/** An offset of `type` over `key`, as a plain count where it is one. */
export function boundOf(
  { value, isPreceding }: Spelt,
  type: DataType,
  key: DataType,
  semantics: Semantics,
): Bound {
  // Without ANSI, an offset that does not fit the key's type turns to nonsense in Spark.
  const mode = semantics.ansi ? "ansi" : "try";
  const cell = cellCaster(value.type, type, { mode, timeZone: semantics.timeZone })(value.cell);
  if ((typeof cell !== "number" && typeof cell !== "bigint") || !Number.isFinite(Number(cell))) {
    const advice = "Cast the column that orders the window to a wider type.";
    throw notImplemented(`A bound of ${value.text} over a ${key.simpleString()}`, advice);
  }
  const isDays = key.kind === "date" && type.kind === "daytimeinterval";
  const count = Number(isDays ? BigInt(cell) / MICROS_PER_DAY : cell);
  const isCount = isDays || (T.isIntegral(type) && Number.isSafeInteger(count));
  if (isCount || count === 0) return (isPreceding ? -count : count) || 0;
  return {
    isPreceding: isPreceding === count > 0,
    distance: literal({ type, cell: count > 0 ? cell : -cell }),
  };
}

/** Where a bound lies, for comparing it with another of its type. */
export function placeOf(bound: Bound): number {
  return typeof bound === "number"
    ? bound
    : Number(bound.distance.cell) * (bound.isPreceding ? -1 : 1);
}

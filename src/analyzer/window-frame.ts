import { present, sparkError } from "../errors/conditions.ts";
import { constantOf } from "../functions/constants.ts";
import type { Frame } from "../plan/expression.ts";
import { type Bound, type Call, type Semantics, type SortKey, takesFrame } from "../plan/typed.ts";
import type { DataType } from "../types/data-type.ts";
import * as T from "../types/standard-types.ts";
import {
  boundOf,
  canMeasure,
  offsetOf,
  placeOf,
  rangeTypeOf,
  type Spelt,
  type WrittenBound,
} from "./window-bound.ts";

const UNBOUNDED = Number.POSITIVE_INFINITY;
const WHOLE: Frame = { unit: "rows", start: -UNBOUNDED, end: UNBOUNDED };
const SO_FAR: Frame = { unit: "range", start: -UNBOUNDED, end: 0 };
const DIRECTIONS: Readonly<Record<string, number>> = { lag: -1, lead: 1 };
const WHOLE_ONLY = ["median", "percentile_cont", "percentile_disc"];

/** A frame, and how it reads in a column's name. */
interface NamedFrame {
  readonly frame: Frame<Bound>;
  readonly text: string;
}

/** The frame that `call` runs over: the one given, once checked, or else Spark's default. */
export function resolveFrame(
  call: Call,
  orderBy: readonly SortKey[],
  given: Frame<WrittenBound> | undefined,
): NamedFrame {
  if (call.role === "window" && orderBy.length === 0) {
    const message = `"${call.text}" needs an ordered window: add .orderBy(...) to it.`;
    throw sparkError("WINDOW_FUNCTION_FRAME_NOT_ORDERED", message);
  }
  if (!takesFrame(call)) return ownFrame(call, given);
  const named = checked(given ?? (orderBy.length > 0 ? SO_FAR : WHOLE), orderBy, call.semantics);
  const isWholeOnly = WHOLE_ONLY.includes(call.callee) || (call.callee === "listagg" && call.order);
  if (isWholeOnly && (orderBy.length > 0 || named.text !== frameText(WHOLE))) {
    const message = `"${call.text}" takes a window without an order or a frame.`;
    throw sparkError("INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC", message);
  }
  return named;
}

/** Spark shows a preceding offset that it has to cast as a negative one. */
function frameText(
  { unit, start, end }: Frame<WrittenBound>,
  isCast = (_: Spelt) => false,
): string {
  const text = (bound: WrittenBound) => {
    const offset = offsetOf(bound);
    if (!offset)
      return bound === 0
        ? "CURRENT ROW"
        : `UNBOUNDED ${bound === UNBOUNDED ? "FOLLOWING" : "PRECEDING"}`;
    if (!offset.isPreceding) return `${offset.value.text} FOLLOWING`;
    return isCast(offset) ? `(- ${offset.value.text}) FOLLOWING` : `${offset.value.text} PRECEDING`;
  };
  return `${unit.toUpperCase()} BETWEEN ${text(start)} AND ${text(end)}`;
}

function ownFrame(call: Call, given: Frame<WrittenBound> | undefined): NamedFrame {
  const direction = DIRECTIONS[call.callee];
  const offset = direction && direction * Number(constantOf(present(call.args[1])));
  const unit = call.callee === "cume_dist" ? "range" : "rows";
  const frame: Frame = { unit, start: offset ?? -UNBOUNDED, end: offset ?? 0 };
  // That of `lag` or `lead` spells out its offset, even one of zero.
  const text = direction
    ? `ROWS BETWEEN ${offset} FOLLOWING AND ${offset} FOLLOWING`
    : frameText(frame);
  if (!given || frameText(given) === text) return { frame, text };
  const message = `"${call.text}" has a frame of its own. Give it a window without rowsBetween or rangeBetween.`;
  throw sparkError("WINDOW_FUNCTION_AND_FRAME_MISMATCH", message);
}

function checked(
  written: Frame<WrittenBound>,
  [key, secondKey]: readonly SortKey[],
  semantics: Semantics,
): NamedFrame {
  const { unit } = written;
  const refuse = (subCondition: string, reason: string) =>
    sparkError(`DATATYPE_MISMATCH.${subCondition}`, `The frame "${frameText(written)}" ${reason}.`);
  if (written.start === UNBOUNDED || written.end === -UNBOUNDED)
    throw refuse("SPECIFIED_WINDOW_FRAME_INVALID_BOUND", "ends before it starts");
  const bounds = [written.start, written.end];
  if (unit === "range" && !key && (written.start !== -UNBOUNDED || written.end !== UNBOUNDED))
    throw refuse("RANGE_FRAME_WITHOUT_ORDER", "needs an ordered window");
  const offsets = bounds.flatMap((bound) => offsetOf(bound) ?? []);
  if (unit === "range" && secondKey && offsets.length > 0)
    throw refuse("RANGE_FRAME_MULTI_ORDER", "needs a window ordered by one column");

  const scale = unit === "range" && key ? key.value.type : T.INTEGER;
  const typeOf = (offset: Spelt): DataType => {
    if (unit === "range") return rangeTypeOf(offset.value, scale, semantics);
    return bounds.includes(offset) ? offset.value.type : T.INTEGER;
  };
  const types = offsets.map(typeOf);
  if (
    types.some((type) =>
      unit === "rows" ? type.kind !== "integer" : !T.isNumeric(type) && !T.isInterval(type),
    )
  )
    throw refuse(
      "SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE",
      unit === "rows"
        ? "counts rows, so it takes ints"
        : "needs a window ordered by a number or a date",
    );
  if (new Set(types.map((type) => type.simpleString())).size > 1)
    throw refuse("SPECIFIED_WINDOW_FRAME_DIFF_TYPES", "has bounds of different types");
  if (!types.every((type) => canMeasure(type, scale)))
    throw refuse(
      "RANGE_FRAME_INVALID_TYPE",
      `does not fit a window ordered by a ${scale.simpleString()}`,
    );

  const [start = 0, end = 0] = bounds.map((bound) => {
    const offset = offsetOf(bound);
    return offset ? boundOf(offset, typeOf(offset), scale, semantics) : Number(bound);
  });
  if (offsets.length === 2 && placeOf(start) > placeOf(end))
    throw refuse("SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON", "ends before it starts");
  const text = frameText(written, (offset) => !T.isSameShape(typeOf(offset), offset.value.type));
  return { frame: { unit, start, end }, text };
}

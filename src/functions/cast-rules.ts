import { notImplemented, sparkError } from "../errors/conditions.ts";
import type { Cast, Semantics, Typed } from "../plan/typed.ts";
import { asNullable, type DataType } from "../types/data-type.ts";
import { specialMoment } from "../types/parse/special-moments.ts";
import { sqlTypeName } from "../types/schema-text.ts";
import { innerTypes, isNumeric, isSameShape } from "../types/standard-types.ts";
import { withoutLengths } from "../types/text-lengths.ts";
import { canCast, castMayGiveNull, isUpCast } from "./cast-legality.ts";
import { isAtomic } from "./coercion.ts";

/** `value` converted to `type` on Spark's own initiative. It reads as before in a column's name. */
export function coerce(value: Typed, type: DataType, semantics: Semantics): Typed {
  if (isSameShape(value.type, type)) return value;
  const mode = semantics.ansi ? "ansi" : "legacy";
  // Spark asks for a few casts that it cannot do, such as from a time to a date.
  const isRefused = isAtomic(value.type) && !canCast(value.type, type, mode);
  if (isRefused) throw refusal(value.type, type, mode, value.text);
  return castOf(value, type, mode, semantics);
}

/** A cast that the user wrote. */
export function explicitCast(
  value: Typed,
  written: DataType,
  isTry: boolean,
  semantics: Semantics,
): Cast {
  const type = withoutLengths(written);
  const mode = isTry ? "try" : semantics.ansi ? "ansi" : "legacy";
  const text = `${isTry ? "TRY_CAST" : "CAST"}(${value.text} AS ${sqlTypeName(type)})`;
  if (!canCast(value.type, type, mode)) throw refusal(value.type, type, mode, text);
  const cast = castOf(value, isTry ? asNullable(type) : type, mode, semantics);
  // Spark leaves a cast to a nested type out of a column's name.
  return ["array", "map", "struct"].includes(type.kind) ? cast : { ...cast, text };
}

function castOf(operand: Typed, type: DataType, mode: Cast["mode"], { timeZone }: Semantics): Cast {
  const from = operand.type;
  const mayGiveNull = mode === "try" ? !isUpCast(from, type) : castMayGiveNull(from, type);
  const nullable = operand.nullable || mayGiveNull;
  const word = operand.kind === "literal" && typeof operand.cell === "string" ? operand.cell : "";
  const cell = word ? specialMoment(word, type, timeZone) : undefined;
  const source = cell === undefined ? operand : { ...operand, type, cell };
  return { kind: "cast", operand: source, type, mode, timeZone, nullable, text: operand.text };
}

function refusal(from: DataType, to: DataType, mode: Cast["mode"], text: string): Error {
  const error = (subCondition: string, advice = "") =>
    sparkError(
      `DATATYPE_MISMATCH.${subCondition}`,
      `Cannot resolve "${text}": "${sqlTypeName(from)}" cannot be cast to "${sqlTypeName(to)}".${advice}`,
    );
  if (
    mode !== "legacy" &&
    [from, to].some(isNumeric) &&
    [from, to].some((t) => t.kind === "date")
  ) {
    return error("CAST_WITH_FUNC_SUGGESTION", " Go by way of a timestamp, which counts seconds.");
  }
  // Spark's try_cast takes any nested cast that its older rules allow.
  if (
    mode !== "legacy" &&
    innerTypes(from).length > 0 &&
    innerTypes(to).length > 0 &&
    canCast(from, to, "legacy")
  ) {
    const advice = "It can be cast if spark.sql.ansi.enabled is false.";
    if (mode === "try")
      return notImplemented(`try_cast of "${sqlTypeName(from)}" to "${sqlTypeName(to)}"`, advice);
    return error("CAST_WITH_FUNC_SUGGESTION", ` ${advice}`);
  }
  if (mode === "ansi" && canCast(from, to, "legacy")) {
    return error("CAST_WITH_CONF_SUGGESTION", " It can if spark.sql.ansi.enabled is false.");
  }
  return error("CAST_WITHOUT_SUGGESTION");
}

import { placesOf } from "../../../../functions/families/numeric/math.ts";
import type { Call } from "../../../../plan/typed.ts";
import { DOUBLE, isFloating, isIntegral, LONG } from "../../../../types/standard-types.ts";
import { failure } from "../../sql/failure.ts";
import {
  bind,
  choose,
  call as duckCall,
  type Operand,
  raw,
  type Sql,
  sql,
} from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { bindBoth, isClearOfHalf, onlyIf, quickOrExact, tryStored } from "../../sql/templates.ts";
import { printLiteral, stored } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";

const double = (cell: number) => printLiteral({ type: DOUBLE, cell });
const NAN = double(Number.NaN);
/** The largest power of ten that a double holds exactly. */
const MOST_EXACT_PLACES = 22;

function round(call: Call, value: Operand): Sql {
  const { type, semantics } = call;
  const places = placesOf(call.args);
  if (places === null) return printLiteral({ type, cell: null });
  if (isIntegral(type) && places >= 0) return value;
  const inHost = (x: Operand) => hostCall("round", { places, ansi: semantics.ansi }, [x], type);
  if (type.kind !== "double" || places < 0 || places > MOST_EXACT_PLACES) return inHost(value);
  const factor = double(Number(`1e${places}`));
  // Spark's result of zero has no sign.
  const scaledRound = (x: Sql) => {
    const scaled = sql`(${x} * ${factor})`;
    return onlyIf(
      isClearOfHalf(scaled),
      choose([[sql`round(${scaled}) = 0`, double(0)]], sql`round(${scaled}) / ${factor}`),
    );
  };
  return quickOrExact(value, scaledRound, inHost);
}

function toWhole(name: string): ScalarTranslation {
  return ({ type, semantics }, value) => {
    if (isIntegral(value.type)) return stored(value, type);
    if (!isFloating(value.type)) return stored(duckCall(name, value), type);
    const beyondLong = (x: Sql) => {
      const saturated = choose([[sql`${x} > 0`, sql`${2n ** 63n - 1n}`]], sql`${-(2n ** 63n)}`);
      const error = failure(
        "ARITHMETIC_OVERFLOW",
        `The ${name} of `,
        x,
        " is too large for a bigint. Use round instead.",
      );
      return stored(
        choose([[sql`isnan(${x})`, raw("0")]], semantics.ansi ? error : saturated),
        LONG,
      );
    };
    return quickOrExact(value, (x) => tryStored(duckCall(name, x), LONG), beyondLong);
  };
}

/** A logarithm of a number that is not positive is null. */
function logarithm(compute: (x: Sql) => Sql): ScalarTranslation {
  return (_, value) => compute(positive(value));
}

function positive(value: Operand): Sql {
  return bind(value, (x) => onlyIf(sql`${x} > 0`, x));
}

export const MATH = {
  round,
  floor: toWhole("floor"),
  ceil: toWhole("ceil"),
  sqrt: (_, value) => bind(value, (x) => sql`sqrt(${choose([[sql`${x} < 0`, NAN]], x)})`),
  exp: "exp",
  ln: logarithm((x) => sql`ln(${x})`),
  log10: logarithm((x) => sql`log10(${x})`),
  log2: logarithm((x) => sql`(ln(${x}) / ${double(Math.LN2)})`),
  log: (_, base, value) => sql`(ln(${positive(value)}) / ln(${positive(base)}))`,
  // In C, but not in Java, 1 to any power is 1.
  power: (_, base, exponent) =>
    bindBoth(base, exponent, (a, b) =>
      choose([[sql`abs(${a}) = 1 AND NOT isfinite(${b})`, NAN]], sql`pow(${a}, ${b})`),
    ),
} satisfies Record<string, ScalarTranslation>;

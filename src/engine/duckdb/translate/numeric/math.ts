import { DOUBLE, LONG } from "../../../../types/standard-types.ts";
import type { Elementary } from "../../host/numeric/math.ts";
import {
  bind,
  choose,
  call as duckCall,
  type Operand,
  type Sql,
  sql,
  typed,
} from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { bindBoth, onlyIf } from "../../sql/templates.ts";
import { printLiteral, stored } from "../../sql/values.ts";
import { hosted } from "../hosted.ts";
import type { ScalarTranslation } from "../translation.ts";

export const double = (cell: number) => printLiteral({ type: DOUBLE, cell });
const NAN = double(Number.NaN);
/** A logarithm of a number that is not positive is null. */
function logarithm(compute: (x: Sql) => Sql): ScalarTranslation {
  return (_, value) => compute(positive(value));
}

function positive(value: Operand): Sql {
  return bind(value, (x) => onlyIf(sql`${x} > 0`, x));
}

function inHost(name: Elementary): ScalarTranslation {
  return (_, value) => hostCall("elementary", name, [value], DOUBLE);
}

/** DuckDB refuses an infinite angle. */
function ofAngle(name: string, value: Operand): Sql {
  return duckCall(
    name,
    bind(value, (x) => choose([[sql`isinf(${x})`, NAN]], x)),
  );
}

/** 20! is the last that a bigint holds. */
const MOST_FACTORS = 20;

export const MATH = {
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
  log1p: (_, value) =>
    hostCall(
      "elementary",
      "log1p",
      [
        typed(
          bind(value, (x) => onlyIf(sql`${x} > -1`, x)),
          DOUBLE,
        ),
      ],
      DOUBLE,
    ),
  expm1: inHost("expm1"),
  cbrt: inHost("cbrt"),
  hypot: hosted("hypotenuse"),
  sin: (_, angle) => ofAngle("sin", angle),
  cos: (_, angle) => ofAngle("cos", angle),
  tan: (_, angle) => ofAngle("tan", angle),
  csc: (_, angle) => sql`(1 / ${ofAngle("sin", angle)})`,
  sec: (_, angle) => sql`(1 / ${ofAngle("cos", angle)})`,
  cot: (_, angle) => sql`(1 / ${ofAngle("tan", angle)})`,
  atan2: hosted("angle"),
  asin: inHost("asin"),
  acos: inHost("acos"),
  atan: inHost("atan"),
  sinh: inHost("sinh"),
  cosh: inHost("cosh"),
  tanh: inHost("tanh"),
  asinh: inHost("asinh"),
  acosh: inHost("acosh"),
  atanh: inHost("atanh"),
  degrees: (_, angle) => sql`(${angle} * ${double(180 / Math.PI)})`,
  radians: (_, angle) => sql`(${angle} * ${double(Math.PI / 180)})`,
  signum: (_, value) =>
    bind(stored(value, DOUBLE), (x) =>
      choose([[sql`${x} = 0 OR isnan(${x})`, x]], stored(sql`sign(${x})`, DOUBLE)),
    ),
  factorial: (_, value) =>
    bind(value, (n) =>
      onlyIf(sql`${n} BETWEEN 0 AND ${MOST_FACTORS}`, stored(sql`factorial(${n})`, LONG)),
    ),
  width_bucket: hosted("widthBucket"),
  conv: hosted("changeBase"),
  bin: "bin",
} satisfies Record<string, ScalarTranslation>;

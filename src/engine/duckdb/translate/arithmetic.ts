import type { Condition } from "../../../errors/conditions.ts";
import { type ArithmeticOperator, neededDigits } from "../../../functions/decimal-types.ts";
import type { Call, Typed } from "../../../plan/typed.ts";
import { DecimalType } from "../../../types/data-type.ts";
import { bitsOf } from "../../../types/exact.ts";
import {
  CALENDAR_PARTS,
  INTEGER,
  innerTypes,
  isAnsiInterval,
  isIntegral,
  isNumeric,
  LONG,
} from "../../../types/standard-types.ts";
import { failure } from "../sql/failure.ts";
import {
  bind,
  choose,
  call as duckCall,
  fallible,
  NULL,
  type Operand,
  raw,
  type Sql,
  sql,
  typed,
} from "../sql/fragment.ts";
import { hostCall } from "../sql/host.ts";
import { bindBoth, onlyIf, tryStored, widened, wrapped } from "../sql/templates.ts";
import { fieldOf, stored, structOf } from "../sql/values.ts";
import type { ScalarTranslation } from "./translation.ts";

/** Under these names DuckDB does not rewrite `x + 1 > 0` as `x > -1`, which would lose an overflow. */
const CHECKED = { "+": "add", "-": "subtract", "*": "multiply" };

function operate(operator: ArithmeticOperator, call: Call, a: Operand, b: Operand): Sql {
  const { type, semantics } = call;
  const apply = (left: Sql, right: Sql) => sql`(${left} ${raw(operator)} ${right})`;
  if (type.kind === "decimal" && a.type.kind === "decimal" && b.type.kind === "decimal") {
    const { whole, scale } = neededDigits(operator, a.type, b.type);
    if (!(operator in CHECKED) || whole + scale > type.precision) {
      return hostCall("decimalArithmetic", { operator, ansi: semantics.ansi }, [a, b], type);
    }
    // DuckDB computes in the width of its operands, so the first is given that of the result.
    const wide = new DecimalType(type.precision, operator === "*" ? a.type.scale : scale);
    return stored(apply(stored(a, wide), b), type);
  }
  if (operator === "pmod") return positiveRemainder(call, a, b);
  if (!isIntegral(type) || operator === "/") return apply(a, b);
  // Widened, the least integer has a remainder by -1.
  if (operator === "%")
    return isSafeDivisor(call.args[1]) ? apply(a, b) : stored(apply(widened(a), b), type);
  if (semantics.isTry) return tryStored(apply(widened(a), b), type);
  return semantics.ansi
    ? fallible(duckCall(CHECKED[operator], a, b))
    : wrapped(apply(widened(a), b), type);
}

/** As in Java, a negative remainder and its divisor may overflow when they are added. */
function positiveRemainder(call: Call, dividend: Operand, divisor: Operand): Sql {
  const { type } = call;
  return bind(divisor, (b) =>
    bind(typed(operate("%", call, dividend, b), type), (rest) => {
      const sum = sql`(${isIntegral(type) ? widened(rest) : rest} + ${b})`;
      const kept =
        isIntegral(type) && bitsOf(type) >= 32 ? widened(typed(wrapped(sum, type), type)) : sum;
      return choose([[sql`${rest} < 0`, stored(sql`(${kept} % ${b})`, type)]], rest);
    }),
  );
}

function quotient({ semantics: { ansi } }: Call, a: Operand, b: Operand): Sql {
  if (a.type.kind === "decimal") return hostCall("decimalQuotient", {}, [a, b], LONG);
  const [left, right] = [stored(a, LONG), stored(b, LONG)];
  if (a.type.kind === "yearmonthinterval")
    return stored(wrapped(sql`(${left} // ${right})`, INTEGER), LONG);
  if (ansi) return fallible(sql`(${left} // ${right})`);
  return wrapped(sql`(${widened(typed(left, LONG))} // ${right})`, LONG);
}

/** Whether `divisor` is a positive literal, perhaps widened. */
function isSafeDivisor(divisor: Typed | undefined): boolean {
  if (divisor?.kind === "literal") return isNumeric(divisor.type) && Number(divisor.cell) > 0;
  const isWidened =
    divisor?.kind === "cast" &&
    ["long", "double"].includes(divisor.type.kind) &&
    isIntegral(divisor.operand.type);
  return isWidened && isSafeDivisor(divisor.operand);
}

type Operation = (call: Call, a: Operand, b: Operand) => Sql;

const operation =
  (operator: ArithmeticOperator): Operation =>
  (call, a, b) =>
    operate(operator, call, a, b);

function dividing(divide: Operation, condition: Condition): Operation {
  return (call, dividend, divisor) => {
    if (isSafeDivisor(call.args[1])) return divide(call, dividend, divisor);
    const error = failure(
      condition,
      "Division by zero. Guard the divisor with when(), or set spark.sql.ansi.enabled to false to get null.",
    );
    return bindBoth(dividend, divisor, (a, b) => {
      const byZero = call.semantics.ansi ? onlyIf(sql`${a} IS NOT NULL`, error) : NULL;
      return choose([[sql`${b} = 0`, byZero]], divide(call, a, b));
    });
  };
}

/** A function that overflows on the least integer alone. */
function signChange(name: string): ScalarTranslation {
  return ({ type, semantics }, value) => {
    if (type.kind === "interval") {
      const parts = innerTypes(CALENDAR_PARTS);
      return bind(value, (x) =>
        onlyIf(
          sql`${x} IS NOT NULL`,
          fallible(structOf(parts.map((_, at) => sql`-${fieldOf(x, at)}`))),
        ),
      );
    }
    if (isAnsiInterval(type) && name === "-") {
      const least = -(1n << (type.kind === "daytimeinterval" ? 63n : 31n));
      const error = failure(
        "INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION",
        "The least interval has no opposite.",
      );
      return bind(value, (x) => choose([[sql`${x} = ${least}`, error]], sql`-(${x})`));
    }
    if (isIntegral(type) && !semantics.ansi) return wrapped(duckCall(name, widened(value)), type);
    const result = stored(duckCall(name, value), type);
    return isIntegral(type) || !isNumeric(type) ? fallible(result) : result;
  };
}

const itself: ScalarTranslation = (_, value) => value;

export const ARITHMETIC = {
  "+": operation("+"),
  "-": operation("-"),
  "*": operation("*"),
  "/": dividing(operation("/"), "DIVIDE_BY_ZERO"),
  "%": dividing(operation("%"), "REMAINDER_BY_ZERO"),
  mod: dividing(operation("%"), "REMAINDER_BY_ZERO"),
  pmod: dividing(operation("pmod"), "REMAINDER_BY_ZERO"),
  div: dividing(quotient, "DIVIDE_BY_ZERO"),
  positive: itself,
  try_add: itself,
  try_subtract: itself,
  try_multiply: itself,
  try_divide: itself,
  try_mod: itself,
  "&": (_, a, b) => sql`(${a} & ${b})`,
  "|": (_, a, b) => sql`(${a} | ${b})`,
  "^": "xor",
  negative: signChange("-"),
  abs: signChange("abs"),
} satisfies Record<string, ScalarTranslation>;

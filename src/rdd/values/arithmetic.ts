import { Decimal } from "decimal.js";
import { sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { isNumber } from "../../types/float.ts";
import { isDecimal } from "../../types/value-guards.ts";

export type Total = number | bigint | Decimal;
/** The type of the sum of elements of the type `T`. */
export type Sum<T> = T extends bigint ? number | bigint : T extends Decimal ? Decimal : number;

const PythonDecimal = Decimal.clone({ precision: 28, rounding: Decimal.ROUND_HALF_EVEN });

/** Python's `+` of numbers. Integers stay exact, and are bigints only beyond the safe ones. */
export function plus(a: unknown, b: unknown): Total {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (Math.abs(sum) <= Number.MAX_SAFE_INTEGER) return sum;
  }
  if (isDecimal(a) || isDecimal(b)) {
    const [x, y] = [a, b].map((term) => `${isDecimal(term) ? term : plainNumberOf(term)}`);
    return new Decimal(PythonDecimal.add(`${x}`, `${y}`));
  }
  const [x, y] = [plainNumberOf(a), plainNumberOf(b)];
  if (!isExact(x) || !isExact(y)) return Number(x) + Number(y);
  const sum = BigInt(x) + BigInt(y);
  return Number.isSafeInteger(Number(sum)) ? Number(sum) : sum;
}

function isExact(value: number | bigint): boolean {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}

/** As in Python, true counts as 1. Text and null are no numbers. */
export function plainNumberOf(value: unknown): number | bigint {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (typeof value === "boolean" || isNumber(value)) return Number(value);
  const message = `A number was expected, not ${describeValue(value)}. Convert it, or filter it out.`;
  throw sparkError("NOT_EXPECTED_TYPE", message);
}

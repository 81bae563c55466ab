import { sparkError } from "../errors/conditions.ts";
import { describeValue } from "../errors/suggestions.ts";
import { INSPECT, pythonFloat } from "./python-text.ts";

/** A number that counts as a double even when it is whole. `float(x)` makes one. */
export class Float {
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }

  /** The plain number. */
  valueOf(): number {
    return this.value;
  }

  toJSON(): number {
    return this.value;
  }

  toString(): string {
    return pythonFloat(this.value);
  }

  [INSPECT](): string {
    return String(this);
  }
}

/** Whatever is accepted where a number is. */
export type Numeric = number | bigint | Float;

export function isNumber(value: unknown): value is Numeric {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Float;
}

/**
 * Marks a number as a double, since JavaScript writes `2.0` and `2` alike.
 *
 * @example
 * F.lit(float(2)); // => 2.0
 */
export function float(value: Numeric): Float {
  if (isNumber(value)) return new Float(Number(value));
  throw sparkError("NOT_EXPECTED_TYPE", `float() takes a number, not ${describeValue(value)}.`);
}

import { wrongType } from "../calls/arguments.ts";
import { sparkError } from "../errors/conditions.ts";
import { isNumber } from "../types/float.ts";
import { strOf } from "../types/format/python.ts";
import { plus } from "./values/arithmetic.ts";

/** How an accumulator of something other than numbers adds. */
export interface AccumulatorParam<T> {
  /** Accepted for ported scripts. Terms are added straight to the value, so no zero is needed. */
  zero?(value: T): T;
  /** The sum of the two. It may change the first, and give that. */
  addInPlace(value1: T, value2: T): T;
}

/**
 * A total that functions add to while an action runs. Get one from `sc.accumulator`.
 *
 * @example
 * const blanks = spark.sparkContext.accumulator(0);
 * spark.sparkContext.parallelize(["a", "", ""]).foreach((line) => line || blanks.add(1));
 * blanks.value; // => 2
 */
export class Accumulator<T> {
  /** The total so far. */
  value: T;
  readonly #add: (total: T, term: T) => T;

  constructor(value: T, param?: AccumulatorParam<T> | null) {
    if (param ? typeof param.addInPlace !== "function" : !isNumber(value))
      throw wrongType("value", "a number, or come with an object that has addInPlace", value);
    this.value = value;
    // Without a param, T is a number.
    this.#add = param ? (a, b) => param.addInPlace(a, b) : (a, b) => plus(a, b) as T;
  }

  add(term: T): void {
    this.value = this.#add(this.value, term);
  }

  toString(): string {
    return strOf(this.value);
  }
}

/** A value for functions to read. They see all that is in scope anyway, so it serves ported scripts. */
export class Broadcast<T> {
  #held: { readonly value: T } | undefined;

  constructor(value: T) {
    this.#held = { value };
  }

  get value(): T {
    if (this.#held) return this.#held.value;
    throw sparkError("VALUE_NOT_ALLOWED", "The broadcast value has been destroyed.");
  }

  /** Accepted for ported scripts. There are no copies to remove. */
  unpersist(_blocking?: boolean | { blocking?: boolean }): void {}

  /** Lets go of the value, for good. */
  destroy(_blocking?: boolean | { blocking?: boolean }): void {
    this.#held = undefined;
  }
}

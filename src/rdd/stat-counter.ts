import { wrongType } from "../calls/arguments.ts";
import type { Numeric } from "../types/float.ts";
import { INSPECT, pythonFloat } from "../types/python-text.ts";
import { plainNumberOf } from "./values/arithmetic.ts";

/**
 * The count, mean, spread and extremes of some numbers, as `rdd.stats()` gives them.
 *
 * @example
 * spark.sparkContext.parallelize([1, 2, 6]).stats().mean(); // => 3
 */
export class StatCounter {
  #count = 0;
  #mean = 0;
  /** The sum of the squared deviations from the mean. */
  #squares = 0;
  #min = Number.POSITIVE_INFINITY;
  #max = Number.NEGATIVE_INFINITY;

  constructor(values?: Iterable<Numeric> | null) {
    for (const value of values ?? []) this.merge(value);
  }

  /** Takes in one more number. */
  merge(value: Numeric): this {
    const number = Number(plainNumberOf(value));
    const deviation = number - this.#mean;
    this.#mean += deviation / ++this.#count;
    this.#squares += deviation * (number - this.#mean);
    this.#min = Math.min(this.#min, number);
    this.#max = Math.max(this.#max, number);
    return this;
  }

  /** Takes in all the numbers of another counter. */
  mergeStats(other: StatCounter): this {
    if (!(other instanceof StatCounter)) throw wrongType("other", "a StatCounter", other);
    const [mine, theirs, gap] = [this.#count, other.#count, other.#mean - this.#mean];
    if (theirs === 0) return this;
    const total = mine + theirs;
    // Spark moves the mean of the far larger side, if there is one, which loses fewer digits.
    if (mine === 0) this.#mean = other.#mean;
    else if (10 * theirs < mine) this.#mean += (gap * theirs) / total;
    else if (10 * mine < theirs) this.#mean = other.#mean - (gap * mine) / total;
    else this.#mean = (this.#mean * mine + other.#mean * theirs) / total;
    this.#squares += other.#squares + (mine === 0 ? 0 : (gap * gap * mine * theirs) / total);
    this.#count = total;
    this.#min = Math.min(this.#min, other.#min);
    this.#max = Math.max(this.#max, other.#max);
    return this;
  }

  /** A counter of the same numbers, which changes apart from this one. */
  copy(): StatCounter {
    return new StatCounter().mergeStats(this);
  }

  count(): number {
    return this.#count;
  }

  /** The mean, which is 0 for no numbers. */
  mean(): number {
    return this.#mean;
  }

  sum(): number {
    return this.#count * this.#mean;
  }

  min(): number {
    return this.#min;
  }

  max(): number {
    return this.#max;
  }

  /** The variance of a whole population: divided by n. */
  variance(): number {
    return this.#squares / this.#count;
  }

  /** The variance estimated from a sample: divided by n - 1. */
  sampleVariance(): number {
    return this.#count > 1 ? this.#squares / (this.#count - 1) : Number.NaN;
  }

  /** The square root of `variance`. */
  stdev(): number {
    return Math.sqrt(this.variance());
  }

  /** The square root of `sampleVariance`. */
  sampleStdev(): number {
    return Math.sqrt(this.sampleVariance());
  }

  /** All the figures. As in PySpark, the spread is a sample's unless `sample` is true. */
  asDict(sample: boolean | { sample?: boolean } | null = false) {
    const isOfPopulation = typeof sample === "object" ? sample?.sample : sample;
    const variance = isOfPopulation ? this.variance() : this.sampleVariance();
    return {
      count: this.#count,
      mean: this.#mean,
      sum: this.sum(),
      min: this.#min,
      max: this.#max,
      stdev: Math.sqrt(variance),
      variance,
    };
  }

  toString(): string {
    const figures = { mean: this.#mean, stdev: this.stdev(), max: this.#max, min: this.#min };
    const texts = Object.entries(figures).map(([name, value]) => `${name}: ${pythonFloat(value)}`);
    return `(count: ${this.#count}, ${texts.join(", ")})`;
  }

  [INSPECT](): string {
    return String(this);
  }
}

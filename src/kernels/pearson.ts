import { IllegalArgumentException, SparkException } from "../errors/exceptions.ts";
import { Covariance } from "./covariance.ts";
import { commonSize, type Features } from "./features.ts";

/** Spark's limit on the side of a correlation matrix. */
const MOST_SLOTS = 65_535;

/** A square, symmetric matrix. */
export interface CorrelationMatrix {
  readonly size: number;
  readonly values: Float64Array;
}

/** Pearson's correlation between all pairs of slots. Its memory does not grow with the rows. */
export class Pearson {
  #covariance: Covariance | undefined;

  /** It gives true only if the columns hold no NaN. */
  add(features: Features): boolean {
    const size = correlatedSize(features, this.#covariance?.size);
    if (size === undefined) return true;
    this.#covariance ??= new Covariance(size);
    return this.#covariance.add(features);
  }

  /** As in Spark, the diagonal is 1, and a slot that is constant or not finite gives NaN off it. */
  result(): CorrelationMatrix {
    if (!this.#covariance)
      throw new SparkException("A correlation needs two rows or more, and got none.");
    const { summary, moments } = this.#covariance;
    if (summary.count === 1) {
      throw new IllegalArgumentException("A correlation needs two rows or more, and got one.");
    }
    const { size } = moments;
    const max = summary.read("max");
    const squares = summary
      .read("min")
      .map((min, slot) => (min === max[slot] ? NaN : moments.centredProduct(slot, slot)));
    const values = new Float64Array(size * size);
    for (let i = 0; i < size; i++) {
      values[i * size + i] = 1;
      for (let j = i + 1; j < size; j++) {
        const r = moments.centredProduct(i, j) / Math.sqrt(squares[i]! * squares[j]!);
        values[i * size + j] = values[j * size + i] = Math.min(Math.max(r, -1), 1);
      }
    }
    return { size, values };
  }
}

/** The size that the vectors of a batch share with those before them, if there are any. */
export function correlatedSize(features: Features, before?: number): number | undefined {
  const size = commonSize(features, before);
  if (size === undefined || size <= MOST_SLOTS) return size;
  const message = `A correlation takes vectors of at most ${MOST_SLOTS} slots, not ${size}.`;
  throw new IllegalArgumentException(message);
}

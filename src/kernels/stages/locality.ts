// Hashes under which near vectors tend to collide. Spark keeps each in a vector of its own.
import { forEachStored, sizeOf, type VectorCell } from "../../types/linalg-cells.ts";
import { refusal, refusingNull, type StageKernel } from "./kernel.ts";

const wrapped = (hash: number): VectorCell => [1, null, null, [hash]];

/** The bucket in which a vector falls along each direction. */
export const projectionBuckets: StageKernel<{
  directions: readonly (readonly number[])[];
  bucketLength: number;
}> = ({ directions, bucketLength }) =>
  refusingNull("BucketedRandomProjectionLSHModel", (vector: VectorCell) =>
    directions.map((direction) => {
      if (sizeOf(vector) !== direction.length) {
        throw refusal(
          `BucketedRandomProjectionLSHModel knows ${direction.length} features, and met a vector of ${sizeOf(vector)}.`,
        );
      }
      let product = 0;
      forEachStored(vector, (slot, value) => {
        product += value * direction[slot]!;
      });
      return wrapped(Math.floor(product * (1 / bucketLength)));
    }),
  );

/** The least of `(slot + 1) * factor + offset`, modulo the prime, over the slots that are not 0. */
export const minHashes: StageKernel<{
  coefficients: readonly (readonly [factor: number, offset: number])[];
  prime: number;
}> = ({ coefficients, prime }) =>
  refusingNull("MinHashLSHModel", (vector: VectorCell) =>
    coefficients.map(([factor, offset]) => {
      // In two halves, the product stays within the whole numbers that a double holds.
      const [high, low] = [factor >>> 16, factor & 0xffff];
      let least = Infinity;
      forEachStored(vector, (slot, value) => {
        if (value === 0) return;
        const hash = modulo(
          modulo((slot + 1) * high, prime) * 2 ** 16 + (slot + 1) * low + offset,
          prime,
        );
        if (hash < least) least = hash;
      });
      if (least < Infinity) return wrapped(least);
      throw refusal(
        "MinHashLSHModel met a vector of zeros, which has no hash. Drop such rows first.",
      );
    }),
  );

/** Faster than `%`, and exact below 2 ** 49. */
function modulo(value: number, prime: number): number {
  return value - Math.floor(value / prime) * prime;
}

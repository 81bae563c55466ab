// Hashes under which near vectors tend to collide. Spark keeps each in a vector of its own.
import { FlatVector } from "../flat-vector.ts";
import { expectFeatures, refusal, refusingNull, type StageKernel } from "./kernel.ts";

const vectorsOfOne = (length: number) => Array.from({ length }, () => new FlatVector().dense(1));

/** The bucket in which a vector falls along each direction. */
export const projectionBuckets: StageKernel<{
  directions: readonly (readonly number[])[];
  bucketLength: number;
}> = ({ directions, bucketLength }) => {
  const stage = "BucketedRandomProjectionLSHModel";
  const axes = directions.map((direction) => new Float64Array(direction));
  const hashes = vectorsOfOne(axes.length);
  return refusingNull(stage, (vector: FlatVector) => {
    for (let at = 0; at < axes.length; at++) {
      expectFeatures(stage, vector, axes[at]!.length);
      hashes[at]!.values[0] = Math.floor(vector.dot(axes[at]!) * (1 / bucketLength));
    }
    return hashes;
  });
};

/** The least of `(slot + 1) * factor + offset`, modulo the prime, over the slots that are not 0. */
export const minHashes: StageKernel<{
  coefficients: readonly (readonly [factor: number, offset: number])[];
  prime: number;
}> = ({ coefficients, prime }) => {
  const hashes = vectorsOfOne(coefficients.length);
  return refusingNull("MinHashLSHModel", (vector: FlatVector) => {
    const { slots, count } = vector.dropZeros();
    if (count === 0) {
      throw refusal(
        "MinHashLSHModel met a vector of zeros, which has no hash. Drop such rows first.",
      );
    }
    for (let table = 0; table < hashes.length; table++) {
      const factor = coefficients[table]![0];
      const offset = coefficients[table]![1];
      // In two halves, the product stays within the whole numbers that a double holds.
      const high = factor >>> 16;
      const low = factor & 0xffff;
      let least = Infinity;
      for (let at = 0; at < count; at++) {
        const member = slots[at]! + 1;
        const hash = modulo(modulo(member * high, prime) * 2 ** 16 + member * low + offset, prime);
        if (hash < least) least = hash;
      }
      hashes[table]!.values[0] = least;
    }
    return hashes;
  });
};

/** Faster than `%`, and exact below 2 ** 49. */
function modulo(value: number, prime: number): number {
  return value - Math.floor(value / prime) * prime;
}

import { FlatVector } from "../flat-vector.ts";
import { monomialCount, writeMonomials, writePlaces } from "../monomials.ts";
import { refusal, refusingNull, type StageKernel } from "./kernel.ts";

const LARGEST_SIZE = 2 ** 31 - 1;

/** Every product of up to `degree` slots. A sparse vector costs the products of those that it stores. */
export const polynomial: StageKernel<number> = (degree) => {
  const terms = new FlatVector();
  return refusingNull("PolynomialExpansion", (vector: FlatVector) => {
    const count = monomialCount(vector.size, degree);
    if (count > LARGEST_SIZE) {
      throw refusal(
        `PolynomialExpansion of ${vector.size} slots to the degree ${degree} has more terms than a vector can hold.`,
      );
    }
    if (!vector.isSparse) {
      writeMonomials(vector.values, vector.count, degree, terms.dense(count - 1).values);
      return terms;
    }
    terms.sparse(count - 1, monomialCount(vector.count, degree) - 1);
    writeMonomials(vector.values, vector.count, degree, terms.values);
    writePlaces(vector.slots, vector.count, degree, terms.slots);
    return terms.dropZeros();
  });
};

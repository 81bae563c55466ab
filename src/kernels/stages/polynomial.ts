import { sizeOf, type VectorCell } from "../../types/linalg-cells.ts";
import { Monomials, monomialCount } from "../monomials.ts";
import { refusal, refusingNull, type StageKernel } from "./kernel.ts";

const LARGEST_SIZE = 2 ** 31 - 1;

/** Every product of up to `degree` slots. A sparse vector costs the products of those that it stores. */
export const polynomial: StageKernel<number> = (degree) => {
  const monomials = new Monomials(degree);
  return refusingNull("PolynomialExpansion", (vector: VectorCell) => {
    const [, , slots, values] = vector;
    const count = monomialCount(sizeOf(vector), degree);
    if (count > LARGEST_SIZE) {
      throw refusal(
        `PolynomialExpansion of ${sizeOf(vector)} slots to the degree ${degree} has more terms than a vector can hold.`,
      );
    }
    const terms = monomials.valuesAt(values);
    if (!slots) return [1, null, null, terms];
    const isStored = (_: number, at: number) => terms[at] !== 0;
    return [0, count - 1, monomials.placesAmong(slots).filter(isStored), terms.filter(isStored)];
  });
};

import { sizeOf, type VectorCell } from "../../types/linalg-cells.ts";
import { monomialCount } from "../monomials.ts";
import { refusal, refusingNull, type StageKernel } from "./kernel.ts";

const LARGEST_SIZE = 2 ** 31 - 1;

/** Every product of up to `degree` slots, ordered by the power of the last slot, then of the one before. */
export const polynomial: StageKernel<number> = (degree) =>
  refusingNull("PolynomialExpansion", (vector: VectorCell) => {
    const count = monomialCount(sizeOf(vector), degree);
    if (count > LARGEST_SIZE) {
      throw refusal(
        `PolynomialExpansion of ${sizeOf(vector)} slots to the degree ${degree} has more terms than a vector can hold.`,
      );
    }
    if (vector[0] === 1) {
      const terms = new Array<number>(count - 1).fill(0);
      forEachTerm(vector, degree, (place, term) => {
        terms[place] = term;
      });
      return [1, null, null, terms];
    }
    const [places, terms]: [number[], number[]] = [[], []];
    forEachTerm(vector, degree, (place, term) => {
      places.push(place);
      terms.push(term);
    });
    return [0, count - 1, places, terms];
  });

/** Visits the terms that are not zero, by rising place. */
function forEachTerm(
  [, , slots, values]: VectorCell,
  degree: number,
  visit: (place: number, term: number) => void,
): void {
  // The multiples of the term at `start` by the entries before `end` follow it without a gap.
  const multiply = (factor: number, start: number, end: number, left: number) => {
    for (let at = 0; at < end; at++) {
      const slot = slots ? slots[at]! : at;
      let [term, place] = [factor, start];
      for (let rest = left; rest > 0; rest--) {
        term *= values[at]!;
        if (term === 0) break;
        place += monomialCount(slot, rest);
        visit(place, term);
        if (rest > 1) multiply(term, place, at, rest - 1);
      }
    }
  };
  multiply(1, -1, values.length, degree);
}

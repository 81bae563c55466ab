import { scatteredFeaturesOf } from "../../../kernels/features.ts";
import {
  elementsOf,
  isSmallerDense,
  numbersIn,
  type VectorCell,
} from "../../../types/linalg-cells.ts";
import { eachRow, type HostFunction } from "./definition.ts";
import { blocksOf, expectNoGaps, type VectorPart } from "./vector-parts.ts";

/** Stores each row's parts as one vector: sparse or dense, whichever Spark finds smaller. */
export const assembleVector: HostFunction<readonly VectorPart[]> =
  (parts) =>
  ({ length, columns }) => {
    expectNoGaps(parts, columns);
    const { sizes, entries } = scatteredFeaturesOf(length, blocksOf(parts, columns));
    const { starts, slots, values } = entries;
    // V8 copies an array of doubles much sooner than it grows one.
    let zeros: number[] = [];
    return Array.from(sizes, (size, row): VectorCell => {
      const start = starts[row] ?? 0;
      const end = starts[row + 1] ?? 0;
      if (!isSmallerDense(size, end - start)) {
        const indices: number[] = [];
        for (let at = start; at < end; at++) indices.push(slots[at] ?? 0);
        return [0, size, indices, numbersIn(values.subarray(start, end))];
      }
      if (zeros.length !== size) zeros = numbersIn(new Float64Array(size).fill(Number.NaN)).fill(0);
      const elements = zeros.slice();
      for (let at = start; at < end; at++) elements[slots[at] ?? 0] = values[at] ?? 0;
      return [1, null, null, elements];
    });
  };

/** All the elements of a vector, zeros included. */
export const vectorElements: HostFunction<null> = () => eachRow(elementsOf);

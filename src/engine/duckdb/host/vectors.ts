import { scatteredFeaturesOf } from "../../../kernels/features.ts";
import { compressed, elementsOf, type VectorCell } from "../../../types/linalg-cells.ts";
import { eachRow, type HostFunction } from "./definition.ts";
import { blocksOf, expectNoGaps, type VectorPart } from "./vector-parts.ts";

/** Stores each row's parts as one vector: sparse or dense, whichever Spark finds smaller. */
export const assembleVector: HostFunction<readonly VectorPart[]> =
  (parts) =>
  ({ length, columns }) => {
    expectNoGaps(parts, columns);
    const { sizes, entries } = scatteredFeaturesOf(length, blocksOf(parts, columns));
    const [slots, values] = [Array.from(entries.slots), Array.from(entries.values)];
    return Array.from(sizes, (size, row): VectorCell => {
      const [start, end] = [entries.starts[row], entries.starts[row + 1]];
      return compressed([0, size, slots.slice(start, end), values.slice(start, end)]);
    });
  };

/** All the elements of a vector, zeros included. */
export const vectorElements: HostFunction<null> = () => eachRow(elementsOf);

import { expectVector } from "../../../kernels/feature-blocks.ts";
import { FlatVector } from "../../../kernels/flat-vector.ts";
import { elementsOf } from "../../../types/linalg-cells.ts";
import { unpack } from "../../channel/packing.ts";
import { eachRow, type HostFunction, type PackedFunction } from "./definition.ts";
import { VectorPacker, vectorReader } from "./vector-columns.ts";
import { doublesOf, expectNoGaps, type VectorPart } from "./vector-parts.ts";

/** Stores each row's parts as one vector: sparse or dense, whichever Spark finds smaller. */
export const assembleVector: PackedFunction<readonly VectorPart[]> = (parts) => {
  const [whole, stored, packer] = [new FlatVector(), new FlatVector(), new VectorPacker()];
  return ({ length, columns }) => {
    const numbers = columns.map((column, at) =>
      doublesOf(parts[at]?.kind === "stored" ? [] : unpack(column)),
    );
    expectNoGaps(parts, numbers);
    const sources = parts.map((part, at) => ({
      hotSize: part.kind === "oneHot" ? part.size : -1,
      read: part.kind === "stored" ? vectorReader(columns[at] ?? [], stored) : undefined,
      values: doublesOf(numbers[at] ?? []),
    }));
    packer.start();
    for (let row = 0; row < length; row++) {
      whole.sparse(0);
      for (const { hotSize, read, values } of sources) {
        if (read) whole.append(expectVector(read(row)));
        else if (hotSize < 0) whole.appendNumber(values[row] ?? 0);
        else {
          const index = (values[row] ?? 0) >>> 0;
          if (index < hotSize) whole.push(whole.size + index, 1);
          whole.size += hotSize;
        }
      }
      packer.push(whole.compress());
    }
    return packer.finish();
  };
};

/** All the elements of a vector, zeros included. */
export const vectorElements: HostFunction<null> = () => eachRow(elementsOf);

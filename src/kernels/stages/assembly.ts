import { sparkError } from "../../errors/conditions.ts";
import type { Cell } from "../../types/cell.ts";
import { compressed, forEachStored, sizeOf, type VectorCell } from "../../types/linalg-cells.ts";
import { refusal, type StageKernel } from "./kernel.ts";

/** Numbers and vectors end to end. `sizes` are for those that are null. Under "skip", they give null. */
export const assemble: StageKernel<{
  names: readonly string[];
  sizes: readonly number[];
  handleInvalid: "error" | "skip" | "keep";
}> =
  ({ names, sizes, handleInvalid }) =>
  (...parts: (number | VectorCell | null)[]) => {
    const [indices, values]: [number[], number[]] = [[], []];
    let size = 0;
    const put = (index: number, value: number) => {
      if (value === 0) return;
      indices.push(size + index);
      values.push(value);
    };
    for (const [at, part] of parts.entries()) {
      if (part === null || Number.isNaN(part)) {
        if (handleInvalid === "skip") return null;
        if (handleInvalid === "error") {
          throw refusal(
            `VectorAssembler met a null or NaN in "${names[at]}". Set handleInvalid to "skip" or "keep", or clean the column first.`,
          );
        }
        for (let left = sizes[at] ?? 1; left > 0; left--, size++) put(0, Number.NaN);
      } else if (typeof part === "number") {
        put(0, part);
        size++;
      } else {
        forEachStored(part, put);
        size += sizeOf(part);
      }
    }
    return compressed([0, size, indices, values]);
  };

/** The vector, if it has the size. Under "skip", another gives null. */
export const sized: StageKernel<{ size: number; handleInvalid: "error" | "skip" | "optimistic" }> =
  ({ size, handleInvalid }) =>
  (vector: VectorCell | null) => {
    if (handleInvalid === "optimistic" || (vector && sizeOf(vector) === size)) return vector;
    if (handleInvalid === "skip") return null;
    const found = vector ? `a vector of size ${sizeOf(vector)}` : "a null";
    const message = `VectorSizeHint met ${found} where a size of ${size} was expected. Set handleInvalid to "skip" to leave such rows out.`;
    throw sparkError("USER_RAISED_EXCEPTION", message);
  };

/** For a stage that changes only the name, the type or the metadata of a column. */
export const unchanged: StageKernel<null> = () => (cell: Cell) => cell;

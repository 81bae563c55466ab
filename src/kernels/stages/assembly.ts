import { sparkError } from "../../errors/conditions.ts";
import { FlatVector } from "../flat-vector.ts";
import { type Operand, refusal, type StageKernel } from "./kernel.ts";

/** Numbers and vectors end to end. `sizes` are for those that are null. Under "skip", they give null. */
export const assemble: StageKernel<{
  names: readonly string[];
  sizes: readonly number[];
  handleInvalid: "error" | "skip" | "keep";
}> = ({ names, sizes, handleInvalid }) => {
  const whole = new FlatVector();
  return (...parts: (number | FlatVector | null)[]) => {
    whole.sparse(0);
    for (let at = 0; at < parts.length; at++) {
      const part = parts[at] ?? null;
      if (part instanceof FlatVector) whole.append(part);
      else if (part !== null && !Number.isNaN(part)) whole.appendNumber(part);
      else if (handleInvalid === "skip") return null;
      else if (handleInvalid === "keep")
        for (let left = sizes[at] ?? 1; left > 0; left--) whole.appendNumber(Number.NaN);
      else {
        throw refusal(
          `VectorAssembler met a null or NaN in "${names[at]}". Set handleInvalid to "skip" or "keep", or clean the column first.`,
        );
      }
    }
    return whole.compress();
  };
};

/** The vector, if it has the size. Under "skip", another gives null. */
export const sized: StageKernel<{ size: number; handleInvalid: "error" | "skip" | "optimistic" }> =
  ({ size, handleInvalid }) =>
  (vector: FlatVector | null) => {
    if (handleInvalid === "optimistic" || vector?.size === size) return vector;
    if (handleInvalid === "skip") return null;
    const found = vector ? `a vector of size ${vector.size}` : "a null";
    const message = `VectorSizeHint met ${found} where a size of ${size} was expected. Set handleInvalid to "skip" to leave such rows out.`;
    throw sparkError("USER_RAISED_EXCEPTION", message);
  };

/** For a stage that changes only the name, the type or the metadata of a column. */
export const unchanged: StageKernel<null> = () => (operand: Operand) => operand;

import { compressed, forEachStored, sizeOf, type VectorCell } from "../../types/linalg-cells.ts";
import { refusal, type StageKernel } from "./kernel.ts";

/** One input. A slot that is wider than 1 holds a category, and is encoded one-hot. */
interface Factor {
  readonly name: string;
  readonly widths: readonly number[];
}

type Operand = number | VectorCell | null;

/** Every product of one slot from each input. The slots of the last input vary fastest. */
export const interact: StageKernel<readonly Factor[]> = (factors) => {
  const encoders = factors.map(encoderOf);
  return (...operands: Operand[]) => {
    let [size, indices, values] = [1, [0], [1]];
    for (let at = encoders.length - 1; at >= 0; at--) {
      const { width, encode } = encoders[at]!;
      const [innerIndices, innerValues] = [indices, values];
      [indices, values] = [[], []];
      encode(operands[at] ?? null, (slot, value) => {
        for (let inner = 0; inner < innerIndices.length; inner++) {
          indices.push(slot * size + innerIndices[inner]!);
          values.push(value * innerValues[inner]!);
        }
      });
      size *= width;
    }
    return compressed([0, size, indices, values]);
  };
};

/** As in Spark, a category 0 that a sparse vector does not store sets no slot. */
function encoderOf({ name, widths }: Factor) {
  let width = 0;
  const starts = widths.map((own) => {
    width += own;
    return width - own;
  });
  const encode = (operand: Operand, put: (slot: number, value: number) => void) => {
    if (operand === null)
      throw refusal(`Interaction met a null in "${name}". Drop or fill such rows first.`);
    const vector: VectorCell = typeof operand === "number" ? [1, null, null, [operand]] : operand;
    if (sizeOf(vector) !== widths.length) {
      throw refusal(
        `Interaction met a vector of ${sizeOf(vector)} in "${name}", whose metadata has ${widths.length} slots.`,
      );
    }
    forEachStored(vector, (slot, value) => {
      const categories = widths[slot]!;
      if (categories === 1) return put(starts[slot]!, value);
      if (Number.isInteger(value) && value >= 0 && value < categories)
        return put(starts[slot]! + value, 1);
      throw refusal(
        `Interaction met ${value} in "${name}", which is no index of its ${categories} categories.`,
      );
    });
  };
  return { width, encode };
}

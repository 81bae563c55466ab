import { compressed, sizeOf, type VectorCell } from "../../types/linalg-cells.ts";
import { refusal, type StageKernel } from "./kernel.ts";

/** One input. A slot that is wider than 1 holds a category, and is encoded one-hot. */
interface Factor {
  readonly name: string;
  readonly widths: readonly number[];
}

type Operand = number | VectorCell | null;
type Sparse = Extract<VectorCell, { 0: 0 }>;

/** Every product of one slot from each input. The slots of the last input vary fastest. */
export const interact: StageKernel<readonly Factor[]> = (factors) => {
  const encoders = factors.map(encoderOf);
  const last = factors.length - 1;
  return (...operands: Operand[]) => {
    let product = encoders[last]!(operands[last] ?? null);
    for (let at = last - 1; at >= 0; at--)
      product = outerProduct(encoders[at]!(operands[at] ?? null), product);
    return compressed(product);
  };
};

function outerProduct(outer: Sparse, inner: Sparse): Sparse {
  const slots: number[] = [];
  const values: number[] = [];
  for (let i = 0; i < outer[2].length; i++) {
    for (let j = 0; j < inner[2].length; j++) {
      slots.push(outer[2][i]! * inner[1] + inner[2][j]!);
      values.push(outer[3][i]! * inner[3][j]!);
    }
  }
  return [0, outer[1] * inner[1], slots, values];
}

/** As in Spark, a category 0 that a sparse vector does not store sets no slot. */
function encoderOf({ name, widths }: Factor): (operand: Operand) => Sparse {
  let size = 0;
  const starts = widths.map((width) => {
    size += width;
    return size - width;
  });
  const placeOf = (slot: number, value: number) => {
    const width = widths[slot]!;
    if (width === 1) return starts[slot]!;
    if (Number.isInteger(value) && value >= 0 && value < width) return starts[slot]! + value;
    throw refusal(
      `Interaction met ${value} in "${name}", which is no index of its ${width} categories.`,
    );
  };
  return (operand) => {
    if (typeof operand === "number")
      return [0, size, [placeOf(0, operand)], [size === 1 ? operand : 1]];
    if (operand === null)
      throw refusal(`Interaction met a null in "${name}". Drop or fill such rows first.`);
    if (sizeOf(operand) !== widths.length) {
      throw refusal(
        `Interaction met a vector of ${sizeOf(operand)} in "${name}", whose metadata has ${widths.length} slots.`,
      );
    }
    const [, , slots, values] = operand;
    return [
      0,
      size,
      values.map((value, at) => placeOf(slots?.[at] ?? at, value)),
      values.map((value, at) => (widths[slots?.[at] ?? at] === 1 ? value : 1)),
    ];
  };
}

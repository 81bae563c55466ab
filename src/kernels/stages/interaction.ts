import { FlatVector } from "../flat-vector.ts";
import { refusal, type StageKernel } from "./kernel.ts";

/** One input. A slot that is wider than 1 holds a category, and is encoded one-hot. */
interface Factor {
  readonly name: string;
  readonly widths: readonly number[];
}

type Operand = number | FlatVector | null;

/** Every product of one slot from each input. The slots of the last input vary fastest. */
export const interact: StageKernel<readonly Factor[]> = (factors) => {
  const encoders = factors.map(encoderOf);
  const products = factors.map(() => new FlatVector());
  const last = factors.length - 1;
  return (...operands: Operand[]) => {
    let product = encoders[last]!(operands[last] ?? null);
    for (let at = last - 1; at >= 0; at--)
      product = multiply(encoders[at]!(operands[at] ?? null), product, products[at]!);
    return product.compress();
  };
};

function multiply(outer: FlatVector, inner: FlatVector, product: FlatVector): FlatVector {
  const { slots, values } = product.sparse(outer.size * inner.size, outer.count * inner.count);
  for (let i = 0, at = 0; i < outer.count; i++) {
    for (let j = 0; j < inner.count; j++, at++) {
      slots[at] = outer.slots[i]! * inner.size + inner.slots[j]!;
      values[at] = outer.values[i]! * inner.values[j]!;
    }
  }
  return product;
}

/** As in Spark, a category 0 that a sparse vector does not store sets no slot. */
function encoderOf({ name, widths }: Factor): (operand: Operand) => FlatVector {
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
  const encoded = new FlatVector();
  return (operand) => {
    encoded.sparse(size);
    if (typeof operand === "number") {
      encoded.push(placeOf(0, operand), size === 1 ? operand : 1);
      return encoded;
    }
    if (operand === null)
      throw refusal(`Interaction met a null in "${name}". Drop or fill such rows first.`);
    if (operand.size !== widths.length) {
      throw refusal(
        `Interaction met a vector of ${operand.size} in "${name}", whose metadata has ${widths.length} slots.`,
      );
    }
    for (let at = 0; at < operand.count; at++) {
      const [slot, value] = [operand.slotAt(at), operand.values[at]!];
      encoded.push(placeOf(slot, value), widths[slot] === 1 ? value : 1);
    }
    return encoded;
  };
}

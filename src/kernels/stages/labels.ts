import { sparkError } from "../../errors/conditions.ts";
import { FlatVector } from "../flat-vector.ts";
import { refusal, type StageKernel } from "./kernel.ts";

type Label = string | number;

/** The position of a label. Under "skip", one that is not known gives null. */
export const labelIndex: StageKernel<{
  labels: readonly Label[];
  handleInvalid: "error" | "skip" | "keep";
}> = ({ labels, handleInvalid }) => {
  const positions = new Map<Label | null, number>(labels.map((label, at) => [label, at]));
  positions.delete(Number.NaN);
  return (label: Label | null) => {
    const position = positions.get(label);
    if (position !== undefined) return position;
    if (handleInvalid !== "error") return handleInvalid === "keep" ? labels.length : null;
    throw refusal(
      `StringIndexerModel met "${label}", which is not among its labels. Set handleInvalid to "skip" or "keep".`,
    );
  };
};

export const labelAt: StageKernel<readonly string[]> = (labels) => (index: number | null) => {
  const label = index === null ? undefined : labels[index];
  if (label !== undefined) return label;
  const message = `IndexToString met the index ${index}, and has labels for indices from 0 to below ${labels.length}.`;
  throw sparkError("USER_RAISED_EXCEPTION", message);
};

/** `size` is one less than the number of categories where the last has no slot. */
export const oneHot: StageKernel<{ categories: number; size: number; keepsInvalid: boolean }> = ({
  categories,
  size,
  keepsInvalid,
}) => {
  const flags = new FlatVector();
  return (index: number | null) => {
    if (index === null) return null;
    const isKnown = index >= 0 && index < categories;
    if (!isKnown && !keepsInvalid) {
      throw refusal(
        `OneHotEncoder met the index ${index}, and knows ${categories} categories. Set handleInvalid to "keep" to encode it.`,
      );
    }
    const slot = isKnown ? Math.trunc(index) : categories;
    flags.sparse(size);
    if (slot < size) flags.push(slot, 1);
    return flags;
  };
};

/** The number that stands for a category, and for null too. Without `otherwise`, an unseen one fails. */
export const categoryCode: StageKernel<{
  column: string;
  codes: readonly (readonly [category: number | null, code: number])[];
  otherwise: number | undefined;
}> = ({ column, codes, otherwise }) => {
  const codeOf = new Map(codes);
  return (category: number | null) => {
    const code = codeOf.get(category) ?? otherwise;
    if (code !== undefined) return code;
    const message = `TargetEncoderModel met ${category} in \`${column}\`, and was not fitted to it. Set handleInvalid to "keep" to encode it.`;
    throw sparkError("USER_RAISED_EXCEPTION", message);
  };
};

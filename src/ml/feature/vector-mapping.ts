// What the stages that turn one column of vectors into another have in common.

import { attributeGroupMetadata, readAttributeGroup } from "../../types/ml-attributes.ts";
import { VECTOR } from "../../types/standard-types.ts";
import { type Columns, type Input, VECTORS } from "../columns.ts";
import type { Mapping } from "../mapping.ts";

export function vectorMappings(
  stage: { getInputCol(): string; getOutputCol(): string },
  columns: Columns,
  describe: (input: Input) => Omit<Mapping, "inputs" | "output" | "type">,
): Mapping[] {
  const input = columns.input(stage.getInputCol(), VECTORS);
  return [{ ...describe(input), inputs: [input], output: stage.getOutputCol(), type: VECTOR }];
}

/** For an output that has the size of `input`, and passes on nothing else of its metadata. */
export function sizeLike(input: Input): Pick<Mapping, "metadata" | "measuredSize"> {
  const { size } = readAttributeGroup(input.metadata);
  if (size === undefined) return {};
  return input.isMeasured ? { measuredSize: size } : { metadata: attributeGroupMetadata({ size }) };
}

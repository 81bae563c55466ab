import { kernel } from "../../kernels/stages/calls.ts";
import { attributeGroupMetadata } from "../../types/ml-attributes.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { TypeConverters } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { vectorMappings } from "./vector-mapping.ts";

const PARAMS = {
  inputCol,
  outputCol,
  scalingVec: param(TypeConverters.toVector, "The factor of each slot."),
};

/**
 * Multiplies each slot by a factor of its own.
 *
 * @example
 * new ElementwiseProduct({ inputCol: "features", outputCol: "weighed", scalingVec: [2, 2, 0.001] }).transform(encoded);
 */
export class ElementwiseProduct extends withParams(SparkTransformer, PARAMS) {
  [MAPPINGS](columns: Columns): Mapping[] {
    return vectorMappings(this, columns, () => {
      const scales = this.getScalingVec().toArray();
      return {
        kernel: kernel("rescale", { stage: "ElementwiseProduct", shifts: undefined, scales }),
        metadata: attributeGroupMetadata({ size: scales.length }),
      };
    });
  }
}

import { monomialCount } from "../../kernels/monomials.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import { readAttributeGroup } from "../../types/ml-attributes.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { atLeast } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { vectorMappings } from "./vector-mapping.ts";

const PARAMS = {
  inputCol,
  outputCol,
  degree: param(atLeast(1), "The most factors in one product.", 2),
};

/**
 * Makes a vector of all products of up to `degree` slots. For (a, b) and 2, that is (a, a², b, ab, b²).
 *
 * @example
 * new PolynomialExpansion({ inputCol: "features", outputCol: "terms", degree: 3 }).transform(encoded);
 */
export class PolynomialExpansion extends withParams(SparkTransformer, PARAMS) {
  [MAPPINGS](columns: Columns): Mapping[] {
    const degree = this.getDegree();
    return vectorMappings(this, columns, ({ metadata }) => {
      const { size } = readAttributeGroup(metadata);
      return {
        kernel: kernel("polynomial", degree),
        measuredSize: size && monomialCount(size, degree) - 1,
      };
    });
  }
}

import { kernel } from "../../kernels/stages/calls.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { between, TypeConverters } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { sizeLike, vectorMappings } from "./vector-mapping.ts";

const PARAMS = {
  inputCol,
  outputCol,
  p: param(
    between(1, Infinity, TypeConverters.toFloat),
    "The order of the norm. Infinity stands for the largest magnitude.",
    2,
  ),
};

/**
 * Scales each vector to a norm of 1. A vector of zeros stays as it is.
 *
 * @example
 * new Normalizer({ inputCol: "features", outputCol: "unit", p: 1 }).transform(encoded);
 */
export class Normalizer extends withParams(SparkTransformer, PARAMS) {
  [MAPPINGS](columns: Columns): Mapping[] {
    return vectorMappings(this, columns, (input) => ({
      kernel: kernel("normalize", this.getP()),
      ...sizeLike(input),
    }));
  }
}

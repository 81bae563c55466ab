import { kernel } from "../../kernels/stages/calls.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { TypeConverters } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { sizeLike, vectorMappings } from "./vector-mapping.ts";

const PARAMS = {
  inputCol,
  outputCol,
  inverse: param(TypeConverters.toBoolean, "Whether to go from frequencies back to values.", false),
};

/**
 * The discrete cosine transform of each vector: the DCT-II, scaled so that it keeps lengths.
 *
 * @example
 * new DCT({ inputCol: "features", outputCol: "frequencies" }).transform(encoded);
 */
export class DCT extends withParams(SparkTransformer, PARAMS) {
  [MAPPINGS](columns: Columns): Mapping[] {
    return vectorMappings(this, columns, (input) => ({
      kernel: kernel("cosineTransform", { isInverse: this.getInverse() }),
      ...sizeLike(input),
    }));
  }
}

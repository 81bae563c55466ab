import { SparkException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import { attributeMetadata } from "../../types/ml-attributes.ts";
import type { Accepted, Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { TypeConverters } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { COLUMN_PAIRS, settingPairsOf } from "./column-pairs.ts";
import { sizeLike } from "./vector-mapping.ts";

const PARAMS = {
  ...COLUMN_PAIRS,
  threshold: param(TypeConverters.toFloat, "What a value must exceed to become 1.", 0),
  thresholds: param(TypeConverters.toListFloat, "A threshold for each of inputCols."),
};

const DOUBLES_OR_VECTORS: Accepted = {
  description: "doubles or vectors",
  test: ({ kind }) => kind === "double" || kind === "vector",
};

/**
 * Turns each double, or each slot of a vector, into 1 if it exceeds a threshold and else into 0.
 *
 * @example
 * new Binarizer({ inputCol: "features", outputCol: "flags", threshold: 0.5 }).transform(encoded);
 */
export class Binarizer extends withParams(SparkTransformer, PARAMS) {
  [MAPPINGS](columns: Columns): Mapping[] {
    const pairs = settingPairsOf(this, this.threshold, this.thresholds);
    return pairs.map(({ input: name, output, setting }) => {
      // This stage alone reports a missing column with that class.
      if (!columns.has(name))
        throw new SparkException(`There is no column \`${name}\` to binarize.`);
      const input = columns.input(name, DOUBLES_OR_VECTORS);
      const column = { inputs: [input], output, type: input.type };
      if (input.type.kind === "vector")
        return { ...column, kernel: kernel("slotsAbove", setting), ...sizeLike(input) };
      return {
        ...column,
        kernel: kernel("numberAbove", setting),
        nullable: false,
        metadata: attributeMetadata({ type: "binary" }),
      };
    });
  }
}

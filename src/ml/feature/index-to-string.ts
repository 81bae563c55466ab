import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import { readAttribute } from "../../types/ml-attributes.ts";
import { INTEGER, STRING } from "../../types/standard-types.ts";
import type { JsonObject } from "../../types/type-json.ts";
import { type Columns, NUMBERS } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { TypeConverters } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";

const PARAMS = {
  inputCol,
  outputCol,
  labels: param(
    TypeConverters.toListString,
    "The label of each index. Without any, those in the input column's metadata are used.",
  ),
};

/**
 * Turns indices back into their labels: the inverse of a `StringIndexerModel`.
 *
 * @example
 * new IndexToString({ inputCol: "label", outputCol: "name" }).transform(indexed);
 */
export class IndexToString extends withParams(SparkTransformer, PARAMS) {
  [MAPPINGS](columns: Columns): Mapping[] {
    const input = columns.input(this.getInputCol(), { ...NUMBERS, readAs: () => INTEGER });
    const labels = this.labelsFor(input.metadata);
    return [
      {
        inputs: [input],
        kernel: kernel("labelAt", labels),
        output: this.getOutputCol(),
        type: STRING,
      },
    ];
  }

  private labelsFor(metadata: JsonObject): readonly string[] {
    if (this.isSet("labels") && this.getLabels().length > 0) return this.getLabels();
    const attribute = readAttribute(metadata);
    if (attribute?.type === "nominal" && attribute.labels) return attribute.labels;
    throw new IllegalArgumentException(
      `The column \`${this.getInputCol()}\` carries no labels. Set \`labels\`, for instance to those of the StringIndexerModel.`,
    );
  }
}

import { kernel } from "../../kernels/stages/calls.ts";
import { attributeGroupMetadata } from "../../types/ml-attributes.ts";
import { DOUBLE, isNumeric, VECTOR } from "../../types/standard-types.ts";
import type { Accepted, Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCols, outputCol } from "../param/shared.ts";
import { TypeConverters } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { expectKnownType, numFeatures } from "./hashed-input.ts";

const PARAMS = {
  inputCols,
  outputCol,
  numFeatures,
  categoricalCols: param(
    TypeConverters.toListString,
    "Those of inputCols whose numbers are categories, and not quantities.",
  ),
};

const FEATURES: Accepted = {
  description: "numbers, text or booleans",
  test: (type) => isNumeric(type) || type.kind === "string" || type.kind === "boolean",
};

/**
 * Hashes several columns into one sparse vector. A number goes to the slot of its column. Text and
 * booleans are categories, and put a 1 in the slot of the column and the value. A null adds nothing.
 *
 * @example
 * new FeatureHasher({ inputCols: ["island", "body_mass_g"], outputCol: "features" }).transform(birds);
 */
export class FeatureHasher extends withParams(SparkTransformer, PARAMS) {
  [MAPPINGS](columns: Columns): Mapping[] {
    const categorical = this.isSet("categoricalCols") ? this.getCategoricalCols() : [];
    const features = [...new Set(this.getInputCols())].map((name) => {
      const input = columns.input(name, FEATURES);
      const { type } = input;
      if (isNumeric(type) && !categorical.includes(name))
        return { input: { ...input, readAs: DOUBLE }, column: { name, category: undefined } };
      expectKnownType(input);
      const scale = type.kind === "decimal" ? type.scale : 0;
      return { input, column: { name, category: { kind: type.kind, scale } as const } };
    });
    const size = this.getNumFeatures();
    return [
      {
        inputs: features.map(({ input }) => input),
        kernel: kernel("hashFeatures", { columns: features.map(({ column }) => column), size }),
        output: this.getOutputCol(),
        type: VECTOR,
        metadata: attributeGroupMetadata({ size }),
      },
    ];
  }
}

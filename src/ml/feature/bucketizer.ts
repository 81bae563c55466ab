import { kernel } from "../../kernels/stages/calls.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { constant, invoke } from "../../sql/functions/invoke.ts";
import { doubleText } from "../../types/format/number.ts";
import { attributeMetadata } from "../../types/ml-attributes.ts";
import { DOUBLE } from "../../types/standard-types.ts";
import { type Columns, columnOf, columnsOf, NUMBERS } from "../columns.ts";
import { type Mapping, withMapped } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { checked, listOf, oneOf, TypeConverters } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { COLUMN_PAIRS, settingPairsOf } from "./column-pairs.ts";

const toSplits = checked(
  TypeConverters.toListFloat,
  (splits) =>
    splits.length >= 3 && splits.slice(1).every((split, at) => split > Number(splits[at])),
  "three or more numbers that rise strictly",
);

export const handleInvalid = param(
  oneOf("error", "skip", "keep"),
  "What NaN does: 'error' fails, 'keep' gives it one more bucket, 'skip' drops the row, as it then does for a null.",
  "error",
);

const PARAMS = {
  ...COLUMN_PAIRS,
  handleInvalid,
  splits: param(
    toSplits,
    "The edges of the buckets. Each bucket holds its lower edge, and the last its upper edge too.",
  ),
  splitsArray: param(listOf(toSplits), "The splits for each of inputCols."),
};

/**
 * Turns each number into the index of the bucket that it falls in. One outside all of them is an error.
 *
 * @example
 * new Bucketizer({ inputCol: "body_mass_g", outputCol: "size", splits: [0, 4000, Infinity] }).transform(birds);
 */
export class Bucketizer extends withParams(SparkTransformer, PARAMS) {
  [MAPPINGS](columns: Columns): Mapping[] {
    const [first, ...others] = this.bucketsIn(columns);
    if (!first) return [];
    if (this.getHandleInvalid() !== "skip") return [first, ...others];
    // The first sees all the inputs, so that a row is dropped before any of its values is refused.
    const inputs = [first, ...others].flatMap(({ inputs }) => inputs);
    return [{ ...first, inputs, skips: true }, ...others];
  }

  protected override expand(dataset: DataFrame): DataFrame {
    const mappings = this.bucketsIn(columnsOf(dataset));
    if (this.getHandleInvalid() !== "skip") return withMapped(dataset, mappings);
    const values = mappings.flatMap(({ inputs }) => inputs.map(columnOf));
    const isKnown = invoke("$at_least_known", constant(values.length), ...values);
    return withMapped(dataset.filter(isKnown), mappings);
  }

  private bucketsIn(columns: Columns): Mapping[] {
    const pairs = settingPairsOf(this, this.splits, this.splitsArray);
    return pairs.map(({ input: name, output, setting: splits }) => {
      const input = columns.input(name, NUMBERS);
      const edges = splits.map(doubleText);
      const labels = edges.slice(1).map((upper, at) => `${edges[at]}, ${upper}`);
      return {
        inputs: [input],
        kernel: kernel("bucket", { splits, handleInvalid: this.getHandleInvalid() }),
        output,
        type: DOUBLE,
        nullable: input.nullable,
        metadata: attributeMetadata({ type: "nominal", labels, details: { ord: true } }),
      };
    });
  }
}

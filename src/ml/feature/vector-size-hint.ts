import { IllegalArgumentException } from "../../errors/exceptions.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { col } from "../../sql/functions/index.ts";
import { constant, invoke } from "../../sql/functions/invoke.ts";
import { attributeGroupMetadata, readAttributeGroup } from "../attributes.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol } from "../param/shared.ts";
import { between, oneOf, TypeConverters } from "../param/type-converters.ts";
import { inputField, VECTORS } from "../schema-checks.ts";
import { SparkTransformer } from "../spark-stage.ts";

const PARAMS = {
  inputCol,
  size: param(
    between(0, 2 ** 31 - 1, TypeConverters.toInt),
    "The size of every vector in the column.",
  ),
  handleInvalid: param(
    oneOf("error", "skip", "optimistic"),
    "What a null or a vector of another size does: 'error' fails, 'skip' drops the row, 'optimistic' lets it pass unchecked.",
    "error",
  ),
};

/**
 * Records the size of a column's vectors in its metadata, so that later stages need not read a row.
 *
 * @example
 * new VectorSizeHint({ inputCol: "features", size: 3 }).transform(encoded);
 */
export class VectorSizeHint extends withParams(SparkTransformer, PARAMS) {
  protected readonly sparkClass = "feature.VectorSizeHint";

  protected expand(dataset: DataFrame): DataFrame {
    const [name, size, mode] = [this.getInputCol(), this.getSize(), this.getHandleInvalid()];
    const group = readAttributeGroup(inputField(dataset, name, VECTORS).metadata);
    if ((group.size ?? size) !== size) {
      throw new IllegalArgumentException(
        `The metadata of \`${name}\` gives it a size of ${group.size}, not ${size}.`,
      );
    }
    if (mode === "optimistic" && group.size === size) return dataset;
    const rows =
      mode === "skip" ? dataset.filter(invoke("$vector_size", col(name)).eq(size)) : dataset;
    const vector = mode === "optimistic" ? col(name) : invoke("$sized", col(name), constant(size));
    const metadata = attributeGroupMetadata({ ...group, size });
    return rows.withColumn(name, vector.alias(name, { metadata }));
  }
}

import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { col } from "../../sql/functions/index.ts";
import { constant, invoke } from "../../sql/functions/invoke.ts";
import { attributeGroupMetadata, readAttributeGroup } from "../../types/ml-attributes.ts";
import { VECTOR } from "../../types/standard-types.ts";
import { type Columns, columnsOf, VECTORS } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol } from "../param/shared.ts";
import { atLeast, oneOf } from "../param/type-converters.ts";
import { SparkTransformer } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";

const PARAMS = {
  inputCol,
  size: param(atLeast(0), "The size of every vector in the column."),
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
  [MAPPINGS](columns: Columns): [Mapping] {
    const [name, size, handleInvalid] = [
      this.getInputCol(),
      this.getSize(),
      this.getHandleInvalid(),
    ];
    const input = columns.input(name, VECTORS);
    const group = readAttributeGroup(input.metadata);
    if ((group.size ?? size) !== size && !input.isMeasured) {
      throw new IllegalArgumentException(
        `The metadata of \`${name}\` gives it a size of ${group.size}, not ${size}.`,
      );
    }
    const metadata = attributeGroupMetadata({ ...group, size });
    const skips = handleInvalid === "skip";
    return [
      {
        inputs: [input],
        kernel: kernel("sized", { size, handleInvalid }),
        output: name,
        type: VECTOR,
        metadata,
        skips,
      },
    ];
  }

  protected override expand(dataset: DataFrame): DataFrame {
    const [name, size, mode] = [this.getInputCol(), this.getSize(), this.getHandleInvalid()];
    const [{ metadata }] = this[MAPPINGS](columnsOf(dataset));
    const rows =
      mode === "skip" ? dataset.filter(invoke("$vector_size", col(name)).eq(size)) : dataset;
    const vector = mode === "optimistic" ? col(name) : invoke("$sized", col(name), constant(size));
    return rows.withColumn(name, vector.alias(name, { metadata }));
  }
}

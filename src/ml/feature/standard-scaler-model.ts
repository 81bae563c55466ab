import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import { StructType } from "../../types/data-type.ts";
import { attributeGroupMetadata } from "../../types/ml-attributes.ts";
import { checkLength } from "../../types/number-lists.ts";
import { VECTOR } from "../../types/standard-types.ts";
import type { Vector, VectorLike } from "../../types/vectors.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { vectorMappings } from "./vector-mapping.ts";

export const PARAMS = {
  inputCol,
  outputCol,
  withMean: param(
    TypeConverters.toBoolean,
    "Whether the mean is subtracted. That makes sparse vectors dense.",
    false,
  ),
  withStd: param(
    TypeConverters.toBoolean,
    "Whether each slot is divided by its standard deviation.",
    true,
  ),
};

const DATA = new StructType().add("std", VECTOR).add("mean", VECTOR);

/** Brings each slot to a standard deviation of 1, and if asked to a mean of 0. A constant slot becomes 0. */
export class StandardScalerModel extends withParams(SparkModel, PARAMS) {
  /** The sample standard deviation of each slot. */
  readonly std: Vector;
  /** The mean of each slot. */
  readonly mean: Vector;

  constructor(std: VectorLike, mean: VectorLike) {
    super();
    this.std = TypeConverters.toVector(std);
    this.mean = TypeConverters.toVector(mean);
    checkLength(this.mean.size, this.std.size, "`mean`");
  }

  static *_load(folder: SavedFolder): Task<StandardScalerModel> {
    const { std, mean } = yield* folder.row(DATA);
    return new StandardScalerModel(std, mean);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.std, this.mean]] } };
  }

  override toString(): string {
    const settings = `withMean=${this.getWithMean()}, withStd=${this.getWithStd()}`;
    return `StandardScalerModel: uid=${this.uid}, numFeatures=${this.mean.size}, ${settings}`;
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    const shifts = this.getWithMean() ? this.mean.toArray() : undefined;
    const scales = this.getWithStd()
      ? this.std.toArray().map((std) => (std === 0 ? 0 : 1 / std))
      : undefined;
    return vectorMappings(this, columns, () => ({
      kernel: kernel("rescale", { stage: "StandardScalerModel", shifts, scales }),
      metadata: attributeGroupMetadata({ size: this.mean.size }),
    }));
  }
}

import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import { StructType } from "../../types/data-type.ts";
import { attributeGroupMetadata } from "../../types/ml-attributes.ts";
import { VECTOR } from "../../types/standard-types.ts";
import type { Vector, VectorLike } from "../../types/vectors.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { vectorMappings } from "./vector-mapping.ts";

export const PARAMS = { inputCol, outputCol };

const DATA = new StructType().add("maxAbs", VECTOR);

/** Divides each slot by its largest magnitude. Zeros stay zeros, so sparse vectors stay sparse. */
export class MaxAbsScalerModel extends withParams(SparkModel, PARAMS) {
  /** The largest magnitude in each slot. */
  readonly maxAbs: Vector;

  constructor(maxAbs: VectorLike) {
    super();
    this.maxAbs = TypeConverters.toVector(maxAbs);
  }

  static *_load(folder: SavedFolder): Task<MaxAbsScalerModel> {
    return new MaxAbsScalerModel((yield* folder.row(DATA)).maxAbs);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.maxAbs]] } };
  }

  override toString(): string {
    return `MaxAbsScalerModel: uid=${this.uid}, numFeatures=${this.maxAbs.size}`;
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    const scales = this.maxAbs.toArray().map((most) => (most === 0 ? 1 : 1 / most));
    return vectorMappings(this, columns, () => ({
      kernel: kernel("rescale", { stage: "MaxAbsScalerModel", shifts: undefined, scales }),
      metadata: attributeGroupMetadata({ size: scales.length }),
    }));
  }
}

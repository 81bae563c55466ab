import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import { StructType } from "../../types/data-type.ts";
import { attributeGroupMetadata } from "../../types/ml-attributes.ts";
import { checkLength } from "../../types/number-lists.ts";
import { VECTOR } from "../../types/standard-types.ts";
import type { Vector, VectorLike } from "../../types/vectors.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { type MembersOf, param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol, relativeError } from "../param/shared.ts";
import { checked, TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { vectorMappings } from "./vector-mapping.ts";

const toShare = checked(
  TypeConverters.toFloat,
  (share) => share > 0 && share < 1,
  "above 0 and below 1",
);

export const PARAMS = {
  inputCol,
  outputCol,
  relativeError,
  lower: param(toShare, "The quantile at which the range starts.", 0.25),
  upper: param(toShare, "The quantile at which the range ends.", 0.75),
  withCentering: param(
    TypeConverters.toBoolean,
    "Whether the median is subtracted. That makes sparse vectors dense.",
    false,
  ),
  withScaling: param(TypeConverters.toBoolean, "Whether each slot is divided by its range.", true),
};

const DATA = new StructType().add("range", VECTOR).add("median", VECTOR);

/** Divides each slot by the range between two quantiles, and if asked centres it on its median first. */
export class RobustScalerModel extends withParams(SparkModel, PARAMS) {
  /** The upper quantile less the lower one, for each slot. Where it is 0, the slot becomes 0. */
  readonly range: Vector;
  /** The median of each slot. */
  readonly median: Vector;

  constructor(range: VectorLike, median: VectorLike) {
    super();
    this.range = TypeConverters.toVector(range);
    this.median = TypeConverters.toVector(median);
    checkLength(this.median.size, this.range.size, "`median`");
  }

  static *_load(folder: SavedFolder): Task<RobustScalerModel> {
    const { range, median } = yield* folder.row(DATA);
    return new RobustScalerModel(range, median);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.range, this.median]] } };
  }

  override toString(): string {
    const settings = `withCentering=${this.getWithCentering()}, withScaling=${this.getWithScaling()}`;
    return `RobustScalerModel: uid=${this.uid}, numFeatures=${this.median.size}, ${settings}`;
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    boundsOf(this);
    const shifts = this.getWithCentering() ? this.median.toArray() : undefined;
    const scales = this.getWithScaling()
      ? this.range.toArray().map((range) => (range === 0 ? 0 : 1 / range))
      : undefined;
    return vectorMappings(this, columns, () => ({
      kernel: kernel("rescale", { stage: "RobustScalerModel", shifts, scales }),
      metadata: attributeGroupMetadata({ size: this.median.size }),
    }));
  }
}

export function boundsOf(stage: MembersOf<typeof PARAMS>): [lower: number, upper: number] {
  const [lower, upper] = [stage.getLower(), stage.getUpper()];
  if (lower < upper) return [lower, upper];
  throw new IllegalArgumentException(
    `\`lower\` should be below \`upper\`, but they are ${lower} and ${upper}.`,
  );
}

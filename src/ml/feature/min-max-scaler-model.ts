import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import { StructType } from "../../types/data-type.ts";
import { doubleText } from "../../types/format/number.ts";
import { attributeGroupMetadata } from "../../types/ml-attributes.ts";
import { checkLength } from "../../types/number-lists.ts";
import { VECTOR } from "../../types/standard-types.ts";
import type { Vector, VectorLike } from "../../types/vectors.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { type MembersOf, param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { vectorMappings } from "./vector-mapping.ts";

export const PARAMS = {
  inputCol,
  outputCol,
  min: param(TypeConverters.toFloat, "What the least value of each slot becomes.", 0),
  max: param(TypeConverters.toFloat, "What the greatest value of each slot becomes.", 1),
};

const DATA = new StructType().add("originalMin", VECTOR).add("originalMax", VECTOR);

/** Stretches each slot to run from `min` to `max`. A constant slot goes to their middle, and NaN stays. */
export class MinMaxScalerModel extends withParams(SparkModel, PARAMS) {
  /** The least value of each slot. */
  readonly originalMin: Vector;
  /** The greatest value of each slot. */
  readonly originalMax: Vector;

  constructor(originalMin: VectorLike, originalMax: VectorLike) {
    super();
    this.originalMin = TypeConverters.toVector(originalMin);
    this.originalMax = TypeConverters.toVector(originalMax);
    checkLength(this.originalMax.size, this.originalMin.size, "`originalMax`");
  }

  static *_load(folder: SavedFolder): Task<MinMaxScalerModel> {
    const { originalMin, originalMax } = yield* folder.row(DATA);
    return new MinMaxScalerModel(originalMin, originalMax);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.originalMin, this.originalMax]] } };
  }

  override toString(): string {
    const settings = `min=${doubleText(this.getMin())}, max=${doubleText(this.getMax())}`;
    return `MinMaxScalerModel: uid=${this.uid}, numFeatures=${this.originalMin.size}, ${settings}`;
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    const [lows, highs] = [this.originalMin.toArray(), this.originalMax.toArray()];
    return vectorMappings(this, columns, () => ({
      kernel: kernel("intoRange", { lows, highs, ...targetRangeOf(this) }),
      metadata: attributeGroupMetadata({ size: lows.length }),
    }));
  }
}

export function targetRangeOf(stage: MembersOf<typeof PARAMS>): { min: number; max: number } {
  const [min, max] = [stage.getMin(), stage.getMax()];
  if (min < max) return { min, max };
  throw new IllegalArgumentException(
    `\`min\` should be below \`max\`, but they are ${min} and ${max}.`,
  );
}

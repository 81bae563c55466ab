import { kernel } from "../../kernels/stages/calls.ts";
import type { KernelCall } from "../../plan/code.ts";
import type { Task } from "../../plan/task.ts";
import type { Column } from "../../sql/column.ts";
import { StructType } from "../../types/data-type.ts";
import type { Matrix } from "../../types/matrices.ts";
import { MATRIX } from "../../types/standard-types.ts";
import { param, withParams } from "../param/declaration.ts";
import { checked, TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { LSHModel } from "./lsh-model.ts";
import { euclideanDistance, type VectorParts } from "./vector-distances.ts";

export const bucketLength = param(
  checked(TypeConverters.toFloat, (length) => length > 0, "above 0"),
  "The width of a bucket. Wider ones miss fewer neighbours, and take longer.",
);

const DATA = new StructType().add("randUnitVectors", MATRIX);

/** Hashes a vector by the bucket in which it falls along each of some directions. Its distance is Euclid's. */
export class BucketedRandomProjectionLSHModel extends withParams(LSHModel, { bucketLength }) {
  private readonly directions: Matrix;

  /** Takes a row for each direction. */
  constructor(randUnitVectors: Matrix) {
    super();
    this.directions = TypeConverters.toMatrix(randUnitVectors);
  }

  override toString(): string {
    return `BucketedRandomProjectionLSHModel: uid=${this.uid}, numHashTables=${this.getNumHashTables()}`;
  }

  static *_load(folder: SavedFolder): Task<BucketedRandomProjectionLSHModel> {
    return new BucketedRandomProjectionLSHModel((yield* folder.row(DATA)).randUnitVectors);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.directions]] } };
  }

  protected hasher(): KernelCall {
    return kernel("projectionBuckets", {
      directions: this.directions.toArray(),
      bucketLength: this.getBucketLength(),
    });
  }

  protected distance(a: VectorParts, b: VectorParts): Column {
    return euclideanDistance(a, b);
  }
}

import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import { StructType } from "../../types/data-type.ts";
import { DenseMatrix, type Matrix } from "../../types/matrices.ts";
import { attributeGroupMetadata } from "../../types/ml-attributes.ts";
import { MATRIX, VECTOR } from "../../types/standard-types.ts";
import type { VectorLike } from "../../types/vectors.ts";
import { DenseVector } from "../../types/vectors.ts";
import type { Columns } from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { atLeast, TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { vectorMappings } from "./vector-mapping.ts";

export const PARAMS = { inputCol, outputCol, k: param(atLeast(1), "The number of components.") };

const DATA = new StructType().add("pc", MATRIX).add("explainedVariance", VECTOR);

/** Projects vectors on their principal components. As in Spark, it does not centre them first. */
export class PCAModel extends withParams(SparkModel, PARAMS) {
  /** A column for each component, the one with the most variance first. */
  readonly pc: DenseMatrix;
  /** Each component's share of the whole variance. */
  readonly explainedVariance: DenseVector;

  constructor(pc: Matrix, explainedVariance: VectorLike) {
    super();
    const { numRows, numCols } = TypeConverters.toMatrix(pc);
    this.pc = new DenseMatrix(numRows, numCols, componentsOf(pc).flat());
    this.explainedVariance = new DenseVector(explainedVariance);
  }

  static *_load(folder: SavedFolder): Task<PCAModel> {
    const { pc, explainedVariance } = yield* folder.row(DATA);
    return new PCAModel(pc, explainedVariance);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.pc, this.explainedVariance]] } };
  }

  override toString(): string {
    return `PCAModel: uid=${this.uid}, k=${this.componentCount()}`;
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    return vectorMappings(this, columns, () => ({
      kernel: kernel("project", { size: this.pc.numRows, components: componentsOf(this.pc) }),
      metadata: attributeGroupMetadata({ size: this.componentCount() }),
    }));
  }

  /** A model that was made by hand has no `k`. */
  private componentCount(): number {
    return this.isSet("k") ? this.getK() : this.pc.numCols;
  }
}

function componentsOf(pc: Matrix): number[][] {
  return Array.from({ length: pc.numCols }, (_, column) =>
    Array.from({ length: pc.numRows }, (_, row) => pc.get(row, column)),
  );
}

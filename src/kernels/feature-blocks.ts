import { SparkException } from "../errors/exceptions.ts";
import type { VectorCell } from "../types/linalg-cells.ts";

/** Some neighbouring slots of every vector in a batch, in the form in which the plan has them. */
export type FeatureBlock =
  | { readonly kind: "numeric"; readonly values: Float64Array }
  | OneHot
  | { readonly kind: "stored"; readonly cells: ArrayLike<VectorCell | null> };

/** A row whose index is outside `[0, size)` has no hot slot. */
export interface OneHot {
  readonly kind: "oneHot";
  readonly size: number;
  readonly indices: ArrayLike<number>;
}

export interface PlacedBlock<Block = FeatureBlock> {
  readonly block: Block;
  /** The slots before the block, those of stored vectors aside. */
  readonly offset: number;
}

export function expectVector<Vector>(vector: Vector | null | undefined): Vector {
  if (vector) return vector;
  throw new SparkException("A vector is null. Leave such rows out first, with dropna or filter.");
}

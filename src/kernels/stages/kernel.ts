import { sparkError } from "../../errors/conditions.ts";
import type { Cell } from "../../types/cell.ts";
import { sizeOf, type VectorCell } from "../../types/linalg-cells.ts";

/**
 * What an ML stage makes of one row. It is set up once, from plain data, and serves both queries
 * and `transformRow`. It gets nulls too, and must change neither its settings nor its cells.
 */
export type StageKernel<Config> = (config: Config) => (...cells: never[]) => Cell;

/** Spark's stages are Scala UDFs, so a row that they refuse has this condition. */
export function refusal(message: string): Error {
  return sparkError("FAILED_EXECUTE_UDF", message);
}

/** `compute`, for a stage of one input that cannot work on a null. */
export function refusingNull<Input>(
  stage: string,
  compute: (cell: Input) => Cell,
): (cell: Input | null) => Cell {
  return (cell) => {
    if (cell === null) throw refusal(`${stage} met a null. Drop or fill such rows first.`);
    return compute(cell);
  };
}

export function expectFeatures(stage: string, vector: VectorCell, size: number): void {
  if (sizeOf(vector) !== size)
    throw refusal(`${stage} knows ${size} features, and met a vector of ${sizeOf(vector)}.`);
}

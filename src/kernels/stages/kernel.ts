import { sparkError } from "../../errors/conditions.ts";
import type { Cell } from "../../types/cell.ts";
import type { FlatVector } from "../flat-vector.ts";

/** A cell, but that a vector is flat. It is the kernel's own copy, which it may change and give back. */
export type Operand = Cell | FlatVector;

/** The same, or a list of vectors. A kernel may use them again for its next row. */
export type Outcome = Operand | readonly FlatVector[];

/**
 * What an ML stage makes of one row. It is set up once, from plain data, and serves both queries
 * and `transformRow`. It gets nulls too, and must change neither its settings nor other cells.
 */
export type StageKernel<Config> = (config: Config) => (...operands: never[]) => Outcome;

/** Spark's stages are Scala UDFs, so a row that they refuse has this condition. */
export function refusal(message: string): Error {
  return sparkError("FAILED_EXECUTE_UDF", message);
}

/** `compute`, for a stage of one input that cannot work on a null. */
export function refusingNull<Input>(
  stage: string,
  compute: (cell: Input) => Outcome,
): (cell: Input | null) => Outcome {
  return (cell) => {
    if (cell === null) throw refusal(`${stage} met a null. Drop or fill such rows first.`);
    return compute(cell);
  };
}

export function expectFeatures(stage: string, vector: FlatVector, size: number): void {
  if (vector.size !== size)
    throw refusal(`${stage} knows ${size} features, and met a vector of ${vector.size}.`);
}

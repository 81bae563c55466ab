import { expectText } from "../calls/arguments.ts";
import { type Optionals, readOptionals } from "../calls/optionals.ts";
import { notImplemented } from "../errors/conditions.ts";
import type { Column, ColumnOrName } from "../sql/column.ts";
import { constant, invoke } from "../sql/functions/invoke.ts";

/**
 * All the elements of a vector as an array: of doubles, or of floats if `dtype` is "float32".
 *
 * @example
 * encoded.select(vector_to_array("features").getItem(0));
 */
export function vector_to_array(
  col: ColumnOrName,
  ...options: Optionals<{ dtype?: "float64" | "float32" }, ["dtype"]>
): Column {
  const { dtype = "float64" } = readOptionals("vector_to_array", ["dtype"], options);
  return invoke("vector_to_array", col, constant(expectText(dtype, "dtype")));
}

/** An array of numbers as a dense vector. */
export function array_to_vector(col: ColumnOrName): Column {
  return invoke("array_to_vector", col);
}

/** Raises NOT_IMPLEMENTED: it is made for NumPy's arrays. `pandas_udf` runs a model over batches. */
export function predict_batch_udf(..._args: unknown[]): never {
  throw notImplemented("predict_batch_udf", "Run the model over batches with pandas_udf.");
}
